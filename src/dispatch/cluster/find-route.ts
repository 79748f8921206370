// Finds the cluster that kubectl will go to, by client-go's rules.
import { failure } from '../../errors.ts';
import { namesOf, type Overrides, parseServer } from '../../kubeconfig/connection.ts';
import { type Kubeconfig, loadKubeconfig } from '../../kubeconfig/load.ts';
import { isPod, sourcesOf } from '../../kubeconfig/sources.ts';
import type { Log } from '../../log.ts';
import type { Destination } from '../../policy/call/call.ts';
import { isNotUtf8, statOf } from '../../system/files.ts';
import type { Host } from '../../system/host.ts';
import type { Lookup } from '../arguments/read-call.ts';

/** The entries that kubectl will use. They are not validated yet, and no file that they name has been read. */
export interface Route {
  config: Kubeconfig;
  context: string;
  overrides: Overrides;
  /** Nothing names a server, so kubectl tries localhost:8080. */
  isLastResort: boolean;
  destination: Destination;
}

const LAST_RESORT = 'http://localhost:8080';

/**
 * Gives nothing if kubectl will stop with an error of its own, as for an unknown context. Fails if we cannot tell
 * where kubectl will go.
 */
export async function findRoute({ files, flags }: Lookup, host: Host, log: Log): Promise<Route | undefined> {
  files.forEach(refuseUnreadable);
  if (!files.every(statOf)) return undefined;
  const config = await loadKubeconfig(
    files.map((path) => ({ path })),
    host,
    log,
  );
  const { overrides } = flags;
  const context = flags.context ?? config.currentContext;
  const lacks = (entries: Map<string, unknown>, name = ''): boolean => name !== '' && !entries.has(name);
  // A context may name a cluster or a user that does not exist, but a flag may not.
  if (lacks(config.context, context)) return undefined;
  if (lacks(config.cluster, overrides.clusterName) || lacks(config.user, overrides.userName))
    return undefined;

  const { clusterName, userName } = namesOf(config, context, overrides);
  const cluster = { ...config.cluster.get(clusterName), ...overrides.cluster };
  const defaultServer = host.env.KUBERNETES_MASTER || LAST_RESORT;
  const server = cluster.server || defaultServer;
  const namespace = String(config.context.get(context)?.namespace || 'default');

  // In a pod, kubectl takes the pod's own cluster if its settings come out exactly like those of no kubeconfig at
  // all. Credentials count only over https.
  const isPlain = !cluster['proxy-url'] && !cluster['disable-compression'] && !config.user.get(userName)?.as;
  const isLikeNone = server === defaultServer && !/^https:/i.test(defaultServer) && isPlain;
  if (isLikeNone && !flags.changesRequests && isPod(host)) {
    const pod = await loadKubeconfig(sourcesOf('in-cluster', host), host, log);
    const { currentContext } = pod;
    return {
      config: pod,
      context: currentContext,
      overrides: { cluster: overrides.cluster, user: overrides.user },
      isLastResort: false,
      destination: { context: context || currentContext, server: currentContext, namespace },
    };
  }
  const setBy = overrides.cluster?.server ? '--server' : !cluster.server && 'KUBERNETES_MASTER';
  if (setBy && !parseServer(String(server))) {
    throw failure('kubeconfig', `The value of ${setBy} is not a URL.`, 'Write it as https://host:port.');
  }
  return {
    config,
    context,
    overrides: { ...overrides, cluster: { ...overrides.cluster, server } },
    isLastResort: !cluster.server && !host.env.KUBERNETES_MASTER,
    destination: {
      context,
      server: JSON.stringify([server, cluster['proxy-url'], cluster['tls-server-name']]),
      namespace,
    },
  };
}

/** Fails for a kubeconfig that kubectl can read, but we cannot. */
function refuseUnreadable(path: string): void {
  const lead = "Cannot check the cluster's version";
  if (isNotUtf8(path)) {
    throw failure(
      'kubeconfig',
      `${lead}: the path of the kubeconfig is not UTF-8.`,
      'Rename the file or its folder.',
    );
  }
  // A pipe or a device such as /dev/stdin can be read only once.
  const stats = statOf(path);
  if (stats && !stats.isFile() && !stats.isDirectory() && path !== '/dev/null') {
    throw failure(
      'kubeconfig',
      `${lead}: the kubeconfig ${path} is a pipe, which only kubectl may read.`,
      'Write the kubeconfig to a file.',
    );
  }
}
