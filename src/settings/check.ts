// Checks the settings against each other, and logs those that the user may not know of.
import { Failure, type Problem } from '../errors.ts';
import type { Log } from '../log.ts';
import { isInTheClear } from '../net/url.ts';
import type { Host } from '../system/host.ts';
import type { SettingValues } from './definitions.ts';
import { DEFAULT_MIRROR } from './mirror-address.ts';
import { type Settings, settingsOf } from './settings.ts';

/** Returns the settings that `values` make. */
export function checkedSettings(values: SettingValues, host: Host, log: Log): Settings {
  const settings = settingsOf(values, host);
  if (values['mirror-token'] && settings.mirrors[0]?.label === DEFAULT_MIRROR) {
    log.warn({
      code: 'usage',
      cause: `{mirror-token} is not sent to ${DEFAULT_MIRROR}.`,
      remedy: 'Put your own mirror first in {mirror}, or remove the token.',
    });
  }
  checkCombinations(values, settings);
  if (values.dispatch && settings.mode !== 'install')
    log.warn(conflict(`{dispatch} has no effect in ${settings.mode} mode.`));
  for (const { label, mirrorToken } of settings.allowDownload ? settings.mirrors : []) {
    if (!mirrorToken || !label.startsWith('http:') || !isInTheClear(new URL(label))) continue;
    log.warn({
      code: 'usage',
      cause: `The mirror ${label} is plain http, so anyone on the way can read the login in its URL.`,
      remedy: "Use the mirror's https address.",
    });
  }
  logOrigins(values, settings, log);
  return settings;
}

function conflict(cause: string): Problem {
  return { code: 'usage', cause, remedy: 'Remove one of the two.' };
}

function checkCombinations(
  values: SettingValues,
  { upgradeTo, allowDownload, checksum, signature, mirrors: [first] }: Settings,
): void {
  if (upgradeTo && !allowDownload) {
    throw new Failure(
      conflict('{upgrade-to} asks the mirror which releases exist, and {allow-download} is false.'),
    );
  }
  if (checksum === 'skip' && signature === 'require') {
    throw new Failure(
      conflict('{checksum} is skip, which turns every check off, and {signature} is require.'),
    );
  }
  if (
    allowDownload &&
    values['mirror-token'] &&
    first?.kind === 'http' &&
    isInTheClear(new URL(first.base))
  ) {
    throw new Failure({
      code: 'usage',
      cause: `The mirror ${first.label} is plain http, so anyone on the way could read {mirror-token}.`,
      outcome: 'Nothing was sent.',
      remedy: "Use the mirror's https address.",
    });
  }
}

/** Logs the mirror, and the settings that come from variables, as the user may not know that those are set. */
function logOrigins(
  { origins: { mirror, ...others } }: SettingValues,
  { mirrors, allowDownload }: Settings,
  log: Log,
): void {
  if (mirror && allowDownload) {
    const source = mirror.source === 'input' ? '' : ` (from ${mirror.origin})`;
    log.info(`Mirror: ${mirrors.map(({ label }) => label).join(', then ')}${source}`);
  }
  const variables = Object.values(others).flatMap((each) => (each?.source === 'variable' ? each.origin : []));
  if (variables.length > 0) log.info(`Settings from the environment: ${variables.join(', ')}.`);
}
