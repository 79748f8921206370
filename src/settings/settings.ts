import { Failure, failure, type Problem } from '../errors.ts';
import type { Log } from '../log.ts';
import { isLoopback } from '../net/url.ts';
import { ANY } from '../policy/constraint.ts';
import type { Rules } from '../policy/facts.ts';
import type { KubeconfigRules } from '../policy/kubeconfig.ts';
import { KUBERNETES_SIGNER, type VerificationRules } from '../policy/verification.ts';
import type { Cluster } from '../policy/window.ts';
import { type CacheLocation, locateCache } from '../system/cache-dir.ts';
import { type Host, resolvePath } from '../system/host.ts';
import { quote } from '../text.ts';
import { type Given, type GivenSettings, type Parsed, SETTINGS, variableOf } from './definitions.ts';
import { readKuberlr } from './kuberlr.ts';
import { DEFAULT_MIRROR, type MirrorAddress } from './mirror-address.ts';
import * as parsers from './parsers.ts';
import { ourVariables, warnOfUnknownVariables, withVariables } from './variables.ts';
import { readVersionFile } from './version-file.ts';

/**
 * All the settings of a run, validated. They are plain data with absolute paths, so that they can be saved for
 * dispatched calls.
 */
export interface Settings extends Rules, CacheLocation, KubeconfigRules, VerificationRules {
  /** The clusters from `cluster-version`, which take the place of a probe. */
  statedClusters?: Cluster[];
  /** In the order in which they are tried. */
  mirrors: MirrorAddress[];
  /** The file of a Sigstore trusted root, in place of the bundled one. */
  trustedRoot?: string;
  systemPath: string[];
  timeoutMs: number;
  /** `timeout` is from our own input, flag or variable, and not from kuberlr or the default. */
  timeoutIsSet: boolean;
  waitMs: number;
  downloadTimeoutMs: number;
  verbose: boolean;
}

/** The action's inputs or the command line's flags, as text. Empty means unset. */
export type Inputs = Partial<Record<string, string>>;

/**
 * Finds each setting's text: an input or a flag wins, then our variable, then kuberlr's setting. `only` names the
 * settings that a command takes.
 */
export async function gatherSettings(
  inputs: Inputs,
  host: Host,
  log: Log,
  only?: readonly string[],
): Promise<GivenSettings> {
  const given = await readKuberlr(host);
  for (const [name, { azure = '' }] of SETTINGS) {
    if (inputs[azure]?.trim()) given[name] = { text: inputs[azure], origin: azure, isInput: true };
    const text = inputs[name];
    // An empty `kubeconfig` counts as given, because it is the sign of a missing secret.
    const counts = name === 'kubeconfig' ? text !== undefined : text?.trim();
    if (counts) given[name] = { text: text as string, origin: `{${name}}`, isInput: true };
  }
  if (isAzureTokenForAnotherMirror(inputs, given)) delete given['mirror-token'];
  const variables = ourVariables(host);
  // Mask the token even if this run does not use it: a program that we start may print it.
  log.secret(variables.KUBECTL_SKEW_MIRROR_TOKEN?.trim().split(' ').at(-1) ?? '');
  warnOfUnknownVariables(variables, log);
  return withVariables(given, variables, only);
}

/** `downloadAuthToken` belongs to `downloadBaseURL`. If `mirror` overrides that URL, the token must not be sent. */
function isAzureTokenForAnotherMirror(inputs: Inputs, given: GivenSettings): boolean {
  const azureUrl = inputs.downloadBaseURL?.trim();
  if (!azureUrl || given['mirror-token']?.origin !== 'downloadAuthToken') return false;
  return azureUrl !== given.mirror?.text.trim();
}

