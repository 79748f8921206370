import { isKnown, type ProbeResult } from '../facts.ts';
import { compareVersions, formatVersion, type Release } from '../versions/version.ts';
import { supports } from '../versions/window.ts';

interface Row {
  'kubectl-version': string;
  'cluster-version': string;
  context: string;
  /** In fleet mode only. */
  supported?: Supported;
}

type Supported = 'true' | 'false' | 'unknown';

export interface Matrix {
  rows: Row[];
  supported: Supported;
}

/**
 * Makes a row for each cluster and each of `releases` that fits that cluster. `supported` is about the first
 * release only.
 */
export function matrixOf(clusters: ProbeResult[], releases: Release[], maxSkew: number): Matrix {
  const first = releases[0] as Release;
  const ascending = releases.toSorted(compareVersions);
  const known = clusters.filter(isKnown);
  if (known.length === 0) return { rows: ascending.map((release) => rowOf(release)), supported: 'unknown' };

  const rows = known.flatMap((cluster) => {
    const fitting = ascending.filter(({ minor }) => supports(minor, cluster, maxSkew));
    // Under `allow-unsupported`, no release may fit a cluster. That cluster still gets a row, or a deploy would
    // skip it.
    return (fitting.length > 0 ? fitting : [first]).map((release) => rowOf(release, cluster));
  });
  const fits = known.every((cluster) => supports(first.minor, cluster, maxSkew));
  // A cluster whose probe failed has no row, so `supported` must be `unknown` to show the failure.
  return { rows, supported: known.length === clusters.length ? `${fits}` : 'unknown' };
}

/** One row for each cluster. `releases[i]` is the release for `clusters[i]`. */
export function fleetMatrix(clusters: readonly ProbeResult[], releases: Release[], maxSkew: number): Matrix {
  const rows = clusters.map((cluster, index): Row => {
    const release = releases[index] as Release;
    const supported = isKnown(cluster)
      ? (`${supports(release.minor, cluster, maxSkew)}` as const)
      : 'unknown';
    return { ...rowOf(release, cluster), supported };
  });
  const fits = rows.every(({ supported }) => supported === 'true');
  return { rows, supported: clusters.every(isKnown) ? `${fits}` : 'unknown' };
}

function rowOf(release: Release, cluster?: ProbeResult): Row {
  return {
    'kubectl-version': formatVersion(release),
    'cluster-version': cluster && isKnown(cluster) ? formatVersion(cluster.version) : '',
    context: cluster?.context ?? '',
  };
}
