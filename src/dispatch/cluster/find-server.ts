// Finds the API server that a call goes to, and the ways to learn its version.

import { once } from '../../collections.ts';
import { Failure, hasCode, type Problem, problemOf, withLead } from '../../errors.ts';
import type { Connection } from '../../kubeconfig/connection.ts';
import { checkPluginPolicy } from '../../kubeconfig/kuberc.ts';
import { filesOf, findRoute, type Route } from '../../kubeconfig/route.ts';
import { type Target, targetOf } from '../../kubeconfig/target.ts';
import type { CallServer } from '../../policy/call/call.ts';
import { firstMinorForPluginPolicy } from '../../policy/call/kuberc.ts';
import { addServers } from '../../policy/choice/probe-again.ts';
import { type Cluster, isKnown, type Server } from '../../policy/versions/window.ts';
import { refuseUnreadable } from '../../system/files.ts';
import type { Host } from '../../system/host.ts';
import type { Lookup, ParsedCall } from '../arguments/read-call.ts';
import type { Dispatcher } from '../dispatcher.ts';
import {
  isCurrent,
  loginDigest,
  proxyVariables,
  readServer,
  recallFailure,
  rememberFailure,
  rememberVersion,
} from '../memory/memory.ts';
import { askKubectl } from './ask-kubectl.ts';
import { probeForCall } from './probe-for-call.ts';

export interface FoundServer {
  /** Absent if the command needs no cluster, or if kubectl will stop with an error of its own. */
  server?: CallServer;
  route?: Route;
  target?: Target;
  probeAgain?(): Promise<Server[]>;
}

export async function findServer(call: ParsedCall, dispatcher: Dispatcher): Promise<FoundServer> {
  const { lookup, problem, doubt } = call;
  const { host, log } = dispatcher;
  if (!lookup) return {};
  const routeOf = ({ files, flags }: Lookup): Promise<Route | undefined> =>
    findRoute(files, flags, host, log);
  function targetFor(route: Route | undefined): Target | undefined {
    if (!route) return undefined;
    for (const [field, path] of filesOf(route)) refuseUnreadable(path, `the ${field}`);
    return targetOf(route.config, route.context, log, route.overrides);
  }

  let route: Route | undefined;
  try {
    route = await routeOf(lookup);
    if (problem) throw new Failure(problem);
    const target = targetFor(route);
    for (const other of doubt?.lookups ?? []) {
      const isSame =
        JSON.stringify(targetFor(await routeOf(other))?.connection) === JSON.stringify(target?.connection);
      if (doubt && !isSame) throw new Failure(doubt.problem);
    }
    return target ? { route, target, ...reachable(target, call, dispatcher, route) } : {};
  } catch (error) {
    // kubectl may read a kubeconfig that we cannot. But it is not asked about a pipe, or if an unknown flag matters.
    const mayAsk = !problem && !doubt && !hasCode(error, 'only-for-kubectl');
    const server: CallServer = {
      forbiddenPlugin: possiblyForbidden(problemOf(error), call),
      probe: () => Promise.reject(new Failure(problemOf(error))),
      askWith: mayAsk
        ? (kubectl) => askKubectl(kubectl, lookup, undefined, dispatcher).then(withoutContext)
        : undefined,
    };
    return { route, server };
  }
}

function withoutContext(server: Server | undefined): Cluster | undefined {
  return server && { ...server, context: '' };
}

/** For a call whose kubeconfig we have understood. */
function reachable(target: Target, call: ParsedCall, dispatcher: Dispatcher, route?: Route): FoundServer {
  const { settings, memory, host } = dispatcher;
  const { context, connection } = target;
  const own = { context, legacyPlugin: connection.legacyPlugin };
  let known = readServer(memory, connection);
  const askedWith = loginDigest(connection, host);
  const isRecent = known && isCurrent(known) && (known.askedWith ?? askedWith) === askedWith;
  const prober = once(() => probeForCall(target, call, dispatcher));

  function remember(server: Server): Cluster {
    const cluster = { ...server, ...own };
    known = rememberVersion(memory, connection, cluster, host);
    return cluster;
  }

  /** Only a time-out is remembered. Any other failure is quick to find again, and may be gone by the next call. */
  async function probe(noRetries: boolean): Promise<Cluster> {
    const requestTimeout = call.lookup?.flags['request-timeout'];
    const key = ['probe', context, connection, proxyVariables(host), requestTimeout, settings];
    const earlier = noRetries ? recallFailure(memory, key) : undefined;
    const result = earlier ? { context, problem: earlier } : await prober().probe(noRetries);
    if (isKnown(result)) return remember(result);
    if (!earlier && result.problem.code === 'probe-timeout') rememberFailure(memory, key, result.problem);
    throw new Failure(result.problem);
  }

  async function probeAgain(): Promise<Server[]> {
    const servers = await prober().sample();
    if (known && servers.length > 0) {
      const cluster = addServers({ ...known.cluster, remembered: known.cluster === stored }, servers);
      rememberVersion(memory, connection, cluster, host);
    }
    return servers;
  }

  const stored = known?.cluster;
  const server: CallServer = {
    // The stored version may come from another context of the same server, so fill in this context's own fields.
    lastKnown: stored && { ...stored, ...own, remembered: isRecent },
    isLastResort: route?.isLastResort,
    forbiddenPlugin: forbidden(connection, call, host),
    probe,
    async askWith(kubectl) {
      const answer = await askKubectl(kubectl, call.lookup as Lookup, connection.plugin, dispatcher);
      return answer && remember(answer);
    },
  };
  return { server, probeAgain };
}

function forbidden(
  { plugin }: Connection,
  { kuberc }: ParsedCall,
  host: Host,
): CallServer['forbiddenPlugin'] {
  try {
    if (plugin && kuberc) checkPluginPolicy(kuberc, plugin.command, host);
  } catch (error) {
    return { problem: problemOf(error), firstMinor: firstMinorForPluginPolicy(kuberc) };
  }
}

/** For a call whose user we do not know, because of `problem`. */
function possiblyForbidden(problem: Problem, { kuberc }: ParsedCall): CallServer['forbiddenPlugin'] {
  if (!kuberc || kuberc.pluginPolicy === 'AllowAll') return undefined;
  const lead = 'kuberc limits credential plugins, and we cannot tell whether this call would run one';
  return { problem: withLead(lead, problem), firstMinor: firstMinorForPluginPolicy(kuberc) };
}
