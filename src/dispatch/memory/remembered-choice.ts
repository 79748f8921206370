// A call with the same flags, files and settings as an earlier call gets the same kubectl, without reading the
// kubeconfig. An outcome with a problem is never remembered, so its warning comes on every call.
import { stampOf } from '../../system/files.ts';
import type { Call } from '../arguments/read-call.ts';
import type { Dispatcher } from '../dispatcher.ts';
import type { Outcome } from '../outcome.ts';
import { type Expiring, proxyVariables, readEntry, writeEntry } from './memory.ts';

interface Choice extends Expiring {
  outcome: Outcome;
  /** By path: the state of each file that the choice depends on. If one has changed, the choice is made again. */
  stamps: Record<string, string>;
}

export function recallChoice(call: Call, dispatcher: Dispatcher): Outcome | undefined {
  // Tab and `--local` may also reuse the choice of a call that used the cluster. A call that uses the cluster never
  // reuses a choice that was made for Tab or `--local`, which had no probe.
  for (const kind of new Set([call.lookup ? 'uses-cluster' : call.kind, call.kind])) {
    const choice = readEntry<Choice>(dispatcher.memory, keyOf({ ...call, kind }, dispatcher));
    if (choice && Object.entries(choice.stamps).every(([path, stamp]) => stampOf(path) === stamp)) {
      return choice.outcome;
    }
  }
}

export function rememberChoice(
  call: Call,
  { outcome, until, dependsOn }: { outcome: Outcome; until: number; dependsOn: readonly string[] },
  dispatcher: Dispatcher,
): void {
  const stamps = Object.fromEntries(dependsOn.map((file) => [file, stampOf(file)]));
  writeEntry<Choice>(dispatcher.memory, keyOf(call, dispatcher), { until, outcome, stamps });
}

/** The namespace and the time limit do not affect the choice, so calls that differ only in those share it. */
function keyOf({ namespace, requestTimeoutMs, ...call }: Call, { settings, host }: Dispatcher): unknown {
  const { KUBERNETES_MASTER, KUBERNETES_SERVICE_HOST, KUBERNETES_SERVICE_PORT } = host.env;
  const servers = [KUBERNETES_MASTER, KUBERNETES_SERVICE_HOST, KUBERNETES_SERVICE_PORT];
  return ['outcome', call, settings, proxyVariables(host), servers];
}
