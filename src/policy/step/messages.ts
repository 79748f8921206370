// The wording of a step's errors and longer warnings.
import { type Problem, withOutcome } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { withFailedFallback } from '../choice/messages.ts';
import type { Kubectl } from '../kubectl.ts';
import { nameOfContext, tooFarApart, versions } from '../versions/messages.ts';
import { formatMinor, formatVersion, type Version } from '../versions/version.ts';
import type { Cluster } from '../versions/window.ts';
import type { StepRules } from './rules.ts';

type Chosen = readonly (Pick<Kubectl, 'release'> & { path?: string })[];

const SHOWN_FAILURES = 5;

/** By the setting or the command that stops the step. */
const STOPPING = {
  strict: 'Stopping, because {strict} is set.',
  fallback: 'Stopping, because {fallback} is fail.',
  'upgrade-to': 'Stopping, because {upgrade-to} needs that version.',
  install: 'Stopping, because nothing would check the calls of a kubectl that may not fit.',
};

const versionsOf = (chosen: Chosen): string => versions(chosen.map(({ release }) => release));

export const EMPTY_KUBECONFIG: Problem = {
  code: 'no-cluster',
  cause: '{kubeconfig} is empty, as it is when a secret or a variable is missing or misspelt.',
  remedy: 'Correct the name of the secret or variable.',
  workflowHint:
    // biome-ignore lint/suspicious/noTemplateCurlyInString: It is a workflow's expression.
    "Only a job that is meant to run without that secret, such as a fork's, should write ${{ secrets.KUBECONFIG || 'auto' }}.",
};

export function noneFits(reason: Problem, { strict, allowUnsupported, constraint }: StepRules): Problem {
  if (strict) return allowUnsupported ? withOutcome(reason, STOPPING.strict) : reason;
  const isPin = reason.code === 'empty-window' && constraint.text;
  return isPin ? { ...reason, override: 'To use it anyway, set {allow-unsupported}.' } : reason;
}

export function unsupported(chosen: Chosen, reason: Problem): Problem {
  return withOutcome(
    reason,
    `Using the unsupported kubectl ${versionsOf(chosen)}, because {allow-unsupported} is set.`,
  );
}

export function defaultDoesNotFit(
  { release }: Kubectl,
  clusters: readonly Cluster[],
  reason: Problem,
): string {
  const names = clusters.map(({ context }) => nameOfContext(context)).join(', ');
  return `The default kubectl ${formatVersion(release)} does not fit ${names}, which is current now. ${reason.cause} Each call of plain kubectl is checked against its own cluster, but the binary in the kubectl-path output is not checked.`;
}

export function oneKubectlNeeded(
  clusters: readonly Cluster[],
  setting: 'strict' | 'fallback',
  { maxSkew }: StepRules,
): Problem {
  const isForUpgrade = setting === 'strict' && clusters.some(({ upgradeStop }) => upgradeStop);
  return {
    ...tooFarApart(clusters, maxSkew),
    outcome: STOPPING[setting],
    remedy: isForUpgrade
      ? 'Upgrade in smaller steps, or use {fallback} fail in place of {strict}.'
      : 'Name fewer of them at a time.',
  };
}

export function severalKubectls(
  clusters: readonly Cluster[],
  chosen: Chosen,
  { maxSkew, dispatch }: StepRules,
): Problem {
  const names = chosen.flatMap(({ release, path }) => (path ? `kubectl${formatMinor(release.minor)}` : []));
  const howToCall =
    names.length > 1 ? `Call them as ${names.join(', ')}; plain kubectl is the first cluster's.` : '';
  const remedy = dispatch ? 'Plain kubectl follows the context.' : howToCall;
  return { ...tooFarApart(clusters, maxSkew), outcome: `Using ${versionsOf(chosen)} for them.`, remedy };
}

export const EMPTY_FLEET: Problem = {
  code: 'no-cluster',
  cause: 'The fleet has no cluster.',
  remedy: 'Set {kubeconfig} and {context}, or {cluster-version}.',
};

/** `sign` is set if we have a hint why no cluster was found, such as a misspelt path. */
export function clusterNeeded(sign: Problem | undefined, setting: 'strict' | 'fallback'): Problem {
  const noCluster: Problem = {
    code: 'no-cluster',
    cause: 'No kubeconfig names a cluster.',
    remedy: 'Set {kubeconfig} or {cluster-version}.',
    workflowHint: 'If a later step logs in, move this step after it.',
  };
  return withOutcome(sign ?? noCluster, STOPPING[setting]);
}

/** One problem for several failed probes: the first with `outcome`, and the next few on lines of their own. */
function probesFailed(failures: Problem[], outcome: string): Problem {
  const [first, ...related] = failures.slice(0, SHOWN_FAILURES) as [Problem, ...Problem[]];
  const more = failures.length - SHOWN_FAILURES;
  if (more > 0) related.push({ code: 'probe', cause: `${more} more contexts failed.`, remedy: '' });
  return { ...withOutcome(first, outcome), related };
}

function orSkipTheProbe(problem: Problem): Problem {
  return { ...problem, remedy: `${problem.remedy} To choose without a probe, set {cluster-version}.` };
}

export function answersNeeded(failures: Problem[], reason: keyof typeof STOPPING): Problem {
  const override =
    reason === 'install' ? 'To install the best guess anyway, add {fallback} matrix.' : undefined;
  return { ...orSkipTheProbe(probesFailed(failures, STOPPING[reason])), override };
}

export function fallbackFailed(failures: Problem[], reason: Problem): Problem {
  return withFailedFallback(orSkipTheProbe(probesFailed(failures, '')), reason);
}

export function someProbesFailed(clusters: number, failures: Problem[]): Problem {
  return probesFailed(
    failures,
    `Continuing with the ${clusters - failures.length} of ${clusters} clusters that answered.`,
  );
}

export function allProbesFailed(failures: Problem[], chosen: Chosen, reason: string): Problem {
  const count = failures.length > 1 ? ` these ${failures.length} clusters` : '';
  const outcome = `Falling back to kubectl ${versionsOf(chosen.slice(0, 1))}, which may not fit${count}.`;
  const problem = orSkipTheProbe(probesFailed(failures, outcome));
  return { ...problem, details: `${problem.details ?? ''} ${reason}`.trim() };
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
