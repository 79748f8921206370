import type { Log } from '../log.ts';
import { parseUrl } from '../net/url.ts';
import { didYouMean } from '../suggest.ts';
import type { Env, Host } from '../system/host.ts';
import { quote } from '../text.ts';
import { type GivenSettings, type Origins, SETTINGS, type SettingName, variableOf } from './definitions.ts';

const PREFIX = 'KUBECTL_SKEW_';

/** Every `KUBECTL_SKEW_*` variable that is not empty, including misspelt ones. */
export function ourVariables({ env, os }: Host): Env {
  const names = Object.keys(env).map((name) => (os === 'windows' ? name.toUpperCase() : name));
  const ours = names.filter((name) => name.startsWith(PREFIX) && env[name]?.trim());
  return Object.fromEntries(ours.sort().map((name) => [name, env[name]]));
}

/**
 * The settings that `variables` give, except those that an input or a flag has set. `mirrors.named` is the mirror that
 * such an input names, and `mirrors.own` is the one in the machine's other settings. `only` names the settings to look for.
 */
export function givenByVariables(
  variables: Env,
  origins: Origins,
  mirrors: { named?: string; own?: string },
  only?: readonly string[],
): GivenSettings {
  const isInput = (name: SettingName): boolean => origins[name]?.source === 'input';
  const applies = (name: SettingName): boolean => {
    if (isInput(name) || (only && !only.includes(name))) return false;
    // `version` wins over `version-file`. So ignore KUBECTL_SKEW_VERSION if an input or a flag gives
    // `version-file`.
    if (name === 'version') return !isInput('version-file');
    // The variable's token is for the machine's own mirror, and not for another host that an input names.
    const own = variables.KUBECTL_SKEW_MIRROR ?? mirrors.own;
    return (
      name !== 'mirror-token' || !isInput('mirror') || !own || firstHost(mirrors.named) === firstHost(own)
    );
  };
  const given: GivenSettings = {};
  for (const [name] of SETTINGS) {
    const origin = variableOf(name);
    const text = origin && variables[origin];
    if (text && applies(name)) given[name] = { text, origin, source: 'variable' };
  }
  return given;
}

/** The host of the first mirror in a list. Only the first mirror gets `mirror-token`. */
export function firstHost(mirrors = ''): string | undefined {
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
