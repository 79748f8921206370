// During an upgrade, a control plane has servers of two minors behind one address, and a single probe sees only one.
// Say the servers are at 1.33 and 1.34, and the probe saw 1.33. kubectl 1.33 fits both, but 1.32 does not. So any
// other minor than the probed one needs further probes.
import { Failure, failure, hasCode } from '../../errors.ts';
import type { Rules } from '../rules.ts';
import { groupClusters } from '../versions/groups.ts';
import { aboutWindow, tooFarApart } from '../versions/messages.ts';
import { compareVersions, formatVersion } from '../versions/version.ts';
import { type Cluster, type Group, type Server, serversOf, windowOf } from '../versions/window.ts';
import type { World } from '../world.ts';
import { forGroup, type Requirement } from './requirement.ts';

/**
 * Lets `choose` pick from the window of `clusters`. If further probes find other servers, those are added to
 * `clusters` in place, and the choice starts again.
 */
export async function chooseInWindow<T>(
  clusters: readonly Cluster[],
  rules: Rules,
  world: World,
  choose: (requirement: Requirement) => Promise<T>,
): Promise<T> {
  const seen = describeServers(clusters);
  async function findsOtherServers(some: readonly Cluster[]): Promise<boolean> {
    const probedOnce = some.filter(
      ({ stated, upgradeStop, otherServers }) => !stated && !upgradeStop && !otherServers,
    );
    await Promise.all(
      probedOnce.map(async (cluster) => addServers(cluster, await world.probeAgain(cluster.context))),
    );
    return describeServers(clusters) !== seen;
  }
  async function confirm(minor: number): Promise<void> {
    if (!(await findsOtherServers(clusters.filter(({ version }) => version.minor !== minor)))) return;
    throw failure('other-servers', 'Further probes have found other servers.', '');
  }

  try {
    if (clusters.length > 1 && windowOf(clusters, rules.maxSkew).length === 0) {
      throw new Failure(tooFarApart(clusters, rules.maxSkew));
    }
    const [group] = groupClusters(clusters, rules) as [Group];
    world.log.info(aboutWindow(group, rules.constraint));
    return await choose({ ...forGroup(group, rules), confirm });
  } catch (error) {
    // A second server normally narrows the window. With `max-skew: 0` it widens the window, which may rescue the choice.
    const mayWiden = rules.maxSkew === 0 && windowOf(clusters, 1).length > 0;
    const startsAgain = hasCode(error, 'empty-window', 'unavailable', 'too-far-apart')
      ? mayWiden && (await findsOtherServers(clusters))
      : hasCode(error, 'other-servers');
    if (!startsAgain) throw error;
    return chooseInWindow(clusters, rules, world, choose);
  }
}

/** Adds the servers that further probes found to `cluster`, whose `version` becomes that of its oldest server. */
export function addServers(cluster: Cluster, answers: readonly Server[]): Cluster {
  if (answers.length === 0) return Object.assign(cluster, { otherServers: [] });
  // A remembered version is no proof of a second server, as the cluster may have been replaced since then.
  const servers = cluster.remembered ? answers : [...answers, ...serversOf(cluster)];
  const distinct = new Map(
    servers.map(({ version, reported, binaryMinor }) => [
      keyOf({ version, binaryMinor }),
      { version, reported, binaryMinor },
    ]),
  );
  const [oldest, ...otherServers] = [...distinct.values()].sort((a, b) =>
    compareVersions(a.version, b.version),
  );
  return Object.assign(cluster, oldest, { otherServers, remembered: undefined });
}

function describeServers(clusters: readonly Cluster[]): string {
  return clusters.flatMap(serversOf).map(keyOf).join();
}

function keyOf({ version, binaryMinor }: Omit<Server, 'reported'>): string {
  return `${formatVersion(version)} ${binaryMinor}`;
}
