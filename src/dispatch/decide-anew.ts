// For a call with no remembered choice: gathers the facts, lets src/policy/call decide, and remembers the result.
import { cachePath, ourCaches } from '../cache/cache.ts';
import { destinationOf, filesOf, findRoute, type Route } from '../kubeconfig/route.ts';
import { displayUrl } from '../net/url.ts';
import type { Decision } from '../policy/call/call.ts';
import { decideCall, recheckDestination } from '../policy/call/decide.ts';
import { usesCluster } from '../policy/call/kind.ts';
import type { Destination } from '../policy/destination.ts';
import { reportedVersions } from '../policy/versions/window.ts';
import { lookUp, type ParsedCall } from './arguments/read-call.ts';
import { openCallWorld } from './call-world.ts';
import { findServer } from './cluster/find-server.ts';
import type { Dispatcher, Outcome } from './dispatcher.ts';
import { isCurrent, readServer, serverFile, VERSION_MS } from './memory/memory.ts';
import { rememberChoice } from './memory/remembered-choice.ts';

export async function decideAnew(call: ParsedCall, dispatcher: Dispatcher): Promise<Outcome> {
  const { settings, stepKubectl, memory, host } = dispatcher;
  const found = await findServer(call, dispatcher);
  const { route, target } = found;
  const decided = await decideCall(call, { ...settings, stepKubectl }, openCallWorld(found, dispatcher));
  const decision = await recheckKubeconfig(decided, call, route, dispatcher);

  const { cluster, isLastKnown } = decision;
  const outcome: Outcome = {
    ...decision,
    context: route?.context,
    isRedirected: Boolean(call.lookup?.flags.cluster || call.lookup?.flags.server),
    server: target && displayUrl(target.connection.server),
    version: cluster && reportedVersions(cluster).join(', ') + (isLastKnown ? ' (last known)' : ''),
  };
  if (outcome.result === 'refused' || outcome.serves === 'none') return outcome;

  // Forget the choice if a kubectl is downloaded, a cache's folder changes its mode, or the server is probed again.
  const caches = ourCaches(settings.cacheDir, settings.platform, host);
  const dependsOn = [outcome.kubectl.path, ...caches.flatMap((cache) => [cache.root, cachePath(cache)])];
  if (target) dependsOn.push(serverFile(memory.folder, target.connection));
  // Behind one address, other credentials may lead to another cluster.
  if (route && usesCluster(call.kind)) dependsOn.push(...filesOf(route).map(([, path]) => path));
  const known = target && readServer(memory, target.connection);
  const until = known && isCurrent(known) ? known.until : Date.now() + VERSION_MS;
  rememberChoice(call, { outcome, until, dependsOn }, dispatcher);
  return outcome;
}

/** A probe or a download takes time, in which another terminal may switch the context. */
async function recheckKubeconfig(
  decision: Decision,
  { kind, lookup, namespace }: ParsedCall,
  before: Route | undefined,
  { host, log }: Dispatcher,
): Promise<Decision> {
  if (!usesCluster(kind) || !lookup) return decision;
  const { files, flags, stamps } = lookUp(lookup.flags, host);
  if (stamps.join() === lookup.stamps.join()) return decision;
  const now = await findRoute(files, flags, host, log).catch(() => undefined);
  const withFlag = (route?: Route): Destination | undefined =>
    route && { ...destinationOf(route), ...(namespace && { namespace }) };
  return recheckDestination(decision, withFlag(before), withFlag(now));
}
