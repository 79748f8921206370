import type { Fields } from '../collections.ts';
import { failure } from '../errors.ts';
import type { Log } from '../log.ts';
import { parseProxy } from '../net/proxy-rules.ts';
import { certificatesIn, type Trust } from '../net/tls.ts';
import { authorizationOfUrl, parseUrl } from '../net/url.ts';
import { listOf, quote } from '../text.ts';
import { type Reader, readerOf } from './entry-reader.ts';
import type { Kubeconfig } from './load.ts';
import { LEGACY_EXEC_VERSION, readUser, type User } from './user.ts';

/** How to reach a server, and as which user. Contexts with equal connections share one probe. */
export interface Connection extends User {
  /** The server's URL, with its path prefix and without credentials. */
  server: URL;
  trust: Trust;
  proxy?: URL;
  /** The `spec.cluster` that a credential plugin with `provideClusterInfo` gets. */
  clusterInfo?: Fields;
  legacyPlugin: boolean;
  userExists: boolean;
}

/** Values from kubectl's flags, such as --cluster or --token, that override the kubeconfig. */
export interface Overrides {
  clusterName?: string;
  userName?: string;
  cluster?: Fields;
  user?: Fields;
}

/** The names of the cluster and the user that a context uses. */
export function namesOf(
  config: Kubeconfig,
  name: string,
  overrides: Overrides = {},
): { clusterName: string; userName: string } {
  const context = readerOf(config.context.get(name) ?? {}, `context ${quote(name)}`);
  return {
    clusterName: overrides.clusterName ?? context.text('cluster') ?? '',
    userName: overrides.userName ?? context.text('user') ?? '',
  };
}

/** The connection of one context. Only its own cluster and user are validated, as in kubectl. */
export function connectionOf(
  config: Kubeconfig,
  name: string,
  log: Log,
  overrides: Overrides = {},
): Connection {
  const label = `context ${quote(name)}`;
  const { clusterName, userName } = namesOf(config, name, overrides);
  if (!config.cluster.has(clusterName) && !overrides.cluster?.server) {
    throw failure(
      'kubeconfig',
      `The kubeconfig's ${label} uses the cluster ${quote(clusterName)}, which it does not define.`,
      `Add it, or correct the name. Known clusters: ${listOf([...config.cluster.keys()].map(quote))}.`,
    );
  }
  const cluster = readerOf(
    { ...config.cluster.get(clusterName), ...overrides.cluster },
    `cluster ${quote(clusterName)} of ${label}`,
  );
  // As in kubectl, a user that the kubeconfig does not define counts as a user with no credentials.
  const user = readUser(
    readerOf({ ...config.user.get(userName), ...overrides.user }, `user ${quote(userName)} of ${label}`),
    log,
  );

  const url = readServer(cluster);
  const server = baseOf(url);
  const secure = server.protocol === 'https:';
  const trust = readTrust(cluster, secure);
  // kubectl sends a user's credentials only over TLS, and runs a plugin only if the user has no token, password or
  // certificate.
  const { authorization, identity } = secure ? user : ({} as Partial<User>);
  const plugin = secure && !authorization && !identity ? user.plugin : undefined;
  return {
    server,
    trust,
    proxy: readProxy(cluster),
    authorization: authorizationOfUrl(url, log) ?? authorization,
    identity,
    plugin,
    impersonation: user.impersonation,
    authProvider: user.authProvider,
    needsOidcRefresh: secure && user.needsOidcRefresh,
    userExists: config.user.has(userName),
    clusterInfo: plugin?.provideClusterInfo ? clusterInfo(cluster, trust) : undefined,
    legacyPlugin: secure && user.plugin?.apiVersion === LEGACY_EXEC_VERSION,
  };
}

function baseOf({ origin, pathname }: URL): URL {
  return new URL(origin + pathname.replace(/\/+/g, '/').replace(/\/$/, ''));
}

function readServer(cluster: Reader): URL {
  const text = cluster.text('server');
  if (!text) throw cluster.refuse('it has no server', 'Add its URL.');
  const url = parseServer(text);
  if (!url) throw cluster.refuse('its server is not a URL', 'Write it as https://host:port.');
  return url;
}

export function parseServer(text: string): URL | undefined {
  // To kubectl, a bare host:port means plain http.
  const bare = !text.includes('://');
  const url = parseUrl(bare ? `http://${text}` : text);
  return url && /^https?:$/.test(url.protocol) && (!bare || url.pathname === '/') ? url : undefined;
}

function readTrust(cluster: Reader, secure: boolean): Trust {
  const pem = cluster.pem('certificate-authority');
  const insecure = cluster.flag('insecure-skip-tls-verify');
  const ca = pem ? certificatesIn(pem).join('\n') : undefined;
  if (secure && pem !== undefined && insecure) {
    throw cluster.refuse('it has both a certificate authority and insecure-skip-tls-verify', 'Remove one.');
  }
  if (secure && ca === '') {
    throw cluster.refuse('its certificate authority holds no PEM certificate', 'Get the kubeconfig again.');
  }
  return { ca: ca || undefined, insecure, serverName: cluster.text('tls-server-name') };
}

function readProxy(cluster: Reader): URL | undefined {
  const text = cluster.text('proxy-url');
  const proxy = text ? parseProxy(text, ['http', 'https', 'socks5']) : undefined;
  if (text && !proxy) {
    throw cluster.refuse(
      'its proxy-url is not valid',
      'Use http://, https:// or socks5://, and percent-encode a password.',
    );
  }
  return proxy;
}

function clusterInfo(cluster: Reader, { ca, insecure, serverName }: Trust): Fields {
  const extension = cluster
    .children('extensions')
    .find((item) => item.raw.name === 'client.authentication.k8s.io/exec');
  return {
    server: cluster.text('server'),
    'tls-server-name': serverName,
    'insecure-skip-tls-verify': insecure || undefined,
    'certificate-authority-data':
      ca && Buffer.from(cluster.pem('certificate-authority') ?? '').toString('base64'),
    'proxy-url': cluster.text('proxy-url'),
    'disable-compression': cluster.flag('disable-compression') || undefined,
    config: extension?.raw.extension ?? null,
  };
}
