// The wording of the planner's errors and longer warnings.
import { unique } from '../collections.ts';
import { type Problem, withContext } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { listOf, quote } from '../text.ts';
import { type Constraint, isLimited } from './constraint.ts';
import type { Facts, MirrorFacts, Rules } from './facts.ts';
import type { Kubectl } from './kubectl.ts';
import { firstBuild, formatPlatform, type Platform } from './platform.ts';
import type { Requirement } from './requirement.ts';
import {
  formatMinor,
  formatMinors,
  formatVersion,
  newestFirst,
  type Release,
  type Version,
} from './version.ts';
import { type Cluster, type Group, LAST_V1ALPHA1_MINOR, serversOf, serverVersions } from './window.ts';

const SHOWN_FAILURES = 5;
const SKIP_THE_PROBE = 'To choose without a probe, set {cluster-version}.';

export const versions = (list: readonly Version[]): string => listOf(unique(list.map(formatVersion)));

function clusterVersions(clusters: readonly Cluster[]): string {
  const stops = clusters.some(({ upgradeStop }) => upgradeStop) ? " (with the upgrade's stops)" : '';
  return versions(serverVersions(clusters)) + stops;
}

export function nameOfContext(context: string): string {
  return context ? `context ${quote(context)}` : 'the cluster';
}

