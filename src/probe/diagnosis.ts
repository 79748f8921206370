import { hasCode, type Problem, withContext } from '../errors.ts';
import type { Connection } from '../kubeconfig/connection.ts';
import { NetError, type NetErrorKind } from '../net/error.ts';
import { isBusy } from '../net/retry.ts';
import { displayUrl } from '../net/url.ts';
import { quote } from '../text.ts';

const CHECK_SERVER = "Check that the kubeconfig's server is the API server itself.";

const REMEDIES: Partial<Record<NetErrorKind, string>> = {
  'name-not-found': "Check the server's name. If only a private network knows it, connect first.",
  refused:
    'Check that the cluster is running, and that its address and port are right from here. If it is still starting, raise {wait}.',
  timeout: 'If the cluster is private, connect first. If it is slow, raise {timeout}.',
  reset: 'Check any proxy or firewall on the way.',
  untrusted: "Put the cluster's current CA into certificate-authority-data, or get the kubeconfig again.",
  'wrong-name': 'Use one of those names as the server, or set tls-server-name to one.',
  'wrong-purpose': 'kubectl may accept it, but OpenSSL does not. Issue it again for server use.',
  expired: "Renew the server's certificate or its CA's, or correct this machine's clock.",
  handshake: 'It may want a client certificate, or another tls-server-name.',
  'not-tls': "Check the server's scheme and port.",
  proxy: 'Check HTTPS_PROXY and its credentials, or list the server in NO_PROXY.',
};

/** Says why a probe failed and what to do. Anything but a probe's failure is thrown on. */
export function diagnose(context: string, connection: Connection, error: unknown): Problem {
  const lead = `Cannot read the version of ${context ? `context ${quote(context)}` : 'the cluster'} (${displayUrl(connection.server)}).`;
  if (hasCode(error, 'plugin')) return withContext(lead, error.problem);
  if (!(error instanceof NetError)) throw error;
  const cause = `${lead} ${error.redirected ? 'The request was redirected. ' : ''}${error.message}`;
  return { code: 'probe', cause, remedy: remedyFor(connection, error) };
}

function remedyFor(connection: Connection, error: NetError): string {
  const { kind, status, elsewhere } = error;
  const { server, proxy, authorization, identity, plugin, authProvider, userExists } = connection;
  const plainHttp = server.protocol === 'http:';
  if (kind === 'proxy' && proxy) return "Check the cluster's proxy-url and its credentials.";
  if (kind !== 'status') return REMEDIES[kind] ?? CHECK_SERVER;
  if (isBusy(error)) return 'The server is busy or failing: try again later, or raise {wait}.';
  if (status === 400 && plainHttp) return 'If it speaks TLS, start the server with https://.';
  if (status !== 401 && status !== 403) return CHECK_SERVER;
  if (elsewhere) {
    return 'Credentials never follow a redirect to another origin: make that address the server.';
  }
  const impersonated = connection.impersonation['impersonate-user'];
  if (status === 403 && impersonated && (authorization || identity || plugin)) {
    const name = Buffer.from(String(impersonated), 'latin1').toString();
    return `The user impersonates ${quote(name)}: give it the right to impersonate, or remove "as" from the kubeconfig.`;
  }
  if (authorization || identity || plugin) {
    return status === 401
      ? 'The credentials are wrong or have expired: renew them.'
      : 'Allow this user to GET /version (the role system:public-info-viewer). If the cluster is still starting, raise {wait}.';
  }
  if (plainHttp) return 'Credentials are never sent over plain http: use an https server.';
  if (!userExists) return "The context's user is not defined in the kubeconfig: correct its name.";
  if (!authProvider) return 'The user has no credentials: give it a token, a certificate or an exec plugin.';
  return authProvider === 'oidc'
    ? 'The user has no OIDC id-token, and one is never fetched: log in first.'
    : "The user's auth-provider was dropped in 1.26: get the kubeconfig again, with an exec plugin.";
}
