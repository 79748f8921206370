// For a call with no remembered choice: gathers the facts, lets src/policy decide, and acts on the outcome.
import { cachePath, ourCaches } from '../cache/cache.ts';
import { Failure, problemOf } from '../errors.ts';
import { createExecutor } from '../install/execute.ts';
import { type CallFacts, decideCall, failedDownload, refusalFor, warningFor } from '../policy/call.ts';
import { withFailedFallback } from '../policy/messages.ts';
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
    const { problem } = outcome;
    if (settings.strict) throw new Failure(refusalFor(problem));
    const kubectl =
      outcome.kubectl ??
      (await defaultKubectl(call, dispatcher).catch((error: unknown) => {
        throw new Failure(withFailedFallback(problem, problemOf(error)));
      }));
    log.warn(warningFor(problem, facts, outcome.kubectl));
    return kubectl.path;
  }

  const { path } = outcome.kubectl ?? (await defaultKubectl(call, dispatcher));
  // The choice may change with a new download, a new mode of a cache's folder, or a new version from the server.
  const dependsOn = ourCaches(settings.cacheDir, settings.platform, host).flatMap((cache) => [
    cache.root,
    cachePath(cache),
  ]);
  if (target) dependsOn.push(serverFile(memory.folder, target.connection));
  rememberChoice(call, { path, until: until ?? Date.now() + VERSION_MS, dependsOn }, dispatcher);
  return path;
}
