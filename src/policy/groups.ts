import type { Rules } from './facts.ts';
import * as message from './messages.ts';
import { done, failed, type Result } from './result.ts';
import { type Cluster, type Group, rankedWindow, windowOf } from './window.ts';

/**
 * Splits `clusters` into the fewest groups that one kubectl each supports: one group, unless they are too
 * far apart. The first cluster's group comes first.
 */
export function groupClusters(
  clusters: readonly Cluster[],
  rules: Pick<Rules, 'maxSkew' | 'constraint' | 'strict'>,
): Result<Group[]> {
  const { maxSkew, constraint } = rules;
  const together = windowOf(clusters, maxSkew).length > 0;
  for (const part of together ? [clusters] : clusters.map((cluster) => [cluster])) {
    if (rankedWindow(part, maxSkew, constraint).length > 0) continue;
    return failed(message.emptyWindow(part, windowOf(part, maxSkew), rules));
  }

  // Each cluster accepts an unbroken run of the allowed minors. The last minor of the run that ends first
  // supports every cluster that any other minor of that run does, so the number of groups is the smallest.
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
  return done(groups);
}
