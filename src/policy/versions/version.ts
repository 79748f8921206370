/** A cluster's version. Kubernetes' major is always 1, and the patch may be unknown. */
export interface Version {
  minor: number;
  patch?: number;
}

/** One published kubectl. */
export interface Release extends Version {
  patch: number;
  /** Such as `rc.1`. */
  pre?: string;
}

/** The highest minor that is read as a version. */
export const MAX_MINOR = 999;

const VENDOR_VERSION = /^v?1\.(\d{1,3})(?:\.(\d{1,4}))?(?:$|[-+_~]|(?<=\.\d+\.\d+)\D)/i;
const RELEASE = /^v?1\.(0|[1-9]\d{0,2})\.(0|[1-9]\d{0,3})(?:-((?:alpha|beta|rc)\.\d{1,3}))?$/i;

/** Reads `1.33` or `v1.33.5`, dropping any vendor's suffix. */
export function parseVersion(text: string): Version | undefined {
  const [, minor, patch] = VENDOR_VERSION.exec(text) ?? [];
  if (minor === undefined) return undefined;
  return patch === undefined ? { minor: Number(minor) } : { minor: Number(minor), patch: Number(patch) };
}

/** Reads the exact name of an upstream release, such as `v1.33.5` or `v1.34.0-rc.1`. A vendor's suffix is refused. */
export function parseRelease(text: string): Release | undefined {
  const [, minor, patch, pre] = RELEASE.exec(text) ?? [];
  if (minor === undefined) return undefined;
  return { minor: Number(minor), patch: Number(patch), ...(pre && { pre: pre.toLowerCase() }) };
}

/** The release that a build such as `v1.33.5-eks-113cf36` stands for. */
export function releaseOfBuild(text: string): Release | undefined {
  const version = parseVersion(text);
  if (version?.patch === undefined) return undefined;
  return parseRelease(text) ?? { minor: version.minor, patch: version.patch };
}

/** Reads a /version reply. If the server emulates an older minor, that is `version`, and its own is `binaryMinor`. */
export function versionOfReply(
  reply: Record<string, unknown>,
): { version: Version; binaryMinor?: number } | undefined {
  const stamped = typeof reply.gitVersion === 'string' ? parseVersion(reply.gitVersion) : undefined;
  const minor = digits(reply.major) === 1 ? digits(reply.minor) : undefined;
  const binary = stamped?.patch !== undefined ? stamped : minor === undefined ? undefined : { minor };
  if (!binary) return undefined;
  const emulated = digits(reply.emulationMinor);
  if (emulated === undefined || emulated >= binary.minor) return { version: binary };
  return { version: { minor: emulated }, binaryMinor: binary.minor };
}

function digits(field: unknown): number | undefined {
  if (typeof field !== 'string' && typeof field !== 'number') return undefined;
  const match = /^\d{1,3}(?!\d)/.exec(String(field));
  return match ? Number(match[0]) : undefined;
}

export function formatVersion({ minor, patch, pre }: Version & { pre?: string }): string {
  return `v1.${minor}${patch === undefined ? '' : `.${patch}`}${pre ? `-${pre}` : ''}`;
}

export function formatMinor(minor: number): string {
  return `1.${minor}`;
}

export function formatMinors(minors: readonly number[]): string {
  return minors
    .toSorted((a, b) => a - b)
    .map(formatMinor)
    .join(', ');
}

/** Sorts oldest first. A version with no patch comes before its patches, and a pre-release before its release. */
export function compareVersions(a: Version & { pre?: string }, b: Version & { pre?: string }): number {
  const byNumbers = a.minor - b.minor || (a.patch ?? -1) - (b.patch ?? -1);
  if (byNumbers !== 0 || a.pre === b.pre) return byNumbers;
  if (!a.pre || !b.pre) return a.pre ? -1 : 1;
  return a.pre.localeCompare(b.pre, 'en', { numeric: true });
}

export function newestFirst<T extends Release>(releases: readonly T[]): T[] {
  return releases.toSorted((a, b) => compareVersions(b, a));
}

/** The stable releases among `names`, newest first. */
export function stableReleases(names: readonly string[]): Release[] {
  return newestFirst(names.flatMap((name) => parseRelease(name) ?? []).filter(({ pre }) => !pre));
}

/** Whether `text` is meant as a pre-release, even a misspelt one such as "1.30.0-rc1". */
export function looksLikePreRelease(text: string): boolean {
  return /^[v\d.]+-(alpha|beta|rc)/i.test(text);
}
