// Finds a call's cluster and its version: from the memory, or from a probe.
import { Failure, problemOf } from '../../errors.ts';
import { anyKubectl } from '../../install/any-kubectl.ts';
import { type Target, targetOf } from '../../kubeconfig/target.ts';
import { type CallFacts, type Destination, kindWithoutContext } from '../../policy/call/call.ts';
import { withServers } from '../../policy/choice/probe-again.ts';
import { isKnown, type ProbeResult } from '../../policy/facts.ts';
import type { Cluster, Server } from '../../policy/versions/window.ts';
import { probeCluster } from '../../probe/clusters.ts';
import type { ProbeOptions } from '../../probe/plugin.ts';
import { createProbe, type Probe, sampleServers } from '../../probe/probe.ts';
import type { Call } from '../arguments/read-call.ts';
import type { Dispatcher } from '../dispatcher.ts';
import {
  isCurrent,
  loginDigest,
  proxyVariables,
  readServer,
  VERSION_MS,
  writeServer,
} from '../memory/memory.ts';
import { recallFailure, rememberFailure } from '../memory/remembered-failure.ts';
import { findRoute, type Route } from './find-route.ts';

export interface Gathered extends Pick<CallFacts, 'kind' | 'versionProblem'> {
  /** Absent if the cluster's version is unknown. If `versionProblem` is set, this is the last known version. */
  cluster?: Cluster;
  destination?: Destination;
  target?: Target;
  /** When the server has to be asked again. Absent if the call asks no server. */
  until?: number;
  /** Looks for servers of other versions behind the same address. */
  probeAgain?(): Promise<Server[]>;
}

/**
 * The time limit for connecting to a server that has a last known version. It is short, as that version can be used
 * instead.
 */
const SHORT_CONNECT_MS = 2000;

const RAISE_REQUEST_TIMEOUT =
  'If the cluster is private, connect first. If it is slow, raise --request-timeout.';

/** `whileProbing` starts other work, so that its time overlaps with the wait for the server. */
export async function gatherFacts(
  call: Call,
  dispatcher: Dispatcher,
  whileProbing: () => void,
): Promise<Gathered> {
  const { kind, lookup, problem } = call;
  let route: Route | undefined;
  try {
    route = lookup && (await findRoute(lookup, dispatcher.host, dispatcher.log));
    if (problem) throw new Failure(problem);
    return {
      ...(await gatherForRoute(route, call, dispatcher, whileProbing)),
      destination: route?.destination,
    };
  } catch (error) {
    return { kind, versionProblem: problemOf(error), destination: route?.destination };
  }
}

async function gatherForRoute(
  route: Route | undefined,
  call: Call,
  dispatcher: Dispatcher,
  whileProbing: () => void,
): Promise<Gathered> {
  const { host, log } = dispatcher;
  const targetFor = (each: Route | undefined): Target | undefined =>
    each && targetOf(each.config, each.context, log, each.overrides);
  const target = targetFor(route);
  for (const lookup of call.doubt?.lookups ?? []) {
    const other = targetFor(await findRoute(lookup, host, log));
    const isSame = JSON.stringify(other?.connection) === JSON.stringify(target?.connection);
    if (!isSame) return { kind: call.kind, versionProblem: call.doubt?.problem };
  }

  const withoutCluster = kindWithoutContext(
    { kind: call.kind, ...call.needs },
    Boolean(call.lookup?.files.length),
  );
  if (!target) return { kind: withoutCluster };
  const found = await findVersion(target, call, dispatcher, whileProbing);
  // Nothing listens on localhost:8080, as is usual. That may change at any time, so the next call looks again.
  if (route?.isLastResort && found.versionProblem?.code === 'probe-refused') {
    return { kind: withoutCluster, until: Date.now() };
  }
  // The stored version may come from another context of the same server, so fill in this context's own fields.
  const own = { context: target.context, legacyPlugin: target.connection.legacyPlugin };
  return { ...found, kind: call.kind, target, cluster: found.cluster && { ...found.cluster, ...own } };
}

async function findVersion(
  target: Target,
  call: Call,
  dispatcher: Dispatcher,
  whileProbing: () => void,
): Promise<Omit<Gathered, 'kind'>> {
  const { memory, host } = dispatcher;
  const { connection } = target;
  let known = readServer(memory, connection);
  if (call.kind !== 'uses-cluster') return { cluster: known?.cluster };

  const probe = probeFor(call, known !== undefined, dispatcher);
  const askedWith = loginDigest(connection, host);
  if (known && isCurrent(known) && (known.askedWith ?? askedWith) === askedWith) {
    known.cluster.remembered = true;
  } else {
    setImmediate(whileProbing);
    const result = await probeUnlessTimedOut(target, probe, call, dispatcher);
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
    showsStderr: true,
    kuberc: async () => call.kuberc,
    anyKubectl: () => anyKubectl(settings, host, log),
  };
  const isShort = hasLastKnownVersion && !settings.strict && !settings.timeoutIsSet;
  return createProbe(options, {
    connectMs: isShort ? SHORT_CONNECT_MS : undefined,
    timeoutMs: shorterLimitMs(call, dispatcher),
  });
}

/** The call's --request-timeout, if that is shorter than `timeout`. */
function shorterLimitMs({ requestTimeoutMs }: Call, { settings }: Dispatcher): number | undefined {
  return requestTimeoutMs && requestTimeoutMs < settings.timeoutMs ? requestTimeoutMs : undefined;
}

/** Only a time-out is remembered. Any other failure is quick to find again, and may be gone by the next call. */
async function probeUnlessTimedOut(
  target: Target,
  probe: Probe,
  call: Call,
  dispatcher: Dispatcher,
): Promise<ProbeResult> {
  const { context, connection } = target;
  const key = ['probe', context, connection, proxyVariables(dispatcher.host)];
  const remembered = recallFailure(key, dispatcher);
  if (remembered) return { context, problem: remembered };
  const result = await probeCluster(target, probe);
  if (isKnown(result) || result.problem.code !== 'probe-timeout') return result;
  // After a wait that this call cut short, the server may still answer a call that waits longer.
  if (shorterLimitMs(call, dispatcher))
    return { context, problem: { ...result.problem, remedy: RAISE_REQUEST_TIMEOUT } };
  rememberFailure(key, result.problem, dispatcher);
  return result;
}
