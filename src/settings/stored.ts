// The settings that `kubectl-skew link` stores in the script: one JSON object with the text of each flag.
import { parseJsonObject } from '../collections.ts';
import { failure } from '../errors.ts';
import { parseUrl } from '../net/url.ts';
import { splitList } from '../text.ts';
import { type GivenSettings, SETTINGS, type SettingName, type SettingValues } from './definitions.ts';
import { secretsInQuery } from './mirror-address.ts';

export const NO_PLACE_FOR_SECRETS =
  'The script is no place for a secret. Put the token or the login into the variable KUBECTL_SKEW_MIRROR_TOKEN.';

/** The JSON for the script, or nothing if no setting is given. Paths become absolute, as a call may run anywhere. */
export function toStored(given: GivenSettings, values: SettingValues): string | undefined {
  const lines = splitList(given.mirror?.text ?? '', /[\r\n]/);
  const mirrors = lines.map((line, index) => {
    const address = values.mirror[index];
    if (address?.kind === 'directory') return address.path;
    if (!address?.mirrorToken && secretsInQuery(parseUrl(line) as URL).length === 0) return line;
    throw failure(
      'usage',
      `The mirror ${address?.label} has a password or a token in its URL.`,
      NO_PLACE_FOR_SECRETS,
    );
  });
  const absolute: Partial<Record<SettingName, string>> = {
    mirror: mirrors.join('\n'),
    'version-file': values['version-file'],
    'system-path': values['system-path'].join('\n'),
    'cache-dir': values['cache-dir'],
  };
  const entries = SETTINGS.flatMap(([name]) =>
    given[name] ? [[name, absolute[name] ?? given[name].text.trim()]] : [],
  );
  return entries.length > 0 ? JSON.stringify(Object.fromEntries(entries)) : undefined;
}

/** The settings in the script at `path`. */
export function fromStored({ stored = '', path }: { stored?: string; path?: string }): GivenSettings {
  const texts = parseJsonObject(stored) ?? {};
  const names = SETTINGS.map(([name]) => name).filter((name) => name in texts);
  return Object.fromEntries(
    names.map((name) => [
      name,
      { text: String(texts[name]), origin: `--${name} (stored in ${path})`, source: 'script' },
    ]),
  );
}
