import { Failure, failure, type Problem } from '../errors.ts';
import type { Log } from '../log.ts';
import { hideCredentials } from '../net/url.ts';
import { ANY } from '../policy/constraint.ts';
import type { Rules } from '../policy/facts.ts';
import type { KubeconfigRules } from '../policy/kubeconfig.ts';
import { KUBERNETES_SIGNER, type VerificationRules } from '../policy/verification.ts';
import type { Cluster } from '../policy/window.ts';
import { statOf } from '../system/files.ts';
import { defaultCacheDir, type Host, resolvePath } from '../system/host.ts';
import { quote, splitList } from '../text.ts';
import { type Given, type Parsed, SETTINGS, type SettingName } from './definitions.ts';
import { readKuberlr } from './kuberlr.ts';
import { DEFAULT_MIRROR, type MirrorAddress } from './mirror.ts';
import * as values from './values.ts';
import { readVersionFile } from './version-file.ts';

/** Everything that a run was told, checked. It is plain data with absolute paths, so a dispatcher can save it. */
export interface Settings extends Rules, KubeconfigRules, VerificationRules {
  statedClusters?: Cluster[];
  /** In the order in which they are tried. */
  mirrors: MirrorAddress[];
  /** The file of a Sigstore trusted root, in place of the bundled one. */
  trustedRoot?: string;
  systemPath: string[];
  cacheDir: string;
  timeoutMs: number;
  waitMs: number;
  downloadTimeoutMs: number;
}

/** What a front end was given, as text. Empty means unset. */
export type Inputs = Partial<Record<SettingName | 'cache-dir', string>>;

/** Turns inputs into settings: kuberlr's settings and the defaults fill the gaps. Uses no network. */
export async function readSettings(inputs: Inputs, host: Host, log: Log): Promise<Settings> {
  const given = await readKuberlr(host);
  for (const [name] of SETTINGS) {
    const text = inputs[name];
    if (text?.trim()) given[name] = { text, origin: `{${name}}`, isInput: true };
  }
  const parsed = await parseAll(given, host, log);
  const file = parsed['version-file'];
  const constraint =
    parsed.version ?? (file ? await values.constraint(toValue(await readVersionFile(file), host, log)) : ANY);
  const trustedRoot = host.env.KUBECTL_SKEW_TRUSTED_ROOT;
  const settings: Settings = {
    kubeconfig: parsed.kubeconfig,
    kubeconfigIsEmpty: inputs.kubeconfig?.trim() === '',
    contexts: parsed.context ?? [],
    statedClusters: parsed['cluster-version'],
    constraint,
    maxSkew: parsed['max-skew'],
    patch: parsed.patch,
    checkLatest: parsed['check-latest'] || constraint.latest === true,
    mirrors: resolveMirrors(parsed, given.mirror, log),
    checksum: parsed.checksum,
    signature: parsed.signature,
    signer: parsed.signer ?? KUBERNETES_SIGNER,
    trustedRoot: trustedRoot ? resolvePath(trustedRoot, host) : undefined,
    allowDownload: parsed['allow-download'],
    allowUnsupported: parsed['allow-unsupported'],
    // On Windows the default would be \usr\bin, which any user can create.
    systemPath: host.os === 'windows' && !given['system-path'] ? [] : parsed['system-path'],
    platform: { os: host.os, arch: parsed.architecture ?? host.arch },
    cacheDir: inputs['cache-dir'] ? resolvePath(inputs['cache-dir'], host) : defaultCacheDir(host),
    mode: parsed.mode,
    fallback: parsed.fallback,
    upgradeTo: parsed['upgrade-to'],
    timeoutMs: parsed.timeout,
    waitMs: parsed.wait,
    downloadTimeoutMs: parsed['download-timeout'],
    exportKubeconfig: parsed['export-kubeconfig'],
    dispatch: parsed.dispatch,
  };
  checkCombinations(settings, log);
  return settings;
}

function checkCombinations(settings: Settings, log: Log): void {
  const { upgradeTo, allowDownload, dispatch, mode, checksum, signature } = settings;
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
  if (dispatch && mode !== 'install') log.warn(conflict(`{dispatch} has no effect in ${mode} mode.`));
  if (dispatch && typeof checksum === 'object') {
    log.warn(conflict('{checksum} allows one binary only, so {dispatch} can choose no other.'));
  }
}

async function parseAll(given: Partial<Record<SettingName, Given>>, host: Host, log: Log): Promise<Parsed> {
  const parsed: Record<string, unknown> = {};
  for (const [name, { parse, default: fallback, verbatim }] of SETTINGS) {
    const { text = fallback, origin = name } = given[name] ?? {};
    if (text !== undefined) {
      parsed[name] = await parse(toValue({ text: verbatim ? text : text.trim(), origin }, host, log));
    }
  }
  return parsed as Parsed;
}

function toValue({ text, origin }: Given, host: Host, log: Log): values.Value {
  const refuse = (fault: string, remedy: string, shown = text): Failure =>
    failure('usage', `${origin} ${quote(log.redact(shown))} ${fault}.`, remedy);
  return { text, host, log, refuse };
}

function resolveMirrors(parsed: Parsed, given: Given | undefined, log: Log): MirrorAddress[] {
  const { mirror: mirrors, 'mirror-token': token } = parsed;
  // Most likely the variable that should name the mirror is empty, and the token is not for this host.
  const isDefault = mirrors[0]?.label === DEFAULT_MIRROR;
  if (token && isDefault) {
    log.warn({
      code: 'usage',
      cause: `{mirror-token} is not sent to ${DEFAULT_MIRROR}.`,
      remedy: 'Put your own mirror first in {mirror}, or remove it.',
    });
  }
  if (!given || !parsed['allow-download']) return mirrors;

  const lines = splitList(given.text, /[\r\n]/);
  mirrors.forEach((mirror, index) => {
    if (mirror.kind !== 'directory' || statOf(mirror.path)?.isDirectory()) return;
    const problem: Problem = {
      code: 'usage',
      cause: `${given.origin} ${quote(hideCredentials(lines[index] ?? ''))} is not a directory on this machine.`,
      remedy: 'Name one, or start a URL with https:// or oci://.',
    };
    // Among several, it may be a share that this runner has not mounted.
    if (mirrors.length === 1) throw new Failure(problem);
    log.warn(problem);
  });
  const source = given.isInput ? '' : ` (from ${given.origin})`;
  log.info(`Mirror: ${mirrors.map(({ label }) => label).join(', then ')}${source}`);
  return mirrors.map((mirror, index) =>
    index === 0 && token && !isDefault ? { ...mirror, authorization: token } : mirror,
  );
}