/** Parses and validates the texts, and uses the defaults for settings that are unset. Makes no request. */
export async function parseSettings(given: GivenSettings, host: Host, log: Log): Promise<Settings> {
  const parsed = await parseAll(given, host, log);
  const file = parsed['version-file'];
  const constraint =
    parsed.version ??
    (file ? await parsers.constraint(toValue(await readVersionFile(file), host, log)) : ANY);
  const trustedRoot = host.env.KUBECTL_SKEW_TRUSTED_ROOT;
  const settings: Settings = {
    kubeconfig: parsed.kubeconfig,
    kubeconfigIsEmpty: given.kubeconfig?.text.trim() === '',
    contexts: parsed.context ?? [],
    statedClusters: parsed['cluster-version'],
    constraint,
    maxSkew: parsed['max-skew'],
    patch: parsed.patch,
    checkLatest: parsed['check-latest'] || constraint.latest === true,
    mirrors: withMirrorToken(parsed, log),
    checksum: parsed.checksum,
    signature: parsed.signature,
    signer: parsed.signer ?? KUBERNETES_SIGNER,
    signerIsSet: parsed.signer !== undefined,
    trustedRoot: trustedRoot ? resolvePath(trustedRoot, host) : undefined,
    allowDownload: parsed['allow-download'],
    allowUnsupported: parsed['allow-unsupported'],
    // On Windows the default would be \usr\bin, which any user can create.
    systemPath: host.os === 'windows' && !given['system-path'] ? [] : parsed['system-path'],
    platform: { os: host.os, arch: parsed.architecture ?? host.arch },
    ...locateCache(parsed['cache-dir'], host),
    mode: parsed.mode,
    fallback: parsed.fallback,
    strict: parsed.strict,
    upgradeTo: parsed['upgrade-to'],
    timeoutMs: parsed.timeout,
    timeoutIsSet: Boolean(given.timeout?.isInput) || given.timeout?.origin === variableOf('timeout'),
    waitMs: parsed.wait,
    downloadTimeoutMs: parsed['download-timeout'],
    exportKubeconfig: parsed['export-kubeconfig'],
    dispatch: parsed.dispatch,
    verbose: parsed.verbose,
  };
  checkCombinations(settings, log);
  logOrigins(given, settings, log);
  return settings;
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

async function parseAll(given: GivenSettings, host: Host, log: Log): Promise<Parsed> {
  const parsed: Record<string, unknown> = {};
  for (const [name, { parse, default: fallback, verbatim }] of SETTINGS) {
    const text = given[name]?.text.trim() ? given[name].text : fallback;
    const origin = given[name]?.origin ?? name;
    if (text !== undefined) {
      parsed[name] = await parse(toValue({ text: verbatim ? text : text.trim(), origin }, host, log));
    }
  }
  return parsed as Parsed;
}

function toValue({ text, origin }: Given, host: Host, log: Log): parsers.Value {
  const refuse = (fault: string, remedy: string, shown = text): Failure =>
    failure('usage', `${origin} ${quote(log.redact(shown))} ${fault}.`, remedy);
  return { text, host, log, refuse };
}

/** Gives the first mirror its token. */
function withMirrorToken(
  { mirror: mirrors, 'mirror-token': mirrorToken }: Parsed,
  log: Log,
): MirrorAddress[] {
  const [first, ...others] = mirrors;
  if (!mirrorToken || !first) return mirrors;
  // Never send the token to dl.k8s.io. Most likely the variable that should name the user's mirror is empty.
  if (first.label === DEFAULT_MIRROR) {
    log.warn({
      code: 'usage',
      cause: `{mirror-token} is not sent to ${DEFAULT_MIRROR}.`,
      remedy: 'Put your own mirror first in {mirror}, or remove the token.',
    });
    return mirrors;
  }
  return [{ ...first, mirrorToken }, ...others];
}

/** Logs the mirror, and the settings that come from variables, as the user may not know that those are set. */
function logOrigins(
  { mirror, ...others }: GivenSettings,
  { mirrors, allowDownload }: Settings,
  log: Log,
): void {
  if (mirror && allowDownload) {
    const source = mirror.isInput ? '' : ` (from ${mirror.origin})`;
    log.info(`Mirror: ${mirrors.map(({ label }) => label).join(', then ')}${source}`);
  }
  const variables = Object.entries(others).filter(([name, { origin }]) => origin === variableOf(name));
  if (variables.length === 0) return;
  log.info(`Settings from the environment: ${variables.map(([, { origin }]) => origin).join(', ')}.`);
}
