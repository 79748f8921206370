// During an upgrade, a control plane has servers of two minors behind one address. A single probe sees only one
// server.

import type { Rules } from '../facts.ts';
import { type Messages, pending, type Result } from '../result.ts';
import { aboutServers } from '../versions/messages.ts';
import { compareVersions, formatVersion } from '../versions/version.ts';
import { type Cluster, type Server, supports } from '../versions/window.ts';
import type { Choice } from './choose.ts';

/**
 * Makes a choice for `clusters`, but asks for further probes first if a second server, of another minor, could change
 * that choice. Its warnings are held back until the choice is final.
 */
export function withFurtherProbes(
  clusters: readonly Cluster[],
  { maxSkew }: Pick<Rules, 'maxSkew'>,
  messages: Messages,
  choose: (held: Messages) => Result<Choice>,
): Result<Choice> {
  messages.notes.push(...clusters.flatMap(aboutServers));
  const held: Messages = { notes: messages.notes, warnings: [] };
  const choice = choose(held);
  const contexts = clustersToProbeAgain(clusters, choice, maxSkew).map(({ context }) => context);
  if (contexts.length > 0) return pending({ action: 'probe-again', contexts });
  messages.warnings.push(...held.warnings);
  return choice;
}

/**
 * The clusters to probe again before acting on `choice`. Say the servers are at 1.33 and 1.34, and the probe saw
 * 1.33. kubectl 1.33 fits both, but 1.32 does not. So a choice of any other minor than the probed one needs further
 * probes.
 */
function clustersToProbeAgain(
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
  // A remembered version is no proof of a second server, as the cluster may have been replaced since then.
  const seen = cluster.remembered && answers.length > 0 ? answers : [...answers, cluster];
  const distinct = new Map<string, Server>();
  for (const { version, reported, binaryMinor } of seen) {
    distinct.set(`${formatVersion(version)} ${binaryMinor}`, { version, reported, binaryMinor });
  }
  const [oldest, ...otherServers] = [...distinct.values()].sort((a, b) =>
    compareVersions(a.version, b.version),
  );
  return { ...cluster, ...oldest, otherServers, remembered: undefined };
}
