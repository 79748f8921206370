import { compareVersions, formatVersion, type Release } from '../versions/version.ts';
import { isKnown, type ProbeResult, supports } from '../versions/window.ts';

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
 * Makes a row for each cluster and each of `releases` that fits that cluster. If no cluster has answered, any of
 * them may fit. `supported` is about the first release only.
 */
export function matrixOf(clusters: ProbeResult[], releases: Release[], maxSkew: number): Matrix {
  const first = releases[0] as Release;
  const ascending = releases.toSorted(compareVersions);
  const known = clusters.filter(isKnown);
  if (clusters.length === 0)
    return { rows: ascending.map((release) => rowOf(release)), supported: 'unknown' };

  // Every cluster keeps a row, or its tests or its deploy would be dropped from a green run.
  const rows = clusters.flatMap((cluster) => {
    const fitting = ascending.filter(({ minor }) =>
      isKnown(cluster) ? supports(minor, cluster, maxSkew) : known.length === 0,
    );
    return (fitting.length > 0 ? fitting : [first]).map((release) => rowOf(release, cluster));
  });
  const fits = known.every((cluster) => supports(first.minor, cluster, maxSkew));
  return { rows, supported: known.length === clusters.length ? `${fits}` : 'unknown' };
}

/** One row for each cluster. `releases[i]` is the release for `clusters[i]`. */
export function fleetMatrix(clusters: readonly ProbeResult[], releases: Release[], maxSkew: number): Matrix {
  const rows = clusters.map((cluster, index): Row => {
    const release = releases[index] as Release;
    return { ...rowOf(release, cluster), supported: matrixOf([cluster], [release], maxSkew).supported };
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
