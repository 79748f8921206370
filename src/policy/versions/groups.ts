import { Failure } from '../../errors.ts';
import type { Constraint } from './constraint.ts';
import { emptyWindow } from './messages.ts';
import { type Cluster, type Group, rankedWindow, windowOf } from './window.ts';

/**
 * Splits `clusters` into as few groups as possible, such that one kubectl fits each group. There is only one group,
 * unless the clusters are too far apart. The first cluster's group comes first. Fails if `constraint` allows no
 * kubectl that fits.
 */
export function groupClusters(
  clusters: readonly Cluster[],
  { maxSkew, constraint }: { maxSkew: number; constraint: Constraint },
): Group[] {
  const together = windowOf(clusters, maxSkew).length > 0;
  for (const part of together ? [clusters] : clusters.map((cluster) => [cluster])) {
    if (rankedWindow(part, maxSkew, constraint).length > 0) continue;
    throw new Failure(emptyWindow(part, windowOf(part, maxSkew), constraint));
  }

  // Take the cluster whose window ends lowest, and use the last minor of that window as the pivot. All clusters
  // that accept the pivot form a group. Repeat with the rest. Each window is an unbroken run of minors, so this
  // makes the fewest groups.
  let waiting = clusters.map((cluster) => ({
    cluster,
    minors: rankedWindow([cluster], maxSkew, constraint),
  }));
  const groups: Group[] = [];
  while (waiting.length > 0) {
    const pivot = Math.min(...waiting.map(({ minors }) => Math.max(...minors)));
    const members = waiting.filter(({ minors }) => minors.includes(pivot)).map(({ cluster }) => cluster);
    const group = { clusters: members, minors: rankedWindow(members, maxSkew, constraint) };
    if (members[0] === clusters[0]) groups.unshift(group);
    else groups.push(group);
    waiting = waiting.filter(({ minors }) => !minors.includes(pivot));
  }
  return groups;
}
