// The rule of docs/dispatch.md. A call that uses a cluster runs a kubectl that fits the version which the server gave
// in the last five minutes. Otherwise the call has a problem, which is a warning, or under `strict` a refusal.
import { type Problem, withRelated } from '../../errors.ts';
import { type Facts, isKnown, planner, withRules } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { done, type Messages, type Plan, type Result } from '../result.ts';
import { withFailedFallback, withRenewalCommand } from '../step/messages.ts';
import type { Cluster } from '../versions/window.ts';
import type { CallFacts, Destination } from './call.ts';
import { type BestKubectl, chooseBest } from './choose-for-call.ts';
import { chooseDefault } from './default-kubectl.ts';
import * as message from './messages.ts';

type Verdict =
  { action: 'run'; kubectl: Kubectl; warning?: Problem } | { action: 'refuse'; problem: Problem };

export type CallPlan = Verdict & {
  /** The call's cluster, after any further probes. */
  cluster?: Cluster;
  /** The mirror was asked, and did not give what the call needs. Later calls can save that wait. */
  failedDownload?: Problem;
};

/** The planner for a call. `facts.clusters` holds the call's cluster, if it has a version. The plan never fails. */
export function planCall(call: CallFacts): (facts: Facts) => Plan<CallPlan> {
  return planner((facts, messages) => {
    const mayAskMirror = call.kind !== 'quick' && !call.downloadProblem;
    const best = chooseBest(
      call,
      mayAskMirror ? facts : withRules(facts, { allowDownload: false }),
      messages,
    );
    if (best.status !== 'done') return best;
    const verdict = decide(call, best.value, facts, messages);
    if (verdict.status !== 'done') return verdict;

    const { problem } = best.value;
    const failedDownload =
      problem && problem.code !== 'empty-window' ? problem : verdict.value.failedDownload;
    return done({
      ...verdict.value,
      cluster: facts.clusters.find(isKnown),
      failedDownload: mayAskMirror ? failedDownload : undefined,
    });
  });
}

function decide(call: CallFacts, best: BestKubectl, facts: Facts, messages: Messages): Result<CallPlan> {
  const problem = problemOfCall(call, best);
  // A call that needs no cluster only warns, even under `strict`.
  if (problem && facts.settings.strict && call.kind === 'uses-cluster') {
    return refuseForStrict(problem, call, facts, messages);
  }
  if (best.kubectl) {
    const lastKnown = call.versionProblem && facts.clusters.find(isKnown);
    const warning = problem && message.runningAnyway(problem, best.kubectl, lastKnown);
    return done({ action: 'run', kubectl: best.kubectl, warning });
  }

  const byDefault = chooseDefault(call, facts, messages);
  if (byDefault.status === 'pending') return byDefault;
  if (byDefault.status === 'failed') {
    const reason = byDefault.problem;
    return done({ action: 'refuse', problem: problem ? withFailedFallback(problem, reason) : reason });
  }
  const { kubectl, replaced } = byDefault.value;
  const warning = problem
    ? withRelated(message.runningDefault(problem), replaced?.warning)
    : replaced?.warning;
  return done({ action: 'run', kubectl, warning, failedDownload: replaced?.reason });
}

/** Why the call's kubectl is not known to fit, or does not read kuberc. Completion and plugins never have a problem. */
function problemOfCall(call: CallFacts, best: BestKubectl): Problem | undefined {
  if (call.kind === 'quick') return undefined;
  // After a remembered failure, the choice was made with downloads off. The remembered problem has the real cause.
  const problem =
    best.problem?.code === 'unavailable' ? (call.downloadProblem ?? best.problem) : best.problem;
  return call.kind === 'uses-cluster' && call.versionProblem
    ? withRelated(call.versionProblem, problem)
    : problem;
}

function refuseForStrict(
  problem: Problem,
  call: CallFacts,
  facts: Facts,
  messages: Messages,
): Result<Verdict> {
  // The remedy for an expired OIDC token names the default kubectl, which can renew the token.
  const renewer = problem.code === 'oidc-expired' ? chooseDefault(call, facts, messages) : undefined;
  if (renewer?.status === 'pending') return renewer;
  const kubectl = renewer?.status === 'done' ? renewer.value.kubectl : undefined;
  return done({ action: 'refuse', problem: message.refusedForStrict(withRenewalCommand(problem, kubectl)) });
}

/**
 * For a kubeconfig that changed while we chose. Plain kubectl would have gone to `before`. So if kubectl would now go
 * to another server or namespace, the call is refused, with or without `strict`.
 */
export function afterKubeconfigChanged(
  plan: CallPlan,
  before: Destination | undefined,
  now: Destination | undefined,
): CallPlan {
  const isSame = before?.server === now?.server && before?.namespace === now?.namespace;
  if (isSame || plan.action === 'refuse') return plan;
  return { action: 'refuse', problem: message.kubeconfigChanged(before, now), cluster: plan.cluster };
}
