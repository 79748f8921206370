// A control plane in mid-upgrade has servers of two minors behind one address, and one probe sees only one of them.
import type { Choice } from './choose.ts';
import type { Result } from './result.ts';
import { compareVersions, formatVersion } from './version.ts';
import { type Cluster, type Server, supports } from './window.ts';

/**
 * The clusters to probe again before `choice` is acted on. The minor that a probe saw fits all of a cluster's servers,
 * but the minors beside it may not.
 */
export function clustersToProbeAgain(
  clusters: readonly Cluster[],
  choice: Result<Choice>,
  maxSkew: number,
): Cluster[] {
  const probedOnce = clusters.filter(
    ({ stated, upgradeStop, otherServers }) => !stated && !upgradeStop && !otherServers,
  );
  if (choice.status === 'failed') {
    // Only with max-skew 0 can a further server widen the window.
    const needsOtherMinor = ['empty-window', 'unavailable', 'too-far-apart'].includes(choice.problem.code);
    return maxSkew === 0 && needsOtherMinor ? probedOnce : [];
  }
  const releases =
    choice.status === 'done'
      ? choice.value.releases
      : choice.steps.flatMap((step) => (step.action === 'download' ? step.releases : []));
  return probedOnce.filter((cluster) =>
    releases.some(({ minor }) => minor !== cluster.version.minor && supports(minor, cluster, maxSkew)),
  );
}

/** The cluster with what further probes found. It stays one cluster, with the version of its oldest server. */
export function withServers(cluster: Cluster, answers: readonly Server[]): Cluster {
  const distinct = new Map<string, Server>();
  for (const { version, reported, binaryMinor } of [...answers, cluster]) {
    distinct.set(`${formatVersion(version)} ${binaryMinor}`, { version, reported, binaryMinor });
  }
  const [oldest, ...otherServers] = [...distinct.values()].sort((a, b) =>
    compareVersions(a.version, b.version),
  );
  return { ...cluster, ...oldest, otherServers };
}
