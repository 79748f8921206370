import { join } from 'node:path';
import { failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { mayExist, statOf } from '../system/files.ts';
import { type Host, homeOf, resolvePath } from '../system/host.ts';
import { readToml } from '../system/toml.ts';
import { type GivenSettings, SETTINGS } from './definitions.ts';

const WHAT = "kuberlr's settings file";

/** Reads kuberlr's settings. A later file overrides an earlier file, and a variable overrides all files. */
export async function readKuberlr(host: Host): Promise<GivenSettings> {
  const { env } = host;
  const home = homeOf(host);
  const usual =
    host.os === 'windows'
      ? [env.APPDATA, env.PROGRAMDATA].flatMap((folder) =>
          folder ? join(folder, 'kuberlr', 'kuberlr.conf') : [],
        )
      : ['/usr/etc/kuberlr.conf', '/etc/kuberlr.conf'];
  if (home) usual.push(join(home, '.kuberlr', 'kuberlr.conf'));
  const named = env.KUBERLR_CFG ? [resolvePath(env.KUBERLR_CFG, host)] : [];
  const paths = [...usual.filter(statOf), ...named.filter(mayExist)];
  const files = await Promise.all(paths.map(async (path) => ({ path, table: await readToml(path, WHAT) })));

  const found: GivenSettings = {};
  for (const [name, { kuberlr: key, argument }] of SETTINGS) {
    if (!key) continue;
    const offer = (text: string, origin: string): void => {
      if (text.trim()) found[name] = { text: argument ? text : goBoolean(text), origin, source: 'kuberlr' };
      // To kuberlr, a Timeout of 0 means no limit, so use our longest.
      if (name === 'timeout' && text.trim() === '0')
        found[name] = { text: String(LIMITS.seconds), origin, source: 'kuberlr' };
    };
    for (const { path, table } of files) {
      const value =
        Object.entries(table).find(([other]) => other.toLowerCase() === key.toLowerCase())?.[1] ?? '';
      if (typeof value === 'object') {
        throw failure('file', `${key} in ${path} is a list or a table.`, 'Give it a single value.');
      }
      offer(String(value), `${key} in ${path}`);
    }
    const variable = `KUBERLR_${key.toUpperCase()}`;
    offer(env[variable] ?? '', variable);
  }
  return found;
}

/** kuberlr is written in Go, which also reads 1 and t as true, and 0 and f as false. */
function goBoolean(text: string): string {
  return /^\s*[1t]\s*$/i.test(text) ? 'true' : /^\s*[0f]\s*$/i.test(text) ? 'false' : text;
}
