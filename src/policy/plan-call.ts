// Finds the best kubectl for one dispatched call. call.ts then decides whether that kubectl is good enough.
import { type Problem, withOutcome, withRelated } from '../errors.ts';
import { quote } from '../text.ts';
import { type CallFacts, type CallPlan, mayAskMirror } from './call.ts';
import { type Choice, choose } from './choose.ts';
import { allowedMinors } from './constraint.ts';
import { type Facts, isKnown, planner, type Rules } from './facts.ts';
import { remedyWhenUnsupported } from './messages.ts';
import { chooseForClusters, chooseUnsupported } from './plan.ts';
import { forMinors } from './requirement.ts';
import { done, failed, type Messages, map, type Plan, type Result } from './result.ts';
import { formatMinor } from './version.ts';

/** How many minors to try on the mirror, in the search for a kubectl that reads kuberc. */
const KUBERC_MINORS_TO_TRY = 6;

const WITHOUT_KUBERC = 'To run the command without kuberc, set KUBERC=off.';

/**
 * The planner for a call. `facts.clusters` holds the call's cluster, if its version is known. The plan never fails,
 * but may have a `problem`.
 */
export function planCall(call: CallFacts): (facts: Facts) => Plan<CallPlan> {
  return planner((given, messages) => {
    const facts = mayAskMirror(call) ? given : withRules(given, { allowDownload: false });
    return call.kubercMinor
      ? planWithKuberc(call, call.kubercMinor, facts, messages)
      : planWithoutKuberc(call, facts, messages);
  });
}

/** A kubectl that fits, else the one that `allow-unsupported` takes, else the default. */
function planWithoutKuberc(call: CallFacts, facts: Facts, messages: Messages): Result<CallPlan> {
  const fitting = chooseFitting(call, undefined, facts, messages);
  if (!fitting) return done({});
  if (fitting.status !== 'failed') return planOf(fitting);
  if (call.kind !== 'uses-cluster') return done({});

  const { problem } = fitting;
  if (facts.settings.strict) return done({ problem });
  // Drop the planner's warning about the unsupported kubectl. The call prints its own warning, on every call.
  const unsupported = chooseUnsupported(problem, facts, { notes: messages.notes, warnings: [] });
  if (unsupported.status === 'failed') return done({ problem: unsupported.problem });
  return planOf(unsupported, { ...problem, remedy: remedyWhenUnsupported(problem) });
}

/**
 * An older kubectl would ignore kuberc, and so might go to another namespace, or delete without asking. Reading
 * kuberc therefore counts for more than fitting the cluster.
 */
function planWithKuberc(
  call: CallFacts,
  firstMinor: number,
  facts: Facts,
  messages: Messages,
): Result<CallPlan> {
  const fitting = chooseFitting(call, firstMinor, facts, messages);
  if (fitting && fitting.status !== 'failed') return planOf(fitting);
  const isClusterOlder = call.cluster !== undefined && call.cluster.version.minor < firstMinor;
  const misfit = call.kind === 'uses-cluster' ? fitting?.problem : undefined;
  const defaultReadsKuberc = (call.stepMinor ?? 0) >= firstMinor;
  if (defaultReadsKuberc && !isClusterOlder) return done({ problem: misfit });

  const reader = chooseReaderOfKuberc(firstMinor, isClusterOlder, facts, messages);
  if (reader.status !== 'failed') {
    return planOf(reader, misfit && isClusterOlder ? needsNewerKubectl(firstMinor, misfit) : misfit);
  }
  const rest = planWithoutKuberc(call, facts, messages);
  if (rest.status !== 'done') return rest;
  const problem = withRelated(kubercIsIgnored(firstMinor, reader.problem), rest.value.problem);
  return done({ kubectl: rest.value.kubectl, problem });
}

/**
 * Chooses a kubectl that fits the call's cluster. Gives nothing if the cluster's version is unknown. Only a call
 * that uses the cluster may download.
 */
function chooseFitting(
  { kind }: CallFacts,
  kubercMinor: number | undefined,
  facts: Facts,
  messages: Messages,
): Result<Choice> | undefined {
  const [cluster] = facts.clusters.filter(isKnown);
  const allowDownload = facts.settings.allowDownload && kind === 'uses-cluster';
  const onlyFitting = withRules(facts, { allowDownload, allowUnsupported: false });
  return cluster && chooseForClusters([{ ...cluster, kubercMinor }], onlyFitting, messages);
}

/**
 * Chooses a kubectl that reads kuberc. For a cluster that is older than kuberc, the lowest such minor is the
 * nearest. Otherwise the newest local kubectl is preferred.
 */
function chooseReaderOfKuberc(
  firstMinor: number,
  isClusterOlder: boolean,
  facts: Facts,
  messages: Messages,
): Result<Choice> {
  const { settings } = facts;
  const newestFirst = allowedMinors(settings.constraint).filter((minor) => minor >= firstMinor);
  if (newestFirst.length === 0) {
    return failed({
      code: 'empty-window',
      cause: `{version} ${quote(settings.constraint.text)} allows no such kubectl.`,
      remedy: 'Remove or change {version} or {version-file}.',
    });
  }
  const oldestFirst = newestFirst.toReversed().slice(0, KUBERC_MINORS_TO_TRY);
  const preferred = isClusterOlder
    ? choose(forMinors(oldestFirst.slice(0, 1), settings), facts, messages)
    : choose(forMinors(newestFirst, settings), withRules(facts, { allowDownload: false }), messages);
  const isMissing = preferred.status === 'failed' && preferred.problem.code === 'unavailable';
  return isMissing ? choose(forMinors(oldestFirst, settings), facts, messages) : preferred;
}

function planOf(choice: Result<Choice>, problem?: Problem): Result<CallPlan> {
  return map(choice, ({ kubectls: [kubectl] }) => ({ kubectl, problem }));
}

function withRules(facts: Facts, rules: Partial<Rules>): Facts {
  return { ...facts, settings: { ...facts.settings, ...rules } };
}

function needsNewerKubectl(firstMinor: number, reason: Problem): Problem {
  return {
    ...reason,
    cause: `The command relies on kuberc, which kubectl reads only from ${formatMinor(firstMinor)}. ${reason.cause}`,
    remedy: `${reason.remedy} ${WITHOUT_KUBERC}`.trim(),
  };
}

function kubercIsIgnored(firstMinor: number, reason: Problem): Problem {
  return withOutcome(needsNewerKubectl(firstMinor, reason), 'So kuberc is ignored.');
}
