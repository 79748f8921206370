// Finds the best kubectl for one dispatched call. plan-call.ts then decides whether that kubectl is good enough.
import { type Problem, withRelated } from '../../errors.ts';
import { type Choice, choose } from '../choice/choose.ts';
import { withFurtherProbes } from '../choice/probe-again.ts';
import { forMinors } from '../choice/requirement.ts';
import { type Facts, isKnown, withRules } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { done, failed, type Messages, map, type Result } from '../result.ts';
import { remedyWhenUnsupported } from '../step/messages.ts';
import { chooseForGroup, chooseUnsupported } from '../step/plan.ts';
import { allowedMinors, describeConstraint } from '../versions/constraint.ts';
import { groupClusters } from '../versions/groups.ts';
import type { CallFacts } from './call.ts';
import { kubercIsIgnored, needsNewerKubectl, noReaderFits, readsWrongKuberc } from './messages.ts';

export interface BestKubectl {
  /** Absent: there is no better kubectl than the default. */
  kubectl?: Kubectl;
  /** Why that kubectl does not fit the cluster, or does not read kuberc. */
  problem?: Problem;
}

/** How many minors to try on the mirror, in the search for a kubectl that reads kuberc. */
const KUBERC_MINORS_TO_TRY = 6;

export function chooseBest(call: CallFacts, facts: Facts, messages: Messages): Result<BestKubectl> {
  return call.kubercMinor
    ? chooseWithKuberc(call, call.kubercMinor, facts, messages)
    : chooseWithoutKuberc(call, facts, messages);
}

/** A kubectl that fits, else the one that `allow-unsupported` takes, else the default. */
function chooseWithoutKuberc(call: CallFacts, facts: Facts, messages: Messages): Result<BestKubectl> {
  const fitting = chooseFitting(call, 0, facts, messages);
  if (!fitting) return done({});
  if (fitting.status !== 'failed') return bestOf(fitting);
  if (call.kind !== 'uses-cluster') return done({});

  const { problem } = fitting;
  if (facts.settings.strict) return done({ problem });
  // Drop the planner's warning about the unsupported kubectl. The call prints its own warning, on every call.
  const unsupported = chooseUnsupported(problem, facts, { notes: messages.notes, warnings: [] });
  if (unsupported.status === 'failed') return done({ problem: unsupported.problem });
  return bestOf(unsupported, { ...problem, remedy: remedyWhenUnsupported(problem) });
}

/**
 * An older kubectl would ignore kuberc, and so might go to another namespace, or delete without asking. Reading
 * kuberc therefore counts for more than fitting the cluster.
 */
function chooseWithKuberc(
  call: CallFacts,
  firstMinor: number,
  facts: Facts,
  messages: Messages,
): Result<BestKubectl> {
  const fitting = chooseFitting(call, firstMinor, facts, messages);
  if (fitting && fitting.status !== 'failed') return bestOf(fitting);
  const isClusterOlder = facts.clusters.filter(isKnown).some(({ version }) => version.minor < firstMinor);
  const misfit = call.kind === 'uses-cluster' ? fitting?.problem : undefined;
  const defaultReadsKuberc = (call.stepKubectl?.release.minor ?? 0) >= firstMinor;
  if (defaultReadsKuberc && !isClusterOlder) return done({ problem: misfit });

  const reader = chooseReaderOfKuberc(firstMinor, isClusterOlder, facts, messages);
  if (reader.status !== 'failed') {
    return bestOf(reader, misfit && isClusterOlder ? needsNewerKubectl(firstMinor, misfit) : misfit);
  }
  const rest = chooseWithoutKuberc(call, facts, messages);
  if (rest.status !== 'done') return rest;
  const problem = withRelated(kubercIsIgnored(firstMinor, reader.problem), rest.value.problem);
  return done({ kubectl: rest.value.kubectl, problem });
}

/**
 * Chooses a kubectl that fits the call's cluster, from `lowestMinor` on. Gives nothing if the cluster's version is
 * unknown. Only a call that uses the cluster may download.
 */
function chooseFitting(
  { kind, wrongKubercMinor }: CallFacts,
  lowestMinor: number,
  given: Facts,
  messages: Messages,
): Result<Choice> | undefined {
  const cluster = given.clusters.find(isKnown);
  if (!cluster) return undefined;
  const facts = kind === 'uses-cluster' ? given : withRules(given, { allowDownload: false });
  return withFurtherProbes([cluster], facts.settings, messages, (held) => {
    const groups = groupClusters([cluster], facts.settings);
    if (groups.status !== 'done') return groups;
    const minors = groups.value
      .flatMap((group) => group.minors)
      .filter((minor) => minor >= lowestMinor && minor !== wrongKubercMinor);
    if (minors.length === 0)
      return failed(
        wrongKubercMinor ? readsWrongKuberc(wrongKubercMinor) : noReaderFits(lowestMinor, cluster),
      );
    return chooseForGroup({ clusters: [cluster], minors }, facts, held);
  });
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
      cause: `${describeConstraint(settings.constraint)} allows no such kubectl.`,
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

function bestOf(choice: Result<Choice>, problem?: Problem): Result<BestKubectl> {
  return map(choice, ({ kubectls: [kubectl] }) => ({ kubectl, problem }));
}
