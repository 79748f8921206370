// Checks the settings against each other, and logs those that the user may not know of.
import { Failure, failure, type Problem } from '../errors.ts';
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
  checkCombinations(settings);
  if (values.dispatch && settings.mode !== 'install')
    log.warn(conflict(`{dispatch} has no effect in ${settings.mode} mode.`).problem);
  if (settings.allowDownload) checkPlainHttp(values, settings, log);
  logOrigins(values, settings, log);
  return settings;
}

function conflict(cause: string): Failure {
  return failure('usage', cause, 'Remove one of the two.');
}

function checkCombinations({ upgradeTo, allowDownload, checksum, signature }: Settings): void {
  if (upgradeTo && !allowDownload) {
    throw conflict('{upgrade-to} asks the mirror which releases exist, and {allow-download} is false.');
  }
  if (checksum === 'skip' && signature === 'require') {
    throw conflict('{checksum} is skip, which turns every check off, and {signature} is require.');
  }
}

/** `mirror-token` is never sent over plain http. A login inside the URL is sent, as it is meant for that very URL. */
function checkPlainHttp(values: SettingValues, { mirrors }: Settings, log: Log): void {
  for (const [index, { label, mirrorToken }] of mirrors.entries()) {
    if (!mirrorToken || !label.startsWith('http:') || !isInTheClear(new URL(label))) continue;
    const isToken = index === 0 && values['mirror-token'];
    const cause = `The mirror ${label} is plain http, so anyone on the way can read ${isToken ? '{mirror-token}' : 'the login in its URL'}.`;
    const problem: Problem = { code: 'usage', cause, remedy: "Use the mirror's https address." };
    if (isToken) throw new Failure({ ...problem, outcome: 'Nothing was sent.' });
    log.warn(problem);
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
