// Decides which kubectl one call runs, or why the call is refused. docs/warn-or-stop.md has the rule as a table.
import { Failure, orFailure, type Problem, withOutcome } from '../../errors.ts';
import { findKubectl, findUnsupported, isLackOfKubectl } from '../choice/find-kubectl.ts';
import { withFailedFallback } from '../choice/messages.ts';
import { type Destination, differenceOf } from '../destination.ts';
import { judgeFit } from '../fit.ts';
import type { Kubectl } from '../kubectl.ts';
import { withoutDownloads } from '../rules.ts';
import { allowedMinors, withoutMinors } from '../versions/constraint.ts';
import { type Cluster, outlastsUpgrade, rankedWindow } from '../versions/window.ts';
import { type Call, type CallRules, type CallWorld, type Decision, servesCall } from './call.ts';
import { type FoundKubectl, findDefault, rememberingFailure } from './default-kubectl.ts';
import { type CallVersion, findVersion } from './find-version.ts';
import { isChecked, isQuick, usesCluster } from './kind.ts';
import { type KubercLimit, obeys } from './kuberc.ts';
import * as message from './messages.ts';

export async function decideCall(call: Call, rules: CallRules, world: CallWorld): Promise<Decision> {
  const { server } = world;
  if (!server || !isChecked(call.kind)) return decideFor({}, call, rules, world);

  // A remembered version serves a read. But the job may have upgraded the cluster since, so it serves a write only
  // if the kubectl would fit all the same.
  const cluster = server.lastKnown;
  if (cluster?.remembered) {
    const decision = await decideFor({ cluster }, call, rules, world);
    // If that decision has probed again, `cluster` is no longer `remembered`, and needs no further probe.
    if (servesCall(decision, call) || !cluster.remembered) return decision;
  }
  const mayGuess = mayRunUnfit(call, rules) && call.kind !== 'set-local';
  return decideFor(await findVersion(call, server, mayGuess, rules, world), call, rules, world);
}

/** Every refusal is made here, apart from that of `recheckDestination`. */
async function decideFor(
  version: CallVersion,
  call: Call,
  rules: CallRules,
  given: CallWorld,
): Promise<Decision> {
  const { lastKnown, forbiddenPlugin } = given.server ?? {};
  const about = { cluster: version.cluster ?? lastKnown, isLastKnown: !version.cluster };
  const refuse = (problem: Problem): Decision => ({ ...about, result: 'refused', problem });
  const world = version.cluster ? given : given.forAnyKubectl();
  const limit = call.kubercLimit;

  // 1. The cluster's version is unknown, and the call may not run without it.
  if (version.problem && !mayRunUnfit(call, rules)) {
    if (forbiddenPlugin) return refuse(message.refusal(forbiddenPlugin.problem));
    return refuse(message.refusalOfUnfit('may not fit', version.problem, rules));
  }

  // 2. No kubectl both fits and obeys kuberc, and the call must obey kuberc.
  let found = await orFailure(findObeying(limit, version, call, rules, world));
  const kubercProblem = limit && found instanceof Failure && message.kubercNotObeyed(limit, found.problem);
  if (kubercProblem && mustObey(limit, call, rules)) return refuse(message.refusal(kubercProblem));
  if (kubercProblem) found = await orFailure(findBest(version, call, rules, world));

  // 3. No kubectl that fits is available, and the call may not run without one. Or there is no kubectl at all.
  let { problem } = version;
  if (version.cluster && found instanceof Failure) {
    problem = found.problem;
    if (!mayRunUnfit(call, rules)) return refuse(message.refusalOfUnfit('does not fit', problem, rules));
    found = await orFailure(findUnfit(found, call, rules, world));
  }
  if (found instanceof Failure)
    return refuse(problem ? withFailedFallback(problem, found.problem) : found.problem);

  // 4. The kubectl is too old to know that kuberc forbids the call's credential plugin, and would run that plugin.
  const { kubectl, warnings } = found;
  const { minor } = kubectl.release;
  const logsIn = usesCluster(call.kind) || call.kind === 'completion';
  if (logsIn && forbiddenPlugin && minor < forbiddenPlugin.firstMinor)
    return refuse(message.refusal(forbiddenPlugin.problem));

  if (problem) warnings.unshift(message.runningUnfit(problem, kubectl, about, rules));
  if (kubercProblem && !obeys(minor, limit) && !isQuick(call.kind))
    warnings.push(withOutcome(kubercProblem, 'So kuberc is ignored.'));
  if (warnings.length > 0) return { ...about, result: 'warned', kubectl, warnings, serves: 'none' };
  if (version.cluster) {
    const serves = outlastsUpgrade(minor, version.cluster, rules.maxSkew) ? 'all' : 'reads';
    return { ...about, result: 'fitted', kubectl, warnings, serves };
  }
  // A server that has not answered may answer the next call.
  const isSettled = !isChecked(call.kind) || !given.server;
  return { ...about, result: 'unchecked', kubectl, warnings, serves: isSettled ? 'all' : 'none' };
}

