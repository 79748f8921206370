import { join } from 'node:path';
import { isFields, parseJsonObject } from '../../collections.ts';
import { bestEffort } from '../../errors.ts';
import type { Log } from '../../log.ts';
import { basicAuthorization } from '../../net/url.ts';
import type { MirrorAddress } from '../../settings/mirror-address.ts';
import { mayExist } from '../../system/files.ts';
import { homeOf, resolvePath } from '../../system/host.ts';
import { readText } from '../../system/read-text.ts';
import { quote } from '../../text.ts';
import { loginRemedy } from '../explain-failure.ts';
import type { MirrorOptions } from '../mirror.ts';

export interface RegistryLogin {
  /** The value of an Authorization header, from Docker's config.json. Absent if the settings have a token. */
  dockerLogin?: string;
  /** What to do if the registry refuses. */
  remedy: string;
}

/** Unless the settings have a token, finds the login that `docker login` saved for this host. */
export function findLogin(
  { host: registry, mirrorToken }: MirrorAddress & { kind: 'oci' },
  { isFirst, host, log }: MirrorOptions,
): RegistryLogin {
  if (mirrorToken) return { remedy: loginRemedy(mirrorToken, isFirst) };
  const otherwise = `Otherwise: ${loginRemedy(undefined, isFirst)}`;
  const none = { remedy: `Run docker login for ${registry} first. ${otherwise}` };
  const home = homeOf(host);
  const directory = host.env.DOCKER_CONFIG || (home && join(home, '.docker'));
  const path = directory && resolvePath(join(directory, 'config.json'), host);
  if (!path || !mayExist(path)) return none;
  const config = parseJsonObject(bestEffort(() => readText(path, "Docker's settings")) ?? '');
  if (!config) return { remedy: `${path} cannot be read as JSON. Correct it. ${otherwise}` };

  const dockerLogin = authorizationOf(entryFor(config.auths, registry), log);
  if (dockerLogin) {
    return {
      dockerLogin,
      remedy: `The login in ${path} was refused. Run docker login again. ${otherwise}`,
    };
  }
  const helper = entryFor(config.credHelpers, registry) ?? config.credsStore;
  return typeof helper === 'string' && helper
    ? {
        remedy: `${path} leaves the login to the credential helper ${quote(helper)}, which is not run. Log in without a helper. ${otherwise}`,
      }
    : none;
}

/** Finds a registry in a map of config.json. A key may be a host or a URL, and Docker Hub has several host names. */
function entryFor(entries: unknown, registry: string): unknown {
  const hostIn = (key: string): string =>
    key
      .toLowerCase()
      .replace(/^https?:\/\/|\/.*/g, '')
      .replace(/^(index|registry-1)\.docker\.io$/, 'docker.io');
  if (!isFields(entries)) return undefined;
  const key = Object.hasOwn(entries, registry)
    ? registry
    : Object.keys(entries).find((each) => hostIn(each) === hostIn(registry));
  return key && entries[key];
}

function authorizationOf(entry: unknown, log: Log): string | undefined {
  const text = (field: string): string =>
    isFields(entry) && typeof entry[field] === 'string' ? entry[field] : '';
  const [, user = text('username'), password = text('password')] =
    /^([^:]*):(.*)$/s.exec(String(Buffer.from(text('auth'), 'base64'))) ?? [];
  // `az acr login` saves a token in place of the password.
  const secret = text('identitytoken') || password;
  return secret ? basicAuthorization(user, secret, log) : undefined;
}
