import type { Log } from '../log.ts';
import { parseUrl } from '../net/url.ts';
import { didYouMean } from '../suggest.ts';
import type { Env, Host } from '../system/host.ts';
import { quote } from '../text.ts';
import { type GivenSettings, SETTINGS, type SettingName, variableOf } from './definitions.ts';

const PREFIX = 'KUBECTL_SKEW_';

/** Every `KUBECTL_SKEW_*` variable that is not empty, including misspelt ones. */
export function ourVariables({ env, os }: Host): Env {
  const names = Object.keys(env).map((name) => (os === 'windows' ? name.toUpperCase() : name));
  const ours = names.filter((name) => name.startsWith(PREFIX) && env[name]?.trim());
  return Object.fromEntries(ours.sort().map((name) => [name, env[name]]));
}

/**
 * Fills in settings from `variables`, but never overrides an input or a flag. `only` names the settings that a
 * command takes.
 */
export function withVariables(given: GivenSettings, variables: Env, only?: readonly string[]): GivenSettings {
  const applies = (name: SettingName): boolean => {
    if (given[name]?.isInput || (only && !only.includes(name))) return false;
    // `version` wins over `version-file`. So ignore KUBECTL_SKEW_VERSION if an input or a flag gives
    // `version-file`.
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

/** Applies the variables that a `later` step has set. They override the variables of our step, but not its inputs. */
export function withLaterVariables(given: GivenSettings, ofStep: Env, later: Env): GivenSettings {
  const filled = withVariables(given, { ...ofStep, ...later });
  if (firstHost(filled.mirror?.text) === firstHost(given.mirror?.text)) return filled;
  // The later step names another mirror. Drop our step's token, and use only a token that the later step has set.
  delete filled['mirror-token'];
  return withVariables(filled, later, ['mirror-token']);
}

/**
 * Whether the variable's token is meant for another host: KUBECTL_SKEW_MIRROR names one host, and an input or a
 * flag names another.
 */
function isForAnotherMirror({ mirror }: GivenSettings, { KUBECTL_SKEW_MIRROR: theirs }: Env): boolean {
  return Boolean(mirror?.isInput && theirs && firstHost(mirror.text) !== firstHost(theirs));
}

/** The host of the first mirror in a list. Only the first mirror gets `mirror-token`. */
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
