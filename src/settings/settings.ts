import { UsageFailure } from '../failure.ts';
import type { Log } from '../log.ts';
import { hideCredentials } from '../net/url.ts';
import type { CandidateRules } from '../policy/candidates.ts';
import { ANY, type Constraint } from '../policy/constraint.ts';
import type { Platform } from '../policy/platform.ts';
import type { Version } from '../policy/version.ts';
import type { Target } from '../policy/window.ts';
import type { Digest } from '../system/digest.ts';
import { statOf } from '../system/files.ts';
import { defaultCacheDir, type Host, resolvePath } from '../system/host.ts';
import { quote } from '../words.ts';
import { type Given, type Parsed, SETTINGS, type SettingName } from './definitions.ts';
import { readKuberlr } from './kuberlr.ts';
import { DEFAULT_MIRROR, type MirrorAddress } from './mirror.ts';
import * as values from './values.ts';
import { readVersionFile } from './version-file.ts';

/** Everything that a run was told, checked. It is plain data with absolute paths, so a dispatcher can save it. */
export interface Settings {
  kubeconfig?: string;
  /** Lines of names and patterns. Only the kubeconfig can tell whether a comma is part of a name. */
  contexts: string[];
  statedClusters?: Target[];
  constraint: Constraint;
  maxSkew: number;
  patch: CandidateRules['patch'];
  checkLatest: boolean;
  mirror: MirrorAddress;
  checksum?: Digest | 'skip';
  allowDownload: boolean;
  allowUnsupported: boolean;
  systemPath: string[];
  platform: Platform;
  cacheDir: string;
  mode: Parsed['mode'];
  fallback: Parsed['fallback'];
  upgradeTo?: Version;
  timeoutMs: number;
  downloadTimeoutMs: number;
  exportKubeconfig: boolean;
  dispatch: boolean;
}

/** What a front end was given, as text. Empty means unset. */
export type Inputs = Partial<Record<SettingName | 'cache-dir', string>>;

/** Turns inputs into settings: kuberlr's settings and the defaults fill the gaps. Uses no network. */
export async function readSettings(inputs: Inputs, host: Host, log: Log): Promise<Settings> {
  const given = await readKuberlr(host);
  for (const [name] of SETTINGS) {
    const text = inputs[name];
    if (text?.trim()) given[name] = { text, origin: name };
  }
  const parsed = await parseAll(given, host, log);
  const file = parsed['version-file'];
  const constraint =
    parsed.version ??
    (file ? await parseOne(values.constraint, await readVersionFile(file), host, log) : ANY);
  const settings: Settings = {
    kubeconfig: parsed.kubeconfig,
    contexts: parsed.context ?? [],
    statedClusters: parsed['cluster-version'],
    constraint,
    maxSkew: parsed['max-skew'],
    patch: parsed.patch,
    checkLatest: parsed['check-latest'] || constraint.latest === true,
    mirror: settleMirror(parsed, given.mirror, log),
    checksum: parsed.checksum,
    allowDownload: parsed['allow-download'],
    allowUnsupported: parsed['allow-unsupported'],
    systemPath: parsed['system-path'],
    platform: { os: host.os, arch: parsed.architecture ?? host.arch },
    cacheDir: inputs['cache-dir'] ? resolvePath(inputs['cache-dir'], host) : defaultCacheDir(host),
    mode: parsed.mode,
    fallback: parsed.fallback,
    upgradeTo: parsed['upgrade-to'],
    timeoutMs: parsed.timeout,
    downloadTimeoutMs: parsed['download-timeout'],
    exportKubeconfig: parsed['export-kubeconfig'],
    dispatch: parsed.dispatch,
  };
  if (settings.upgradeTo && !settings.allowDownload) {
    throw new UsageFailure(
      'upgrade-to asks the mirror which releases exist, and allow-download is false. Remove one of the two.',
    );
  }
  if (settings.dispatch && settings.mode === 'matrix') {
    log.warn('dispatch has no effect in matrix mode. Remove one of the two.');
  }
  if (settings.dispatch && typeof settings.checksum === 'object') {
    log.warn('checksum allows one binary only, so dispatch can choose no other. Remove one of the two.');
  }
  return settings;
}

async function parseAll(given: Partial<Record<SettingName, Given>>, host: Host, log: Log): Promise<Parsed> {
  const parsed: Record<string, unknown> = {};
  for (const [name, { parse, default: fallback, verbatim }] of SETTINGS) {
    const { text = fallback, origin = name } = given[name] ?? {};
    if (text !== undefined) {
      parsed[name] = await parseOne(parse, { text: verbatim ? text : text.trim(), origin }, host, log);
    }
  }
  return parsed as Parsed;
}

async function parseOne<T>(
  parse: values.Parser<T>,
  { text, origin }: Given,
  host: Host,
  log: Log,
): Promise<Awaited<T>> {
  try {
    return await parse(text, host, log);
  } catch (error) {
    if (!(error instanceof values.BadValue)) throw error;
    throw new UsageFailure(`${origin} ${quote(log.redact(error.shown ?? text))} ${error.message}`);
  }
}

function settleMirror(parsed: Parsed, given: Given | undefined, log: Log): MirrorAddress {
  const { mirror, 'mirror-token': authorization } = parsed;
  if (!given || mirror.label === DEFAULT_MIRROR) {
    // Most likely the variable that should name the mirror is empty, and the token is not for this host.
    if (authorization) {
      log.warn(`mirror-token is not sent to ${DEFAULT_MIRROR}. Set mirror too, or remove it.`);
    }
    return mirror;
  }
  if (!parsed['allow-download']) return mirror;
  if (mirror.kind === 'directory' && !statOf(mirror.path)?.isDirectory()) {
    throw new UsageFailure(
      `${given.origin} ${quote(hideCredentials(given.text.trim()))} is not a directory on this machine. Name one, or start a URL with https:// or oci://.`,
    );
  }
  log.info(
    `Mirror: ${mirror.label} (from ${given.origin === 'mirror' ? 'the mirror setting' : given.origin})`,
  );
  return authorization ? { ...mirror, authorization } : mirror;
}