/** What sets a cluster's servers apart from the usual single version. */
export function aboutServers(cluster: Cluster): string[] {
  const name = nameOfContext(cluster.context);
  const notes: string[] = [];
  if (cluster.otherServers?.length) {
    const found = listOf(serversOf(cluster).map(({ reported }) => reported));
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

export function window({ clusters, minors }: Group, { text }: Constraint): string {
  const limit = text && ` and {version} ${quote(text)}`;
  return `kubectl minors that fit ${clusterVersions(clusters)}${limit}, best first: ${minors.map(formatMinor).join(', ')}.`;
}

export function emptyWindow(clusters: readonly Cluster[], minors: number[], { text }: Constraint): Problem {
  if (minors.length > 0) {
    return {
      code: 'empty-window',
      cause: `{version} ${quote(text)} is outside the window for ${clusterVersions(clusters)}, which is ${formatMinors(minors)}.`,
      remedy: 'Remove or change {version} or {version-file}, or set {allow-unsupported} to use it anyway.',
    };
  }
  const kubercMinor = clusters[0]?.kubercMinor;
  if (kubercMinor) {
    return {
      code: 'empty-window',
      cause: `The command relies on a kuberc that kubectl reads only from ${formatMinor(kubercMinor)}, and no such kubectl fits ${clusterVersions(clusters)}.`,
      remedy: 'Write the command and its --context in full.',
    };
  }
  if (!clusters.some(({ legacyPlugin }) => legacyPlugin)) {
    return {
      code: 'empty-window',
      cause: `No kubectl fits all the servers behind one address, which are ${clusterVersions(clusters)}.`,
      remedy: 'Check that the load balancer leads to one cluster only. Or set {cluster-version}.',
    };
  }
  return {
    code: 'empty-window',
    cause:
      `No kubectl fits ${clusterVersions(clusters)}: the credential plugin of context ${listOf(clusters.map(({ context }) => quote(context)))} ` +
      `uses v1alpha1, which ended with kubectl ${formatMinor(LAST_V1ALPHA1_MINOR)}.`,
    remedy: 'Update the plugin and write the kubeconfig again, so that its exec apiVersion is v1beta1 or v1.',
  };
}

export const NO_DOWNLOADS: Problem = {
  code: 'mirror',
  cause: 'The mirror was not asked, because {allow-download} is false.',
  remedy: 'Allow downloads, or put a kubectl into {system-path} or the tool cache.',
};

export function neverBuilt(platform: Platform): Problem {
  const first = firstBuild(platform);
  return {
    code: 'mirror',
    cause: `Kubernetes has no build of kubectl for ${formatPlatform(platform)}${Number.isFinite(first) ? ` before ${formatMinor(first)}` : ''}.`,
    remedy: 'Use another machine. Or set {architecture} to amd64, if this one can emulate it.',
  };
}

export function notOnMirror(
  tried: Release[],
  reason: Problem | undefined,
  { settings, mirror }: Facts,
): Problem {
  const cause = `The mirror ${mirror.name} ${reason ? 'gave' : 'has'} none of these for ${formatPlatform(settings.platform)}: ${versions(newestFirst(tried))}.`;
  const remedy = "Check the mirror's address, and that the version is published and has been copied there.";
  return { ...(reason ? withContext(cause, reason) : { cause, remedy }), code: 'mirror' };
}

export function unavailable(
  requirement: Requirement,
  local: Kubectl[],
  reason: Problem,
  { signature }: Rules,
): Problem {
  const { clusters, minors, constraint } = requirement;
  const limit = isLimited(constraint) ? ` for {version} ${quote(constraint.text)}` : '';
  const need =
    clusters.length > 0
      ? `Cluster ${versions(clusters)} needs a kubectl in the window (${formatMinors(minors)})${limit}, and none is available.`
      : `No kubectl is available${limit}.`;
  const found = versions(local.map(({ release }) => release));
  const signed = signature === 'require' ? ', with the signature that is required' : '';
  const problem: Problem = {
    ...withContext(`${need} On this machine${signed}: ${found}.`, reason),
    code: 'unavailable',
  };
  if (!signed || reason !== NO_DOWNLOADS) return problem;
  return {
    ...problem,
    remedy:
      "Allow downloads, say from a directory that sync has filled, or give a local kubectl's digest as {checksum}.",
  };
}

export function unsupported(releases: Release[], reason: Problem): Problem {
  const result = `Using kubectl ${versions(releases)} outside the window, because {allow-unsupported} is set.`;
  return { ...withContext(result, reason), remedy: reason.code === 'unavailable' ? reason.remedy : '' };
}

export function tooFarApart(clusters: readonly Cluster[], maxSkew: number): Problem {
  return {
    code: 'too-far-apart',
    cause: `No single kubectl fits ${clusterVersions(clusters)}: they are too far apart for {max-skew} ${maxSkew}.`,
    remedy: 'Name fewer of them at a time, or set {fallback} to matrix.',
  };
}

export function severalKubectls(
  clusters: readonly Cluster[],
  maxSkew: number,
  releases: Release[],
  kubectls: Kubectl[],
): Problem {
  const { code, cause } = tooFarApart(clusters, maxSkew);
  return { code, cause: `${cause} Using ${versions(releases)} for them.`, remedy: howToCall(kubectls) };
}

export function kubectlsForUpgrade(releases: Release[], kubectls: Kubectl[]): string {
  return `The upgrade's stops need kubectl ${versions(releases)}. ${howToCall(kubectls)}`.trim();
}

function howToCall(kubectls: Kubectl[]): string {
  const names = kubectls.map(({ release }) => `kubectl${formatMinor(release.minor)}`);
  return names.length > 1 ? `Call them as ${names.join(', ')}; plain kubectl is the first cluster's.` : '';
}

export const EMPTY_FLEET: Problem = {
  code: 'no-cluster',
  cause: 'The fleet has no cluster.',
  remedy: 'Set {kubeconfig} and {context}, or {cluster-version}.',
};

export const NO_CLUSTER: Problem = {
  code: 'no-cluster',
  cause: 'There is no cluster to ask, and {fallback} is fail.',
  remedy: 'Set {kubeconfig}, {cluster-version} or {version}.',
};

function firstFailures(failures: Problem[]): Problem[] {
  const more = failures.length - SHOWN_FAILURES;
  const rest: Problem[] =
    more > 0 ? [{ code: 'probe', cause: `${more} more contexts failed.`, remedy: '' }] : [];
  return [...failures.slice(0, SHOWN_FAILURES), ...rest];
}

export function probesFailed(failures: Problem[], fallback?: Problem): Problem {
  const [first, ...related] = firstFailures(failures) as [Problem, ...Problem[]];
  if (fallback) related.push(withContext('The fallback failed too.', fallback));
  return { ...first, remedy: `${first.remedy} ${SKIP_THE_PROBE}`, related };
}

export function someProbesFailed(clusters: number, failures: Problem[]): Problem {
  const cause = `Continuing with the ${clusters - failures.length} of ${clusters} clusters that answered.`;
  return { code: 'probe', cause, remedy: '', related: firstFailures(failures) };
}

export function allProbesFailed(releases: Release[], reason: string, failures: Problem[]): Problem {
  const what = failures.length > 1 ? `the versions of ${failures.length} clusters` : "a cluster's version";
  const cause = `Could not read ${what}. Falling back to kubectl ${versions(releases.slice(0, 1))}. ${reason}`;
  return { code: 'probe', cause, remedy: SKIP_THE_PROBE, related: firstFailures(failures) };
}

export function newestMinors({ latest }: MirrorFacts): string {
  return latest?.status === 'done' && latest.value.listed
    ? `the newest minors in the mirror's list of releases, which ends at ${formatVersion(latest.value)} and may be out of date`
    : 'the maintained minors';
}

export function tooManyRows(rows: number): Problem {
  return {
    code: 'limit',
    cause: `The matrix has ${rows} rows, and GitHub runs at most ${LIMITS.matrixRows} jobs from one.`,
    remedy: 'Name fewer contexts, or use kubectl-versions.',
  };
}

export const UPGRADE_NEEDS_CLUSTER: Problem = {
  code: 'upgrade',
  cause: '{upgrade-to} needs the version that the cluster has now.',
  remedy: 'Set {kubeconfig} or {cluster-version}.',
};

export function downgrade(cluster: Version, goal: Version): Problem {
  return {
    code: 'upgrade',
    cause: `{upgrade-to} ${formatVersion(goal)} is below the cluster's ${formatVersion(cluster)}, and Kubernetes cannot be downgraded.`,
    remedy: 'Name a later version, or remove {upgrade-to}.',
  };
}

export function stopNotPublished(stop: Version, goal: Version): Problem {
  const missing = stop.patch === undefined ? `release of ${formatMinor(stop.minor)}` : formatVersion(stop);
  return {
    code: 'upgrade',
    cause: `Cannot plan the upgrade to ${formatVersion(goal)}: the mirror names no ${missing}.`,
    remedy:
      'Check that {upgrade-to} is published, that the mirror is up to date, and that its stable-1.X.txt may be read.',
  };
}
