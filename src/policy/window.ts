import { type Constraint, patchBounds } from './constraint.ts';
import type { Version } from './version.ts';

/** What one API server says of itself. */
export interface Server {
  version: Version;
  /** The version as the server or the user gave it. */
  reported: string;
  /** The minor of its binary, if that emulates the older `version`. */
  binaryMinor?: number;
}

/** A cluster whose version is known: that of its oldest server. A stop on an upgrade path counts as one too. */
export interface Cluster extends Server {
  /** The context's name; empty if there is none. */
  context: string;
  /** Its servers of other versions, as during an upgrade. Absent until it has been probed again. */
  otherServers?: Server[];
  /** It answered the user's credentials with 401, and told its version without them. */
  refusedCredentials?: boolean;
  /** Its credential plugin speaks v1alpha1. */
  legacyPlugin?: boolean;
  /** The command relies on a default or an alias from kuberc, which kubectl reads from this minor on. */
  kubercMinor?: number;
  /** Its version was given in the settings. */
  stated?: boolean;
  upgradeStop?: boolean;
}

/** The last kubectl that runs v1alpha1 credential plugins. */
export const LAST_V1ALPHA1_MINOR = 23;
/** The first kubectl that reads each version of kuberc without being told to. */
export const FIRST_KUBERC_MINORS = new Map([
  ['v1alpha1', 34],
  ['v1beta1', 34],
  ['v1', 38],
]);

export function serversOf(cluster: Cluster): Server[] {
  return [cluster, ...(cluster.otherServers ?? [])];
}

/** The version of each of its servers, in the server's own words. */
export function reportedVersions(cluster: Cluster): string[] {
  return serversOf(cluster).map(({ reported }) => reported);
}

export function serverVersions(clusters: readonly Cluster[]): Version[] {
  return clusters.flatMap(serversOf).map(({ version }) => version);
}

/** The minors, ascending, that support every one of `clusters`, of which there is at least one. */
export function windowOf(clusters: readonly Cluster[], maxSkew: number): number[] {
  let [low, high] = [0, Number.POSITIVE_INFINITY];
  for (const cluster of clusters) {
    const minors = serverVersions([cluster]).map(({ minor }) => minor);
    const [oldest, newest] = [Math.min(...minors), Math.max(...minors)];
    // Every server counts. No kubectl can have both minors of a cluster in mid-upgrade, so max-skew 0 takes either.
    const skew = oldest === newest ? maxSkew : 1;
    low = Math.max(low, newest - skew, cluster.kubercMinor ?? 0);
    high = Math.min(high, oldest + skew, cluster.legacyPlugin ? LAST_V1ALPHA1_MINOR : high);
  }
  return Array.from({ length: Math.max(high - low + 1, 0) }, (_, index) => low + index);
}

/** Clusters that one kubectl supports, and the minors that it may have, best first. */
export interface Group {
  clusters: Cluster[];
  minors: number[];
}

export function supports(minor: number, cluster: Cluster, maxSkew: number): boolean {
  return windowOf([cluster], maxSkew).includes(minor);
}

/**
 * The window's minors that `constraint` allows, best first: those at which `kubectl version` does not warn, then the
 * nearest to the farthest server, then the newest.
 */
export function rankedWindow(
  clusters: readonly Cluster[],
  maxSkew: number,
  constraint: Constraint,
): number[] {
  const servers = clusters.flatMap(serversOf);
  // `kubectl version` compares itself with a server's binary, whatever that emulates.
  const skewWarnings = (minor: number): number =>
    servers.filter(({ binaryMinor }) => binaryMinor !== undefined && binaryMinor - minor > 1).length;
  const distance = (minor: number): number =>
    constraint.latest ? 0 : Math.max(...servers.map(({ version }) => Math.abs(version.minor - minor)));
  return windowOf(clusters, maxSkew)
    .filter((minor) => patchBounds(constraint, minor))
    .sort((a, b) => skewWarnings(a) - skewWarnings(b) || distance(a) - distance(b) || b - a);
}

export const MAINTAINED_MINORS = 3;

/** The three minors that upstream patches while `newest` is the latest. The middle one supports them all, so it leads. */
export function maintainedMinors(newest: number): number[] {
  return [newest - 1, newest, newest - 2].filter((minor) => minor >= 0);
}
