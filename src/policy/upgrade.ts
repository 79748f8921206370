import { Failure } from '../failure.ts';
import { compareVersions, formatMinor, formatVersion, type Release, type Version } from './version.ts';

/** The minors that an upgrade of `clusters` passes through, from the oldest cluster's own to the goal's. */
export function upgradeMinors(clusters: readonly Version[], goal: Version): number[] {
  const ahead = clusters.find((cluster) =>
    goal.patch === undefined ? cluster.minor > goal.minor : compareVersions(cluster, goal) > 0,
  );
  if (ahead) {
    throw new Failure(
      `upgrade-to ${formatVersion(goal)} is below the cluster's ${formatVersion(ahead)}, and Kubernetes ` +
        'cannot be downgraded. Name a later version, or remove upgrade-to.',
    );
  }
  const start = Math.min(...clusters.map(({ minor }) => minor));
  return Array.from({ length: goal.minor - start + 1 }, (_, index) => start + index);
}

/** The stops of the upgrade, in order. `published` gives a minor's stable releases, newest first. */
export function upgradeStops(
  clusters: readonly Version[],
  goal: Version,
  published: (minor: number) => readonly Release[],
): Release[] {
  const [oldest = goal] = clusters.toSorted(compareVersions);
  // From the goal down, so that an unpublished goal is the fault that is named.
  const stops = upgradeMinors(clusters, goal)
    .reverse()
    .flatMap((minor) => {
      const exact = minor === goal.minor && goal.patch !== undefined;
      const stop = published(minor).find((release) => !exact || compareVersions(release, goal) === 0);
      if (stop) return compareVersions(stop, oldest) > 0 ? [stop] : [];
      // The cluster is on this minor already, so no step is skipped by passing over it.
      if (minor === oldest.minor && minor !== goal.minor) return [];
      throw new Failure(
        `Cannot plan the upgrade to ${formatVersion(goal)}: the mirror names no ` +
          `${exact ? formatVersion(goal) : `release of ${formatMinor(minor)}`}. Check that upgrade-to is ` +
          'published, and that the mirror is up to date.',
      );
    });
  return stops.reverse();
}
