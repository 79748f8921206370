// Checks the settings against each other, and logs those that the user may not know of.
import { Failure, type Problem } from '../errors.ts';
import type { Log } from '../log.ts';
import { isLoopback } from '../net/url.ts';
import type { SettingValues } from './definitions.ts';
import { DEFAULT_MIRROR, type MirrorAddress } from './mirror-address.ts';
import type { Settings } from './settings.ts';

export function checkSettings(values: SettingValues, settings: Settings, log: Log): void {
  if (values['mirror-token'] && settings.mirrors[0]?.label === DEFAULT_MIRROR) {
    log.warn({
      code: 'usage',
      cause: `{mirror-token} is not sent to ${DEFAULT_MIRROR}.`,
      remedy: 'Put your own mirror first in {mirror}, or remove the token.',
    });
  }
  checkCombinations(settings, log);
  logOrigins(values, settings, log);
}

function checkCombinations(settings: Settings, log: Log): void {
  const { upgradeTo, allowDownload, dispatch, mode, fallback, strict, checksum, signature } = settings;
  const conflict = (cause: string): Problem => ({ code: 'usage', cause, remedy: 'Remove one of the two.' });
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
  for (const mirror of allowDownload ? settings.mirrors.filter(sendsTokenInTheClear) : []) {
    log.warn({
      code: 'usage',
      cause: `The mirror ${mirror.label} is plain http, so anyone on the way can read its login or {mirror-token}.`,
      outcome: 'Sending it anyway.',
      remedy: "Use the mirror's https address.",
    });
  }
  if (dispatch && mode !== 'install') log.warn(conflict(`{dispatch} has no effect in ${mode} mode.`));
  if (dispatch && mode === 'install' && fallback === 'fail' && !strict) {
    log.notice(
      'With {dispatch}, {fallback} applies only to this step, and later kubectl calls do not obey it. To stop a call whose kubectl is not known to fit, set {strict} to true in place of {fallback}.',
    );
  }
  if (dispatch && typeof checksum === 'object') {
    log.warn(conflict('{checksum} allows one binary only, so {dispatch} can choose no other.'));
  }
}

function sendsTokenInTheClear({ kind, label, mirrorToken }: MirrorAddress): boolean {
  const isPlainHttp = kind === 'http' && label.startsWith('http://');
  return Boolean(mirrorToken) && isPlainHttp && !isLoopback(new URL(label));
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
