// A call with the same flags, files and settings as an earlier call gets the same kubectl, without reading the
// kubeconfig. The decision itself says which calls it `serves`.
import { servesCall } from '../../policy/call/call.ts';
import { usesCluster } from '../../policy/call/kind.ts';
import { stampOf } from '../../system/files.ts';
import type { ParsedCall } from '../arguments/read-call.ts';
import type { Dispatcher, Outcome } from '../dispatcher.ts';
import { type Expiring, proxyVariables, readEntry, writeEntry } from './memory.ts';

interface RememberedChoice extends Expiring {
  outcome: Outcome;
  /** By path: the state of each file that the choice depends on. If one has changed, the choice is made again. */
  stamps: Record<string, string>;
}

export function recallChoice(call: ParsedCall, dispatcher: Dispatcher): Outcome | undefined {
  const { outcome, stamps = {} } =
    readEntry<RememberedChoice>(dispatcher.memory, keyOf(call, dispatcher)) ?? {};
  if (!outcome || !servesCall(outcome, call)) return undefined;
  const isUnchanged = Object.entries(stamps).every(([path, stamp]) => stampOf(path) === stamp);
  return isUnchanged ? { ...outcome, isRemembered: true } : undefined;
}

export function rememberChoice(
  call: ParsedCall,
  { outcome, until, dependsOn }: { outcome: Outcome; until: number; dependsOn: readonly string[] },
  dispatcher: Dispatcher,
): void {
  const stamps = Object.fromEntries(dependsOn.map((file) => [file, stampOf(file)]));
  writeEntry<RememberedChoice>(dispatcher.memory, keyOf(call, dispatcher), { until, outcome, stamps });
}

/** The namespace does not affect the choice, so calls that differ only in it share a key. So do reads and writes. */
function keyOf({ namespace, kind, ...call }: ParsedCall, { settings, host }: Dispatcher): unknown {
  const { KUBERNETES_MASTER, KUBERNETES_SERVICE_HOST, KUBERNETES_SERVICE_PORT } = host.env;
  const servers = [KUBERNETES_MASTER, KUBERNETES_SERVICE_HOST, KUBERNETES_SERVICE_PORT];
  return ['choice', usesCluster(kind) || kind, call, settings, proxyVariables(host), servers];
}