/** Whether the call runs, with a warning, if its kubectl is not known to fit. */
function mayRunUnfit({ kind }: Call, rules: CallRules): boolean {
  return judgeFit({ isKnownToFit: false, isHarmless: kind === 'read' }, rules) === 'warn';
}

/** `allow-unsupported` does not soften this. The only way out is KUBERC=off. */
function mustObey({ redirects }: KubercLimit, { kind }: Call, { strict }: CallRules): boolean {
  return kind === 'write' || (strict && usesCluster(kind)) || (redirects && !isQuick(kind));
}

/** A kubectl that fits the recent version. Without one: a kubectl for the last known version, else the default. */
async function findBest(
  { cluster, problem }: CallVersion,
  call: Call,
  rules: CallRules,
  world: CallWorld,
): Promise<FoundKubectl> {
  const findFor = (target: Cluster, limited: CallRules): Promise<Kubectl> => {
    const download = `${rankedWindow([target], limited.maxSkew, limited.constraint)}`;
    return rememberingFailure(download, mayRunUnfit(call, rules), limited, world, (each) =>
      findKubectl([target], each, world),
    );
  };
  if (cluster) return { kubectl: await findFor(cluster, rules), warnings: [] };

  // A last known version is only a guess, so no further probe looks for other servers. With no `problem`, the
  // call makes no request, and so does not wait for a download.
  const lastKnown = world.server?.lastKnown;
  const guess =
    lastKnown &&
    (await orFailure(findFor({ otherServers: [], ...lastKnown }, problem ? rules : withoutDownloads(rules))));
  return guess && !(guess instanceof Failure)
    ? { kubectl: guess, warnings: [] }
    : findDefault(call, rules, world);
}

/** Like `findBest`, among the kubectls that obey kuberc. */
async function findObeying(
  limit: KubercLimit | undefined,
  version: CallVersion,
  call: Call,
  rules: CallRules,
  world: CallWorld,
): Promise<FoundKubectl> {
  if (!limit) return findBest(version, call, rules, world);
  const { cluster } = version;
  const minors = cluster
    ? rankedWindow([cluster], rules.maxSkew, rules.constraint)
    : allowedMinors(rules.constraint);
  const ruledOut = allowedMinors(rules.constraint).filter((minor) => !obeys(minor, limit));
  if (minors.length > 0 && minors.every((minor) => ruledOut.includes(minor))) {
    throw new Failure(message.noneObeys(cluster, minors, rules));
  }
  const { stepKubectl } = rules;
  const limited = {
    ...rules,
    constraint: withoutMinors(rules.constraint, ruledOut),
    stepKubectl: stepKubectl && obeys(stepKubectl.release.minor, limit) ? stepKubectl : undefined,
  };
  return findBest(version, call, limited, world);
}

/** When no kubectl that fits is available: the one that `allow-unsupported` takes, else the default. */
async function findUnfit(
  misfit: Failure,
  call: Call,
  rules: CallRules,
  world: CallWorld,
): Promise<FoundKubectl> {
  const applies = rules.allowUnsupported && isLackOfKubectl(misfit, rules);
  const kubectl = applies ? await findUnsupported(rules, world).catch(() => undefined) : undefined;
  return kubectl ? { kubectl, warnings: [] } : findDefault(call, rules, world);
}

/**
 * For a kubeconfig that changed while we chose. Plain kubectl would have gone to `before`. So if kubectl would now go
 * to another server, user or namespace, the call is refused, whatever the settings are.
 */
export function recheckDestination(
  decision: Decision,
  before: Destination | undefined,
  now: Destination | undefined,
): Decision {
  const part = differenceOf(before, now);
  if (!part || decision.result === 'refused') return decision;
  const { cluster, isLastKnown } = decision;
  return { cluster, isLastKnown, result: 'refused', problem: message.kubeconfigChanged(part, before, now) };
}
