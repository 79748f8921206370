import { Failure } from '../../errors.ts';
import { versions } from '../versions/messages.ts';
import { compareVersions, formatVersion, type Release, type Version } from '../versions/version.ts';
import type { Cluster } from '../versions/window.ts';
import type { World } from '../world.ts';
import * as message from './messages.ts';

/** The stops of an upgrade: the newest patch of each minor, from that of the oldest of `clusters` up to `goal`. */
export async function planUpgrade(
  clusters: readonly Cluster[],
  goal: Version,
  { mirror, log }: World,
): Promise<Release[]> {
  const newestOf = async (minor: number): Promise<Release | undefined> => (await mirror.releases(minor))[0];
  const current = clusters.map(({ version }) => version);
  const [oldest] = current.toSorted(compareVersions) as [Version];
  const { minor, patch } = goal;
  const ahead = current.find((version) =>
    patch === undefined ? version.minor > minor : compareVersions(version, goal) > 0,
  );
  if (ahead) throw new Failure(message.downgrade(ahead, goal));

  // The goal is asked for first, so that a slip such as 1.350 is refused after one request, not after hundreds.
  const last =
    patch === undefined ? await newestOf(minor) : (await mirror.has({ minor, patch })) && { minor, patch };
  if (!last) throw new Failure(message.stopNotPublished(goal, goal));

  const minors = Array.from({ length: minor - oldest.minor }, (_, index) => oldest.minor + index);
  const earlier = await Promise.all(minors.map(newestOf));
  // The first minor is the one that the cluster runs now, so the mirror may lack it. Any later gap is an error.
  const gap = earlier.lastIndexOf(undefined);
  if (gap > 0) throw new Failure(message.stopNotPublished({ minor: oldest.minor + gap }, goal));

  const stops = [...earlier, last]
    .filter((stop) => stop !== undefined)
    .filter((stop) => compareVersions(stop, oldest) > 0);
  log.info(`The upgrade to ${formatVersion(goal)} stops at: ${versions(stops)}.`);
  return stops;
}
