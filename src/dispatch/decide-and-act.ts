// For a call with no remembered choice: gathers the facts, lets src/policy decide, and acts on the outcome.
import { cachePath, ourCaches } from '../cache/cache.ts';
import { Failure, type Problem, problemOf } from '../errors.ts';
import { createExecutor } from '../install/execute.ts';
import {
  type CallFacts,
  decideCall,
  failedDownload,
  isRefused,
  refusalFor,
  warningFor,
} from '../policy/call.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { withFailedFallback, withRenewalCommand } from '../policy/messages.ts';
import { planCall } from '../policy/plan-call.ts';
import { defaultKubectl } from './default-kubectl.ts';
import type { Dispatcher } from './dispatcher.ts';
import { gatherFacts } from './gather-facts.ts';
import { serverFile, VERSION_MS } from './memory.ts';
import type { Call } from './read-call.ts';
import { rememberChoice } from './remembered-choice.ts';
import { recallFailure, rememberFailure } from './remembered-failure.ts';
import { openCallSources } from './shared-download.ts';

/** Gives the path of the kubectl to run. */
export async function decideAndAct(call: Call, dispatcher: Dispatcher): Promise<string> {
  const { settings, memory, stepKubectl, host, log } = dispatcher;
  const { kind, cluster, versionProblem, target, until, probeAgain } = await gatherFacts(call, dispatcher);
  const downloadKey = ['download', kind, cluster?.version, call.kubercMinor];
  const facts: CallFacts = {
    kind,
    cluster,
    versionProblem,
    downloadProblem: recallFailure(downloadKey, dispatcher),
    kubercMinor: call.kubercMinor,
    stepMinor: stepKubectl?.release.minor,
  };

  const executor = createExecutor(settings, host, log, openCallSources(dispatcher));
  const plan = await executor.execute(planCall(facts), { clusters: cluster ? [cluster] : [], probeAgain });
  const downloadProblem = failedDownload(facts, plan);
  if (downloadProblem) rememberFailure(downloadKey, downloadProblem, dispatcher);

  const outcome = decideCall(facts, plan);
  if (outcome.status === 'problem') {
    if (isRefused(facts, settings)) throw await refusal(outcome.problem, call, dispatcher);
    const { path } = outcome.kubectl ?? (await fallBackToDefault(outcome.problem, call, dispatcher));
    log.warn(warningFor(outcome.problem, facts, outcome.kubectl));
    return path;
  }

  const { path } = outcome.kubectl ?? (await defaultKubectl(call, dispatcher));
  // Forget the choice if a kubectl is downloaded, a cache's folder changes its mode, or the server is probed again.
  const dependsOn = ourCaches(settings.cacheDir, settings.platform, host).flatMap((cache) => [
    cache.root,
    cachePath(cache),
  ]);
  if (target) dependsOn.push(serverFile(memory.folder, target.connection));
  rememberChoice(call, { path, until: until ?? Date.now() + VERSION_MS, dependsOn }, dispatcher);
  return path;
}

async function refusal(problem: Problem, call: Call, dispatcher: Dispatcher): Promise<Failure> {
  if (problem.code !== 'oidc-expired') return new Failure(refusalFor(problem));
  const kubectl = await defaultKubectl(call, dispatcher).catch(() => undefined);
  return new Failure(refusalFor(withRenewalCommand(problem, kubectl)));
}

async function fallBackToDefault(problem: Problem, call: Call, dispatcher: Dispatcher): Promise<Kubectl> {
  try {
    return await defaultKubectl(call, dispatcher);
  } catch (error) {
    throw new Failure(withFailedFallback(problem, problemOf(error)));
  }
}
