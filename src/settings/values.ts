// Parses the text of each setting into its value.
import { type Failure, failure } from '../errors.ts';
import type { Log } from '../log.ts';
import { type Env, type Host, resolvePath } from '../system/host.ts';
import { quote } from '../text.ts';
import {
  type Given,
  type GivenSettings,
  type Origins,
  SETTINGS,
  type SettingValues,
  variableOf,
} from './definitions.ts';
import { readKuberlr } from './kuberlr.ts';
import * as parsers from './parsers.ts';
import { firstHost, givenByVariables } from './variables.ts';
import { readVersionFile } from './version-file.ts';

/** Parses and validates the texts. A setting that is not given keeps its `earlier` value, or else gets its default. */
export async function parseValues(
  given: GivenSettings,
  host: Host,
  log: Log,
  earlier?: SettingValues,
): Promise<SettingValues> {
  const origins: Origins = { ...earlier?.origins };
  const values: Record<string, unknown> = { ...earlier, origins };
  for (const [name, { parse, default: byDefault, verbatim }] of SETTINGS) {
    const own = given[name];
    if (own) origins[name] = { source: own.source, origin: own.origin };
    const text = own?.text.trim() ? own.text : earlier ? undefined : byDefault;
    if (text === undefined) continue;
    const trimmed = { text: verbatim ? text : text.trim(), origin: own?.origin ?? name };
    values[name] = await parse(toValue(trimmed, host, log));
  }
  log.nameSettings(origins);

  if (given['version-file'] && !origins.version) {
    const found = await readVersionFile(values['version-file'] as string);
    values.version = { ...(await parsers.constraint(toValue(found, host, log))), isFromFile: true };
  }
  const trustedRoot = host.env.KUBECTL_SKEW_TRUSTED_ROOT;
  if (trustedRoot) values.trustedRoot = resolvePath(trustedRoot, host);
  if (given.kubeconfig?.text.trim() === '') values.kubeconfig = '';
  return values as unknown as SettingValues;
}

/** Applies the variables that a `later` step has changed. Each changes only its own setting, and never an input. */
export async function withLaterVariables(
  ofStep: SettingValues,
  variablesOfStep: Env,
  later: Env,
  host: Host,
  log: Log,
): Promise<SettingValues> {
  const variables = { ...variablesOfStep, ...later };
  const names = SETTINGS.map(([name]) => name).filter((name) => later[variableOf(name) ?? '']);
  const mirror = ofStep.mirror[0]?.label;
  const own = names.includes('mirror-token') ? (await readKuberlr(host)).mirror?.text : undefined;
  const mirrors = { named: mirror, own };
  const laterMirror = givenByVariables(variables, ofStep.origins, mirrors, names).mirror;
  // If the later step names another host as the mirror, our step's token must not go there.
  const keepsToken = !laterMirror || firstHost(laterMirror.text) === firstHost(mirror);
  const earlier = keepsToken
    ? ofStep
    : { ...ofStep, 'mirror-token': undefined, origins: { ...ofStep.origins, 'mirror-token': undefined } };
  return parseValues(givenByVariables(variables, earlier.origins, mirrors, names), host, log, earlier);
}

function toValue({ text, origin }: Pick<Given, 'text' | 'origin'>, host: Host, log: Log): parsers.Value {
  const refuse = (fault: string, remedy: string, shown = text): Failure =>
    failure('usage', `${origin} ${quote(log.redact(shown))} ${fault}.`, remedy);
  return { text, host, log, refuse };
}
