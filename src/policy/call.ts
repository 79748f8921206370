// The rule of docs/dispatch.md. A call that uses a cluster runs a kubectl that fits the version which the server gave
// in the last five minutes. Otherwise the call has a problem, which is a warning, or under `strict` a refusal.
import { type Problem, withOutcome, withRelated } from '../errors.ts';
import type { Rules } from './facts.ts';
import type { Kubectl } from './kubectl.ts';
import { formatVersion } from './version.ts';
import type { Cluster } from './window.ts';

export type CallKind =
  /** The command makes requests to the cluster, as `kubectl get pods` does. */
  | 'uses-cluster'
  /** The command writes a manifest but makes no request, as with `--local`. The cluster is not probed. */
  | 'no-request'
  /** Tab completion, or a plugin on PATH. A person expects an answer at once, so nothing is probed or downloaded. */
  | 'quick'
  /** A command such as `kubectl config view`, which needs no cluster. Or the kubeconfig names no cluster. */
  | 'no-cluster';

export interface CallFacts {
  kind: CallKind;
  /**
   * The server's version from the last five minutes. If `versionProblem` is set, this is only the last known
   * version.
   */
  cluster?: Cluster;
  /** Why there is no version from the last five minutes, such as a failed probe or a remembered time-out. */
  versionProblem?: Problem;
  /**
   * A download for the same cluster version failed a moment ago, with this problem. The mirror is then not asked
   * again.
   */
  downloadProblem?: Problem;
  /** If a default or an alias in kuberc applies to the command: the first minor of kubectl that reads that file. */
  kubercMinor?: number;
  /** The minor of the kubectl that the action's step installed. The command line has no step. */
  stepMinor?: number;
}

/** What the planner found for a call. */
export interface CallPlan {
  /** The best kubectl that can be had. Absent: the default kubectl. */
  kubectl?: Kubectl;
  /** Why that kubectl does not fit the cluster, or does not read kuberc. */
  problem?: Problem;
}

/** Where `kubectl` is absent, the default kubectl runs. */
export type Outcome =
  | { status: 'fits'; kubectl: Kubectl }
  | { status: 'no-cluster'; kubectl?: Kubectl }
  | { status: 'problem'; problem: Problem; kubectl?: Kubectl };

/**
 * The kind of a call whose context is missing or unknown. kubectl reports that error itself, so the call normally needs
 * no cluster. But the unknown context may come from kuberc. An older kubectl ignores kuberc and goes to the current
 * context, so a call that relies on kuberc keeps its kind.
 */
export function kindWithoutContext({ kind, kubercMinor }: CallFacts, hasKubeconfig: boolean): CallKind {
  return kind === 'quick' || (kubercMinor && hasKubeconfig) ? kind : 'no-cluster';
}

/** Completion and plugins never ask the mirror. Nor does a call whose download failed a moment ago. */
export function mayAskMirror({ kind, downloadProblem }: CallFacts): boolean {
  return kind !== 'quick' && !downloadProblem;
}

export function decideCall(call: CallFacts, { kubectl, problem: planProblem }: CallPlan): Outcome {
  if (call.kind === 'quick') return { status: 'no-cluster', kubectl };

  // If a download failure is remembered, the planner ran with downloads off. So report the remembered problem,
  // which has the real cause.
  const problem = planProblem?.code === 'unavailable' ? (call.downloadProblem ?? planProblem) : planProblem;
  if (call.kind === 'uses-cluster' && call.versionProblem) {
    return { status: 'problem', problem: withRelated(call.versionProblem, problem), kubectl };
  }
  if (problem) return { status: 'problem', problem, kubectl };
  if (call.kind === 'uses-cluster' && kubectl) return { status: 'fits', kubectl };
  return { status: 'no-cluster', kubectl };
}

/** The plan's problem, if it is worth remembering: the mirror was asked, and did not give what the call needs. */
export function failedDownload(call: CallFacts, { problem }: CallPlan): Problem | undefined {
  return mayAskMirror(call) && problem?.code !== 'empty-window' ? problem : undefined;
}

export const RUNNING_DEFAULT = 'Running the default kubectl, which may not fit the cluster.';

/** The warning for a call that goes on in spite of its problem. `kubectl` is absent if the default runs. */
export function warningFor(problem: Problem, call: CallFacts, kubectl: Kubectl | undefined): Problem {
  if (!kubectl) return withOutcome(problem, RUNNING_DEFAULT);
  const running = `Running kubectl ${formatVersion(kubectl.release)}`;
  if (!call.versionProblem || !call.cluster) return withOutcome(problem, `${running} anyway.`);
  return withOutcome(
    problem,
    `${running}, for the cluster's last known version, ${formatVersion(call.cluster.version)}.`,
  );
}

/** Whether a call with a problem is refused. A call that needs no cluster only warns, even under `strict`. */
export function isRefused({ kind }: CallFacts, { strict }: Pick<Rules, 'strict'>): boolean {
  return strict && kind === 'uses-cluster';
}

export function refusalFor(problem: Problem): Problem {
  return { ...problem, code: 'refused', outcome: 'Refusing to run kubectl, because {strict} is set.' };
}
