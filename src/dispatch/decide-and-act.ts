// For a call with no remembered choice: gathers the facts, lets src/policy plan, and carries the plan out.
import { cachePath, ourCaches } from '../cache/cache.ts';
import { createExecutor, type Executor } from '../install/execute.ts';
import { displayUrl } from '../net/url.ts';
import { type CallFacts, checksumForCall, type Destination } from '../policy/call/call.ts';
import { afterKubeconfigChanged, type CallPlan, planCall } from '../policy/call/plan-call.ts';
import { reportedVersions } from '../policy/versions/window.ts';
import { type Call, lookUp } from './arguments/read-call.ts';
import { findRoute } from './cluster/find-route.ts';
import { type Gathered, gatherFacts } from './cluster/gather-facts.ts';
import type { Dispatcher } from './dispatcher.ts';
import { serverFile, VERSION_MS } from './memory/memory.ts';
import { rememberChoice } from './memory/remembered-choice.ts';
import { recallFailure, rememberFailure } from './memory/remembered-failure.ts';
import { openCallSources } from './memory/shared-download.ts';
import type { Outcome } from './outcome.ts';

export async function decideAndAct(call: Call, dispatcher: Dispatcher): Promise<Outcome> {
  const executor = executorFor(dispatcher);
  const gathered = await gatherFacts(call, dispatcher, executor.checkPathEarly);
  const plan = await recheckKubeconfig(
    await makePlan(call, gathered, executor, dispatcher),
    call,
    gathered,
    dispatcher,
  );
  const outcome = outcomeOf(plan, call, gathered, dispatcher);
  if (plan.action === 'refuse') return outcome;
  if (plan.warning) dispatcher.log.warn(plan.warning);
  else remember(outcome, plan.kubectl.path, call, gathered, dispatcher);
  return outcome;
}

function executorFor(dispatcher: Dispatcher): Executor {
  return createExecutor(dispatcher.settings, dispatcher.host, dispatcher.log, openCallSources(dispatcher));
}

async function makePlan(
  { needs }: Call,
  gathered: Gathered,
  executor: Executor,
  dispatcher: Dispatcher,
): Promise<CallPlan> {
  const { stepKubectl, settings } = dispatcher;
  const { kind, cluster, versionProblem, probeAgain } = gathered;
  const downloadKey = ['download', kind, cluster?.version, needs];
  const downloadProblem = recallFailure(downloadKey, dispatcher);
  const facts: CallFacts = { kind, versionProblem, downloadProblem, ...needs, stepKubectl };

  const checksum = checksumForCall(facts, cluster !== undefined, settings);
  const { execute } =
    checksum === settings.checksum
      ? executor
      : executorFor({ ...dispatcher, settings: { ...settings, checksum } });
  const plan = await execute(planCall(facts), { clusters: cluster ? [cluster] : [], probeAgain });
  if (plan.failedDownload) rememberFailure(downloadKey, plan.failedDownload, dispatcher);
  return plan;
}

/** A probe or a download takes time, in which another terminal may switch the context. */
async function recheckKubeconfig(
  plan: CallPlan,
  { kind, lookup, namespace }: Call,
  { destination }: Gathered,
  { host, log }: Dispatcher,
): Promise<CallPlan> {
  if (kind !== 'uses-cluster' || !lookup) return plan;
  const again = lookUp(lookup.flags, host);
  if (again.stamps.join() === lookup.stamps.join()) return plan;
  const route = await findRoute(again, host, log).catch(() => undefined);
  const withFlag = (found?: Destination): Destination | undefined =>
    found && { ...found, namespace: namespace ?? found.namespace };
  return afterKubeconfigChanged(plan, withFlag(destination), withFlag(route?.destination));
}

function outcomeOf(
  plan: CallPlan,
  { lookup }: Call,
  gathered: Gathered,
  { stepKubectl }: Dispatcher,
): Outcome {
  const isRecent = gathered.kind === 'uses-cluster' && !gathered.versionProblem;
  const overrides = lookup?.flags.overrides;
  const about = {
    context: gathered.destination?.context,
    isRedirected: Boolean(overrides?.clusterName || overrides?.cluster?.server),
    server: gathered.target && displayUrl(gathered.target.connection.server),
    cluster: plan.cluster && reportedVersions(plan.cluster).join(', ') + (isRecent ? '' : ' (last known)'),
  };
  if (plan.action === 'refuse') return { ...about, result: 'refused', problem: plan.problem };
  // A call finds the step's kubectl in the cache, even if the step has just downloaded it.
  const { source } = plan.kubectl.path === stepKubectl?.path ? stepKubectl : plan.kubectl;
  const result = plan.warning ? 'warned' : isRecent && plan.cluster ? 'fitted' : 'unchecked';
  return { ...about, result, kubectl: { ...plan.kubectl, source } };
}

function remember(
  outcome: Outcome,
  path: string,
  call: Call,
  { target, until }: Gathered,
  dispatcher: Dispatcher,
): void {
  const { settings, memory, host } = dispatcher;
  // Forget the choice if a kubectl is downloaded, a cache's folder changes its mode, or the server is probed again.
  const dependsOn = ourCaches(settings.cacheDir, settings.platform, host).flatMap((cache) => [
    cache.root,
    cachePath(cache),
  ]);
  if (target) dependsOn.push(serverFile(memory.folder, target.connection));
  rememberChoice(
    call,
    { outcome, until: until ?? Date.now() + VERSION_MS, dependsOn: [path, ...dependsOn] },
    dispatcher,
  );
}
