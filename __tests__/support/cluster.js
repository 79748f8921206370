import { answer, serve } from './listen.js';
import { base64, ca, serverPair } from './pki.js';

export const TOKEN = 'k8s-aws-v1.c2VjcmV0LXRva2VuLTQy';

export const AUTH = {
  anyone: () => true,
  token: ({ headers }) => headers.authorization === `Bearer ${TOKEN}`,
  certificate: ({ socket }) => socket.authorized,
};

export function versionReply(gitVersion) {
  return { major: '1', minor: `${gitVersion.split('.')[1]}+`, gitVersion, platform: 'linux/amd64' };
}

/** An API server. Like a managed one, it refuses strangers unless told otherwise. `intercept` may answer first. */
export function startCluster(gitVersion = 'v1.33.5-eks-113cf36', options = {}) {
  const { auth = AUTH.token, prefix = '', pair = serverPair, plain, host, port, intercept } = options;
  const json = { 'content-type': 'application/json' };
  const tls = plain
    ? undefined
    : { cert: pair.cert, key: pair.key, ca: ca.cert, requestCert: true, rejectUnauthorized: false };
  return serve(
    (request, response) => {
      if (intercept?.(request, response)) return;
      const status = !auth(request) ? 401 : request.url.split('?')[0] === `${prefix}/version` ? 200 : 404;
      const body =
        status === 200
          ? (options.reply ?? versionReply(gitVersion))
          : { kind: 'Status', apiVersion: 'v1', status: 'Failure', code: status };
      answer(response, status, JSON.stringify(body), json);
    },
    { tls, host, port },
  );
}

/** A kubeconfig, as data, with one context for each entry: name → { url, cluster, user }. The first is current. */
export function kubeconfigOf(entries) {
  const list = Object.entries(entries);
  return {
    apiVersion: 'v1',
    kind: 'Config',
    'current-context': list[0]?.[0],
    clusters: list.map(([name, { url, cluster }]) => ({
      name,
      cluster: { server: url, 'certificate-authority-data': base64(ca.cert), ...cluster },
    })),
    users: list.map(([name, { user = { token: TOKEN } }]) => ({ name, user })),
    contexts: list.map(([name]) => ({ name, context: { cluster: name, user: name } })),
  };
}
