// The wording of a step's errors and longer warnings.
import { type Problem, withLead, withOutcome, withRelated } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import type { MirrorFacts, MissingCluster, Rules } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { clusterVersions, versions } from '../versions/messages.ts';
import { formatMinor, formatVersion, type Release, type Version } from '../versions/version.ts';
import type { Cluster } from '../versions/window.ts';

const SHOWN_FAILURES = 5;
const SKIP_THE_PROBE = 'To choose without a probe, set {cluster-version}.';

export function unsupported(releases: Release[], reason: Problem): Problem {
  const outcome = `Using the unsupported kubectl ${versions(releases)}, because {allow-unsupported} is set.`;
  return { ...withOutcome(reason, outcome), remedy: remedyWhenUnsupported(reason) };
}

export function remedyWhenUnsupported(reason: Problem): string {
  return reason.code === 'unavailable'
    ? reason.remedy
    : 'For a kubectl that fits, remove {allow-unsupported} and any {version}.';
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
  { maxSkew, dispatch }: Rules,
  releases: Release[],
  kubectls: Kubectl[],
): Problem {
  const { code, cause } = tooFarApart(clusters, maxSkew);
  const outcome = `Using ${versions(releases)} for them.`;
  if (dispatch && kubectls.length > 1) {
    return { code, cause, outcome, remedy: 'Call plain kubectl, which with {dispatch} follows the context.' };
  }
  return {
    code,
    cause,
    outcome,
    remedy: howToCall(kubectls),
    workflowHint: kubectls.length > 1 ? 'With {dispatch}, plain kubectl follows the context.' : undefined,
  };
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
  cause: 'No kubeconfig names a cluster.',
  remedy: 'Set {kubeconfig}, {cluster-version} or {version}.',
  workflowHint: 'If a later step logs in, move this step after it, or use {dispatch} without {fallback}.',
};

export const NO_FALLBACK = 'Stopping, because {fallback} is fail.';

/**
 * One problem for several failed probes. The first failure comes with `outcome`, and the next few follow on lines
 * of their own.
 */
function probesFailed(failures: Problem[], outcome: string): Problem {
  const [first, ...related] = failures.slice(0, SHOWN_FAILURES) as [Problem, ...Problem[]];
  const more = failures.length - SHOWN_FAILURES;
  if (more > 0) related.push({ code: 'probe', cause: `${more} more contexts failed.`, remedy: '' });
  return { ...withOutcome(first, outcome), related };
}

function orSkipTheProbe(problem: Problem): Problem {
  return { ...problem, remedy: `${problem.remedy} ${SKIP_THE_PROBE}` };
}

export function answersNeeded(failures: Problem[], { fallback }: Rules): Problem {
  const outcome = fallback === 'fail' ? NO_FALLBACK : 'Stopping, because {upgrade-to} needs that version.';
  return orSkipTheProbe(probesFailed(failures, outcome));
}

export const STOPPING_FOR_STRICT = 'Stopping, because {strict} is set.';

/**
 * Under `strict`, we would refuse the kubectl call that renews an OIDC token. So tell the user to run the default
 * kubectl by its path.
 */
export function withRenewalCommand(problem: Problem, defaultKubectl: Kubectl | undefined): Problem {
  if (problem.code !== 'oidc-expired' || !defaultKubectl) return problem;
  const advice = `Under {strict}, plain kubectl would be refused, so run "${defaultKubectl.path} version" with the same kubeconfig and context.`;
  return { ...problem, remedy: `${problem.remedy} ${advice}` };
}

export function strictNeedsAnswers(failures: Problem[]): Problem {
  return probesFailed(failures, STOPPING_FOR_STRICT);
}

export function strictNeedsCluster(missing: MissingCluster | undefined): Problem {
  const noCluster: Problem = {
    ...NO_CLUSTER,
    remedy: 'Set {kubeconfig} or {cluster-version}.',
    workflowHint: 'If a later step logs in, move this step after it, or set {dispatch} to true.',
  };
  return withOutcome(missing?.problem ?? noCluster, STOPPING_FOR_STRICT);
}

export function strictNeedsOneKubectl(clusters: readonly Cluster[], maxSkew: number): Problem {
  const isUpgrade = clusters.some(({ upgradeStop }) => upgradeStop);
  return {
    ...tooFarApart(clusters, maxSkew),
    outcome: STOPPING_FOR_STRICT,
    remedy: isUpgrade
      ? 'Upgrade in smaller steps, or use {fallback} fail in place of {strict}.'
      : 'Name fewer of them at a time.',
    workflowHint: 'With {dispatch}, each call gets the kubectl for its own cluster.',
  };
}

export function fallbackFailed(failures: Problem[], reason: Problem): Problem {
  return withFailedFallback(orSkipTheProbe(probesFailed(failures, '')), reason);
}

/** Combines a `problem` that made us try a fallback with the `reason` why that fallback failed too. */
export function withFailedFallback(problem: Problem, reason: Problem): Problem {
  return withRelated(
    withOutcome(problem, 'There is no kubectl to fall back to.'),
    withLead('The fallback failed', reason),
  );
}

export function someProbesFailed(clusters: number, failures: Problem[]): Problem {
  return probesFailed(
    failures,
    `Continuing with the ${clusters - failures.length} of ${clusters} clusters that answered.`,
  );
}

export function allProbesFailed(releases: Release[], reason: string, failures: Problem[]): Problem {
  const count = failures.length > 1 ? ` these ${failures.length} clusters` : '';
  const outcome = `Falling back to kubectl ${versions(releases.slice(0, 1))}, which may not fit${count}.`;
  const problem = orSkipTheProbe(probesFailed(failures, outcome));
  return { ...problem, details: `${problem.details ?? ''} ${reason}`.trim() };
}

export function newestMinors({ latest }: MirrorFacts): string {
  return latest?.status === 'done' && latest.value.listed
    ? `the newest minors in the mirror's list of releases, which ends at ${formatVersion(latest.value)} and may be out of date`
    : 'the three minors that Kubernetes maintains';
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
