// Finds a call's cluster and its version: from the memory, or from a probe.
import { problemOf } from '../errors.ts';
import type { Target } from '../kubeconfig/target.ts';
import { type CallFacts, kindWithoutContext } from '../policy/call.ts';
import { isKnown, type ProbeResult } from '../policy/facts.ts';
import { withServers } from '../policy/probe-again.ts';
import type { Server } from '../policy/window.ts';
import { probeCluster } from '../probe/clusters.ts';
import type { ProbeOptions } from '../probe/plugin.ts';
import { createProbe, type Probe, sampleServers } from '../probe/probe.ts';
import { defaultKubectl } from './default-kubectl.ts';
import type { Dispatcher } from './dispatcher.ts';
import { findTarget } from './find-target.ts';
import { isCurrent, loginDigest, proxyVariables, readServer, VERSION_MS, writeServer } from './memory.ts';
import type { Call } from './read-call.ts';
import { recallFailure, rememberFailure } from './remembered-failure.ts';

export interface Gathered extends Pick<CallFacts, 'kind' | 'cluster' | 'versionProblem'> {
  target?: Target;
  /** When the server's version has to be asked again. Absent unless the version is from the last five minutes. */
  until?: number;
  /** Looks for servers of other versions behind the same address. */
  probeAgain?(): Promise<Server[]>;
}

/**
 * The time limit for connecting to a server that has a last known version. It is short, as that version can be used
 * instead.
 */
const SHORT_CONNECT_MS = 2000;

export async function gatherFacts(call: Call, dispatcher: Dispatcher): Promise<Gathered> {
  const { kind, kubercProblem } = call;
  if (kubercProblem) return { kind, versionProblem: kubercProblem };
  try {
    const target = await findTarget(call, dispatcher.host, dispatcher.log);
    if (!target) return { kind: kindWithoutContext(call, Boolean(call.kubeconfig?.files.length)) };
    const found = await findVersion(target, call, dispatcher);
    const {
      context,
      connection: { legacyPlugin },
    } = target;
    // The stored version may come from another context of the same server, so fill in this context's own fields.
    return { ...found, kind, target, cluster: found.cluster && { ...found.cluster, context, legacyPlugin } };
  } catch (error) {
    return { kind, versionProblem: problemOf(error) };
  }
}

async function findVersion(
  target: Target,
  call: Call,
  dispatcher: Dispatcher,
): Promise<Omit<Gathered, 'kind'>> {
  const { memory, host } = dispatcher;
  const { connection } = target;
  let known = readServer(memory, connection);
  if (call.kind !== 'uses-cluster') return { cluster: known?.cluster };

  const probe = probeFor(call, known !== undefined, dispatcher);
  const askedWith = loginDigest(connection, host);
  if (!known || !isCurrent(known) || (known.askedWith ?? askedWith) !== askedWith) {
    const result = await probeUnlessTimedOut(target, probe, dispatcher);
    if (!isKnown(result)) return { cluster: known?.cluster, versionProblem: result.problem };
    known = { cluster: result, until: Date.now() + VERSION_MS, askedWith };
    writeServer(memory, connection, known);
  }

  const { cluster, until } = known;
  async function probeAgain(): Promise<Server[]> {
    const servers = await sampleServers(probe, connection);
    writeServer(memory, connection, { cluster: withServers(cluster, servers), until, askedWith });
    return servers;
  }
  return { cluster, until, probeAgain };
}

function probeFor(call: Call, hasLastKnownVersion: boolean, dispatcher: Dispatcher): Probe {
  const { settings, host, log } = dispatcher;
  const options: ProbeOptions = {
    host,
    log,
    timeoutMs: settings.timeoutMs,
    kuberc: async () => call.kuberc,
    anyKubectl: () => defaultKubectl(call, dispatcher),
  };
  const isShort = hasLastKnownVersion && !settings.strict && !settings.timeoutIsSet;
  return createProbe(options, isShort ? SHORT_CONNECT_MS : undefined);
}

/** Only a time-out is remembered. Any other failure is quick to find again, and may be gone by the next call. */
async function probeUnlessTimedOut(
  target: Target,
  probe: Probe,
  dispatcher: Dispatcher,
): Promise<ProbeResult> {
  const { context, connection } = target;
  const key = ['probe', context, connection, proxyVariables(dispatcher.host)];
  const remembered = recallFailure(key, dispatcher);
  if (remembered) return { context, problem: remembered };
  const result = await probeCluster(target, probe);
  if (!isKnown(result) && result.problem.code === 'probe-timeout')
    rememberFailure(key, result.problem, dispatcher);
  return result;
}
