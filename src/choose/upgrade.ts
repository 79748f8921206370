import { Failure } from '../failure.ts';
import { upgradeMinors, upgradeStops } from '../policy/upgrade.ts';
import { formatVersion, type Release, type Version } from '../policy/version.ts';
import type { Target } from '../policy/window.ts';
import type { Supply } from './supply.ts';

/** Asks the mirror which releases an upgrade of `targets` to `goal` stops at. */
export async function planUpgrade(
  targets: readonly Target[],
  goal: Version,
  supply: Supply,
): Promise<Release[]> {
  if (targets.length === 0) {
    throw new Failure(
      'upgrade-to needs the version that the cluster has now. Set kubeconfig or cluster-version.',
    );
  }
  const clusters = targets.map(({ version }) => version);
  const minors = upgradeMinors(clusters, goal);
  const mirror = await supply.mirror();
  const { minor: last, patch } = goal;
  const exact = patch === undefined ? undefined : { minor: last, patch };
  const atGoal = !exact ? await mirror.releases(last) : (await mirror.has(exact)) ? [exact] : [];
  // A slip such as 1.350 is refused after one request, not after hundreds.
  const onTheWay = atGoal.length > 0 ? minors.slice(0, -1) : [];
  const published = new Map([[last, atGoal]]);
  await Promise.all(onTheWay.map(async (minor) => published.set(minor, await mirror.releases(minor))));
  const stops = upgradeStops(clusters, goal, (minor) => published.get(minor) ?? []);
  supply.log.info(
    `The upgrade to ${formatVersion(goal)} stops at: ${stops.map(formatVersion).join(', ') || 'none'}.`,
  );
  return stops;
}
