import { lookUp, releasesOf } from '../choice/search-mirror.ts';
import type { MirrorFacts } from '../facts.ts';
import { all, done, failed, type Messages, map, type Result } from '../result.ts';
import { versions } from '../versions/messages.ts';
import { compareVersions, formatVersion, type Release, type Version } from '../versions/version.ts';
import type { Cluster } from '../versions/window.ts';
import * as message from './messages.ts';

/**
 * The releases that an upgrade of `clusters` stops at: the newest patch of each minor, from the oldest cluster's
 * minor up to `goal`.
 */
export function planUpgrade(
  clusters: readonly Cluster[],
  goal: Version,
  mirror: MirrorFacts,
  { notes }: Messages,
): Result<Release[]> {
  const current = clusters.map(({ version }) => version);
  const [oldest] = current.toSorted(compareVersions);
  if (!oldest) return failed(message.UPGRADE_NEEDS_CLUSTER);
  const ahead = current.find((version) =>
    goal.patch === undefined ? version.minor > goal.minor : compareVersions(version, goal) > 0,
  );
  if (ahead) return failed(message.downgrade(ahead, goal));

  // The goal is asked for first, so that a slip such as 1.350 is refused after one request, not after hundreds.
  const { minor, patch } = goal;
  const last = patch === undefined ? newestOf(minor, mirror) : lookUp({ minor, patch }, mirror);
  if (last.status !== 'done') return last;
  if (!last.value) return failed(message.stopNotPublished(goal, goal));

  const minors = Array.from({ length: minor - oldest.minor }, (_, index) => oldest.minor + index);
  const earlier = all(minors.map((each) => newestOf(each, mirror)));
  if (earlier.status !== 'done') return earlier;
  // The first minor is the one that the cluster runs now, so the mirror may lack it. Any later gap is an error.
  const gap = earlier.value.lastIndexOf(undefined);
  if (gap > 0) return failed(message.stopNotPublished({ minor: oldest.minor + gap }, goal));

  const stops = [...earlier.value, last.value]
    .filter((stop) => stop !== undefined)
    .filter((stop) => compareVersions(stop, oldest) > 0);
  notes.push(`The upgrade to ${formatVersion(goal)} stops at: ${versions(stops)}.`);
  return done(stops);
}

function newestOf(minor: number, mirror: MirrorFacts): Result<Release | undefined> {
  return map(releasesOf(minor, mirror), ([newest]) => newest);
}
