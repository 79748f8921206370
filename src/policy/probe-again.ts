// During an upgrade, a control plane has servers of two minors behind one address. A single probe sees only one
// server.
import type { Choice } from './choose.ts';
import type { Result } from './result.ts';
import { compareVersions, formatVersion } from './version.ts';
import { type Cluster, type Server, supports } from './window.ts';

/**
 * The clusters to probe again before acting on `choice`. Say the servers are at 1.33 and 1.34, and the probe saw
 * 1.33. kubectl 1.33 fits both, but 1.32 does not. So a choice of any other minor than the probed one needs further
 * probes.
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
    // Finding a second server normally narrows the window. Only with `max-skew: 0` does it widen the window, and so
    // could rescue a failed choice.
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

/**
 * Adds the servers that further probes found to `cluster`. The cluster's `version` becomes that of its oldest
 * server.
 */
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
