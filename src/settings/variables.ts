import type { Log } from '../log.ts';
import { parseUrl } from '../net/url.ts';
import { didYouMean } from '../suggest.ts';
import type { Env, Host } from '../system/host.ts';
import { quote } from '../text.ts';
import { type GivenSettings, SETTINGS, type SettingName, variableOf } from './definitions.ts';

const PREFIX = 'KUBECTL_SKEW_';

/** Every variable that is named like one of ours, and is not empty. */
export function ourVariables({ env, os }: Host): Env {
  const names = Object.keys(env).map((name) => (os === 'windows' ? name.toUpperCase() : name));
  const ours = names.filter((name) => name.startsWith(PREFIX) && env[name]?.trim());
  return Object.fromEntries(ours.sort().map((name) => [name, env[name]]));
}

/** Lets `variables` fill the settings that are no input or flag. `only` limits that to what a command takes. */
export function withVariables(given: GivenSettings, variables: Env, only?: readonly string[]): GivenSettings {
  const applies = (name: SettingName): boolean => {
    if (given[name]?.isInput || (only && !only.includes(name))) return false;
    // `version` would win over `version-file`.
    if (name === 'version') return !given['version-file']?.isInput;
    return name !== 'mirror-token' || !isForAnotherMirror(given, variables);
  };
  const filled = { ...given };
  for (const [name] of SETTINGS) {
    const origin = variableOf(name);
    const text = origin && variables[origin];
    if (text && applies(name)) filled[name] = { text, origin };
  }
  return filled;
}

/** Lets the variables that a `later` step has set fill what the action's step left unset. */
export function withLaterVariables(given: GivenSettings, ofStep: Env, later: Env): GivenSettings {
  const filled = withVariables(given, { ...ofStep, ...later });
  if (firstHost(filled.mirror?.text) === firstHost(given.mirror?.text)) return filled;
  // The step's token belongs to the step's mirror. The other mirror gets only a token from the later step.
  delete filled['mirror-token'];
  return withVariables(filled, later, ['mirror-token']);
}

/** A runner's admin has set a mirror and its token, and the job names a mirror at another host. */
function isForAnotherMirror({ mirror }: GivenSettings, { KUBECTL_SKEW_MIRROR: theirs }: Env): boolean {
  return Boolean(mirror?.isInput && theirs && firstHost(mirror.text) !== firstHost(theirs));
}

/** The host of the first mirror in a list, which is the one that gets `mirror-token`. */
function firstHost(mirrors = ''): string | undefined {
  return parseUrl(mirrors.trim().split(/\s/)[0] ?? '')?.host;
}

export function warnOfUnknownVariables(variables: Env, log: Log): void {
  const known = [...SETTINGS.flatMap(([name]) => variableOf(name) ?? []), `${PREFIX}TRUSTED_ROOT`];
  for (const name of Object.keys(variables).filter((variable) => !known.includes(variable))) {
    log.warn({
      code: 'usage',
      cause: `The variable ${quote(name)} is not one that we read.`,
      outcome: 'It is ignored.',
      remedy: `${didYouMean(name, known)}Correct its name, or unset it.`,
    });
  }
}
