import { NetError, type NetProblem } from '../net/error.ts';
import { displayUrl } from '../net/url.ts';
import { quote } from '../words.ts';
import type { Access } from './kubeconfig/access.ts';
import { PluginError } from './plugin.ts';

const CHECK_SERVER = "Check that the kubeconfig's server is the API server itself, or set cluster-version.";

const REMEDIES: Partial<Record<NetProblem, string>> = {
  'name-not-found':
    "Check the server's name. If only a private network knows it, connect first, or set cluster-version.",
  refused:
    'Check that the cluster is running, and that its address and port are right from here, or set cluster-version.',
  timeout: 'If the cluster is private, connect first; if it is slow, raise timeout; or set cluster-version.',
  reset: 'Check any proxy or firewall on the way, or set cluster-version.',
  untrusted: "Put the cluster's current CA into certificate-authority-data, or get the kubeconfig again.",
  'wrong-name': 'Use one of those names as the server, or set tls-server-name to one.',
  expired: "Renew the server's certificate or its CA's, or correct this machine's clock.",
  handshake: 'It may want a client certificate, or another tls-server-name.',
  'not-tls': "Check the server's scheme and port.",
  proxy: 'Check HTTPS_PROXY and its credentials, or list the server in NO_PROXY.',
};

/** Says why a probe failed and what to do. Anything but a probe's failure is thrown on. */
export function diagnose(context: string, access: Access, error: unknown): string {
  const lead = `Cannot read the version of ${context ? `context ${quote(context)}` : 'the cluster'} (${displayUrl(access.server)})`;
  if (error instanceof PluginError) return `${lead}: ${error.message}`;
  if (!(error instanceof NetError)) throw error;
  return `${lead}: ${error.redirected ? 'after a redirect, ' : ''}${error.message}. ${remedy(access, error)}`;
}

function remedy(access: Access, { problem, status, elsewhere }: NetError): string {
  if (problem === 'proxy' && access.proxy) return "Check the cluster's proxy-url and its credentials.";
  if (problem !== 'status') return REMEDIES[problem] ?? CHECK_SERVER;
  if (status === 429 || status >= 500) {
    return 'The server is busy or unwell: try again, or set cluster-version.';
  }
  if (status === 400 && access.server.protocol === 'http:') {
    return 'If it speaks TLS, start the server with https://.';
  }
  if (status !== 401 && status !== 403) return CHECK_SERVER;
  if (elsewhere) {
    return 'Credentials never follow a redirect to another origin: make that address the server.';
  }
  if (!access.authorization && !access.identity && !access.plugin) {
    return access.server.protocol === 'http:'
      ? 'Credentials are never sent over plain http: use an https server.'
      : `The context's user ${access.whyAnonymous}, or set cluster-version.`;
  }
  return status === 401
    ? 'The credentials are wrong or have expired: renew them.'
    : 'Allow this user to GET /version (the role system:public-info-viewer), or set cluster-version.';
}
