// Finds the cluster that kubectl will go to, by client-go's rules.
import { X509Certificate } from 'node:crypto';
import { type Fields, isFields } from '../collections.ts';
import { bestEffort, failure } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Destination } from '../policy/destination.ts';
import { isFile, refuseUnreadable, statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { readText } from '../system/read-text.ts';
import { type ClusterFlags, changesRequests, overridesOf } from './cluster-flags.ts';
import { namesOf, type Overrides, parseServer } from './connection.ts';
import { type Kubeconfig, loadKubeconfig, PATH_FIELDS } from './load.ts';
import { isPod, sourcesOf } from './sources.ts';
import { claimsOf } from './user.ts';

/** The entries that kubectl will use. They are not validated yet, and no file that they name has been read. */
export interface Route {
  config: Kubeconfig;
  context: string;
  overrides?: Overrides;
  /** Set for a pod's own cluster: the namespace of the user's context, which is not in `config`. */
  namespace?: string;
  /** Nothing names a server, so kubectl tries localhost:8080. */
  isLastResort?: boolean;
}

const LAST_RESORT = 'http://localhost:8080';

/** Returns nothing if kubectl will report an error itself, as for an unknown context. Fails if we cannot tell. */
export async function findRoute(
  files: readonly string[],
  flags: ClusterFlags,
  host: Host,
  log: Log,
): Promise<Route | undefined> {
  for (const path of files) refuseUnreadable(path, 'the kubeconfig');
  if (!files.every(statOf)) return undefined;
  const sources = files.map((path) => ({ path }));
  const config = await loadKubeconfig(sources, host, log);
  const context = flags.context ?? config.currentContext;
  const lacks = (entries: Map<string, unknown>, name = ''): boolean => name !== '' && !entries.has(name);
  if (lacks(config.context, context)) return undefined;
  // A context may name a cluster or a user that does not exist, but a flag may not.
  if (lacks(config.cluster, flags.cluster) || lacks(config.user, flags.user)) return undefined;

  const overrides = overridesOf(flags);
  const { cluster, user, namespace } = entriesOf({ config, context, overrides });
  const defaultServer = host.env.KUBERNETES_MASTER || LAST_RESORT;
  const server = cluster.server || defaultServer;

  // In a pod, kubectl takes the pod's own cluster if its settings come out exactly like those of no kubeconfig at
  // all. Credentials count only over https.
  const isPlain =
    !cluster['proxy-url'] && !cluster['disable-compression'] && !user.as && !changesRequests(flags);
  if (server === defaultServer && !/^https:/i.test(defaultServer) && isPlain && isPod(host)) {
    const pod = await loadKubeconfig(sourcesOf('in-cluster', host), host, log);
    // client-go takes no other flag for that cluster. With --insecure-skip-tls-verify, the token could go to anyone.
    const { server, token, 'certificate-authority': ca } = flags;
    const taken = overridesOf({ server, token, 'certificate-authority': ca });
    return { config: pod, context: pod.currentContext, overrides: taken, namespace };
  }
  const setBy = flags.server ? '--server' : !cluster.server && 'KUBERNETES_MASTER';
  if (setBy && !parseServer(String(server))) {
    throw failure('kubeconfig', `The value of ${setBy} is not a URL.`, 'Write it as https://host:port.');
  }
  return {
    config,
    context,
    overrides: { ...overrides, cluster: { ...overrides.cluster, server } },
    isLastResort: !cluster.server && !host.env.KUBERNETES_MASTER,
  };
}

/** The paths of the certificates, the key and the token that kubectl will read. */
export function filesOf(route: Route): [field: string, path: string][] {
  const { cluster, user } = entriesOf(route);
  const fields = Object.entries({ ...cluster, ...user });
  return fields.filter(
    (field): field is [string, string] => PATH_FIELDS.includes(field[0]) && typeof field[1] === 'string',
  );
}

export function destinationOf(route: Route): Destination {
  const { cluster, user, userName, namespace } = entriesOf(route);
  const server = parseServer(String(cluster.server))?.href.replace(/\/$/, '');
  const { command, args, env } = isFields(user.exec) ? user.exec : ({} as Fields);
  const variables = Array.isArray(env) ? env.filter(isFields).map(({ name, value }) => [name, value]) : [];
  return {
    context: route.context,
    server: JSON.stringify([server, cluster['proxy-url'], cluster['tls-server-name']]),
    user: JSON.stringify([
      userName,
      user.username,
      user.as,
      subjectsOf(user),
      command,
      args ?? [],
      variables,
    ]),
    namespace: route.namespace ?? namespace,
  };
}

/** Who a certificate and a token are for. Unlike the credentials themselves, that stays when they are renewed. */
function subjectsOf(user: Fields): unknown[] {
  const inFile = (path: unknown): string | undefined =>
    typeof path === 'string' && isFile(path) ? bestEffort(() => readText(path, 'the file')) : undefined;
  const cert =
    inFile(user['client-certificate']) ?? Buffer.from(String(user['client-certificate-data']), 'base64');
  const provider = user['auth-provider'] as { config?: Fields } | undefined;
  const token = inFile(user.tokenFile) ?? user.token ?? provider?.config?.['id-token'];
  return [bestEffort(() => new X509Certificate(cert).subject), claimsOf(String(token))?.sub];
}

type Entries = Record<'cluster' | 'user', Fields> & Record<'userName' | 'namespace', string>;

function entriesOf({ config, context, overrides }: Route): Entries {
  const { clusterName, userName } = namesOf(config, context, overrides);
  return {
    cluster: { ...config.cluster.get(clusterName), ...overrides?.cluster },
    user: { ...config.user.get(userName), ...overrides?.user },
    userName,
    namespace: String(config.context.get(context)?.namespace || 'default'),
  };
}
