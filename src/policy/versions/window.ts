import type { Problem } from '../../errors.ts';
import { type Constraint, patchBounds } from './constraint.ts';
import type { Version } from './version.ts';

/** The version of one API server. */
export interface Server {
  version: Version;
  /** The version as the server or the user gave it. */
  reported: string;
  /** Set if the server emulates the older `version`: the real minor of the server's binary. */
  binaryMinor?: number;
}

/** A cluster of a known version, or a stop on an upgrade path. `version` is that of its oldest server. */
export interface Cluster extends Server {
  /** The context's name; empty if there is none. */
  context: string;
  /** The cluster's servers of other versions, as during an upgrade. Absent until the cluster has been probed again. */
  otherServers?: Server[];
  /** The server answered the user's credentials with 401, and then told its version to an anonymous request. */
  refusedCredentials?: boolean;
  /** The user's credential plugin has the apiVersion v1alpha1. */
  legacyPlugin?: boolean;
  /** The version comes from an earlier probe in the last five minutes, and not from this call's own. */
  remembered?: boolean;
  /** The version comes from `cluster-version`, and not from a probe. */
  stated?: boolean;
  upgradeStop?: boolean;
}

export type ProbeResult = Cluster | { context: string; problem: Problem };

export function isKnown(cluster: ProbeResult): cluster is Cluster {
  return 'version' in cluster;
}

/** The last kubectl that runs v1alpha1 credential plugins. */
export const LAST_V1ALPHA1_MINOR = 23;

export function serversOf(cluster: Cluster): Server[] {
  return [cluster, ...(cluster.otherServers ?? [])];
}

/** The version of each of the cluster's servers, as the server reported it. */
export function reportedVersions(cluster: Cluster): string[] {
  return serversOf(cluster).map(({ reported }) => reported);
}

export function serverVersions(clusters: readonly Cluster[]): Version[] {
  return clusters.flatMap(serversOf).map(({ version }) => version);
}

/** The window: the minors of kubectl that fit all of `clusters`, in ascending order. `clusters` must not be empty. */
export function windowOf(clusters: readonly Cluster[], maxSkew: number): number[] {
  let [low, high] = [0, Number.POSITIVE_INFINITY];
  for (const cluster of clusters) {
    const minors = serverVersions([cluster]).map(({ minor }) => minor);
    const [oldest, newest] = [Math.min(...minors), Math.max(...minors)];
    // If a cluster's servers have two minors, `max-skew: 0` cannot be met for both. Use a skew of 1 then, which
    // allows either minor.
    const skew = oldest === newest ? maxSkew : 1;
    low = Math.max(low, newest - skew);
    high = Math.min(high, oldest + skew, cluster.legacyPlugin ? LAST_V1ALPHA1_MINOR : high);
  }
  return Array.from({ length: Math.max(high - low + 1, 0) }, (_, index) => low + index);
}

/** Clusters that can share one kubectl, and the minors that this kubectl may have, best first. */
export interface Group {
  clusters: Cluster[];
  minors: number[];
}

export function supports(minor: number, cluster: Cluster, maxSkew: number): boolean {
  return windowOf([cluster], maxSkew).includes(minor);
}

/** Whether kubectl `minor` fits `cluster` now, and would still fit after the cluster's upgrade to the next minor. */
export function outlastsUpgrade(minor: number, cluster: Cluster, maxSkew: number): boolean {
  const upgraded = { ...cluster, version: { minor: cluster.version.minor + 1 }, otherServers: [] };
  return supports(minor, cluster, maxSkew) && supports(minor, upgraded, maxSkew);
}

/**
 * The minors of the window that `constraint` allows, best first. First come those at which `kubectl version` prints
 * no skew warning. Then the distance to the farthest server decides, and last the newer minor wins.
 */
export function rankedWindow(
  clusters: readonly Cluster[],
  maxSkew: number,
  constraint: Constraint,
): number[] {
  const servers = clusters.flatMap(serversOf);
  // `kubectl version` warns by the real minor of a server's binary, even if the server emulates an older minor.
  const skewWarnings = (minor: number): number =>
    servers.filter(({ binaryMinor }) => binaryMinor !== undefined && binaryMinor - minor > 1).length;
  const distance = (minor: number): number =>
    constraint.latest ? 0 : Math.max(...servers.map(({ version }) => Math.abs(version.minor - minor)));
  return windowOf(clusters, maxSkew)
    .filter((minor) => patchBounds(constraint, minor))
    .sort((a, b) => skewWarnings(a) - skewWarnings(b) || distance(a) - distance(b) || b - a);
}

export const MAINTAINED_MINORS = 3;

/** The minors that Kubernetes maintains while `newest` is the latest. The middle one is first, as it fits all three. */
export function maintainedMinors(newest: number): number[] {
  return [newest - 1, newest, newest - 2].filter((minor) => minor >= 0);
}
