// The wording of versions, clusters and windows in messages.
import { unique } from '../../collections.ts';
import type { Problem } from '../../errors.ts';
import { listOf, quote } from '../../text.ts';
import { type Constraint, describeConstraint } from './constraint.ts';
import { formatMinor, formatMinors, formatVersion, type Version } from './version.ts';
import {
  type Cluster,
  type Group,
  LAST_V1ALPHA1_MINOR,
  reportedVersions,
  serversOf,
  serverVersions,
} from './window.ts';

export const versions = (list: readonly Version[]): string => listOf(unique(list.map(formatVersion)));

export function versionsOfClusters(clusters: readonly Cluster[]): string {
  const stops = clusters.some(({ upgradeStop }) => upgradeStop) ? " (with the upgrade's stops)" : '';
  return versions(serverVersions(clusters)) + stops;
}

/** "1.32, 1.33 or 1.34" */
export function anyMinorOf(minors: readonly number[]): string {
  return formatMinors(minors).replace(/, ([^,]+)$/, ' or $1');
}

export function nameOfContext(context: string): string {
  return context ? `context ${quote(context)}` : 'the cluster';
}

/** Notes for a cluster whose servers differ in version, or emulate an older minor. */
export function aboutServers(cluster: Cluster): string[] {
  const name = nameOfContext(cluster.context);
  const notes: string[] = [];
  if (cluster.otherServers?.length) {
    const found = listOf(reportedVersions(cluster));
    notes.push(`The servers of ${name} differ, as during an upgrade: ${found}. kubectl must fit them all.`);
  }
  for (const { version, binaryMinor } of serversOf(cluster)) {
    if (binaryMinor === undefined) continue;
    notes.push(
      `The server of ${name} is ${formatMinor(binaryMinor)} and emulates ${formatMinor(version.minor)}, so it counts as ${formatMinor(version.minor)}.`,
    );
  }
  return notes;
}

export function aboutWindow({ clusters, minors }: Group, constraint: Constraint): string {
  const limit = constraint.text && ` and ${describeConstraint(constraint)}`;
  return `kubectl minors that fit ${versionsOfClusters(clusters)}${limit}, best first: ${minors.map(formatMinor).join(', ')}.`;
}

export function tooFarApart(clusters: readonly Cluster[], maxSkew: number): Problem {
  return {
    code: 'too-far-apart',
    cause: `No single kubectl fits ${versionsOfClusters(clusters)}: they are too far apart for {max-skew} ${maxSkew}.`,
    remedy: '',
  };
}

export function emptyWindow(clusters: readonly Cluster[], minors: number[], constraint: Constraint): Problem {
  if (minors.length > 0) {
    return {
      code: 'empty-window',
      cause: `${describeConstraint(constraint)} does not fit ${clusters.length > 1 ? 'clusters' : 'cluster'} ${versionsOfClusters(clusters)}: kubectl must be ${anyMinorOf(minors)}.`,
      remedy: `Remove or change ${constraint.isFromFile ? '{version-file}' : '{version}'}.`,
    };
  }
  if (!clusters.some(({ legacyPlugin }) => legacyPlugin)) {
    return {
      code: 'empty-window',
      cause: `No kubectl fits all the servers behind one address, which are ${versionsOfClusters(clusters)}.`,
      remedy: 'Check that the load balancer leads to one cluster only. Or set {cluster-version}.',
    };
  }
  return {
    code: 'empty-window',
    cause:
      `No kubectl fits ${versionsOfClusters(clusters)}: the credential plugin of context ${listOf(clusters.map(({ context }) => quote(context)))} ` +
      `uses v1alpha1, which ended with kubectl ${formatMinor(LAST_V1ALPHA1_MINOR)}.`,
    remedy: 'Update the plugin and write the kubeconfig again, so that its exec apiVersion is v1beta1 or v1.',
  };
}
