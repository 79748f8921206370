import { isKnown } from '../cluster/survey.ts';
import { unique } from '../collections.ts';
import { describeMinors } from '../policy/plan.ts';
import { compareVersions, formatVersion, type Release } from '../policy/version.ts';
import { MAINTAINED_MINORS, supports, windowOf } from '../policy/window.ts';
import type { Outcome } from '../setup.ts';

export const COLUMNS = ['Cluster', 'Reported version', 'Window', 'kubectl', 'Source'];

/** One row of plain text for each cluster. */
export function tableOf({ clusters, releases, kubectls, newestMinor }: Outcome, maxSkew: number): string[][] {
  const isOld = ({ minor }: Release): boolean =>
    newestMinor !== undefined && minor <= newestMinor - MAINTAINED_MINORS;
  const offered = (kubectls.length > 0 ? kubectls.map(({ release }) => release) : releases).toSorted(
    compareVersions,
  );

  function cells(shown: readonly Release[], note = ''): string[] {
    const names = shown.map(
      (release) => formatVersion(release) + (isOld(release) ? ' (no longer patched)' : note),
    );
    const sources = kubectls.filter(({ release }) => shown.includes(release)).map(({ source }) => source);
    return [names.join(', '), unique(sources).join(', ') || 'not installed'];
  }

  if (clusters.length === 0) return [['none', '', '', ...cells(offered)]];
  return clusters.map((cluster) => {
    if (!isKnown(cluster)) return [cluster.context, 'unknown', 'unknown', ...cells(offered)];
    const fitting = offered.filter(({ minor }) => supports(minor, cluster, maxSkew));
    return [
      cluster.context || (cluster.planned ? '(upgrade stop)' : '(stated)'),
      cluster.reported,
      describeMinors(windowOf([cluster], maxSkew)),
      ...(fitting.length > 0 ? cells(fitting) : cells(offered, ' (unsupported)')),
    ];
  });
}
