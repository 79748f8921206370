import { hasCode, type Problem, type ProblemCode, withLead } from '../errors.ts';
import type { Connection } from '../kubeconfig/connection.ts';
import { describeEntry, type Target } from '../kubeconfig/target.ts';
import { hasStatus, NetError, type NetErrorKind } from '../net/error.ts';
import { isBusy } from '../net/retry.ts';
import { displayUrl } from '../net/url.ts';
import { nameOfContext } from '../policy/versions/messages.ts';
import { because, listOf, quote } from '../text.ts';

const CHECK_SERVER = "Check that the kubeconfig's server is the API server itself.";

const RENEW = 'The credentials are wrong or have expired: renew them.';

const REMEDIES: Partial<Record<NetErrorKind, string>> = {
  'name-not-found': "Check the server's name. If only a private network knows it, connect first.",
  'dns-failed':
    "Check this machine's network and DNS. If only a private network knows the name, connect first.",
  'behind-proxy':
    'Check that the cluster is running, and that the proxy has a route to it. If it is still starting, set or raise {wait}.',
  refused:
    'Check that the cluster is running, and that its address and port are right from here. If it is still starting, set or raise {wait}.',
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

const CERTIFICATE_ERRORS: NetErrorKind[] = ['untrusted', 'wrong-name', 'expired'];

/** Says why a probe failed, and what to do. An error that is not a probe's or a plugin's failure is thrown again. */
export function diagnose(target: Target, error: unknown): Problem {
  const { context, connection, credential, caSource } = target;
  const lead = `Cannot read the version of ${nameOfContext(context)} (${displayUrl(connection.server)})`;
  const details = describeLogin(target);
  if (hasCode(error, 'plugin')) return { ...withLead(lead, error.problem), details };
  if (!(error instanceof NetError)) throw error;

  if (connection.needsOidcRefresh && hasStatus(error, 401, 403) && !error.redirected) {
    return {
      code: 'probe',
      cause: `${lead}: the OIDC id-token of ${describeEntry('user', target.origins.user)} has expired or is missing, so the server answered ${error.status}.`,
      remedy: 'kubectl renews the token when it uses that cluster. If that fails, log in again.',
    };
  }
  const remedy = remedyFor(connection, error);
  const code = codeFor(error);
  if (credential && hasStatus(error, 401, 403) && !error.redirected) {
    return { code, cause: because(lead, describeRefusal(target, error.status)), remedy };
  }
  return {
    code,
    cause: because(error.redirected ? `${lead} after a redirect` : lead, error.message),
    remedy,
    details:
      caSource && CERTIFICATE_ERRORS.includes(error.kind)
        ? `The CA is from ${caSource}. ${details}`
        : details,
  };
}

function codeFor(error: NetError): ProblemCode {
  if (error.kind === 'timeout') return 'probe-timeout';
  if (error.kind === 'refused') return 'probe-refused';
  return error.status === 403 && error.kind === 'status' && !error.redirected ? 'probe-forbidden' : 'probe';
}

/** The warning for a server that answered the credentials with 401, but told its version to an anonymous request. */
export function refusedCredentials(target: Target): Problem {
  return {
    code: 'probe',
    cause: because(`kubectl cannot log in to ${nameOfContext(target.context)}`, describeRefusal(target, 401)),
    outcome: 'The version was read anonymously.',
    remedy: RENEW,
  };
}

function describeRefusal({ origins: { user }, credential }: Target, status: number): string {
  const answer = status === 401 ? '401 Unauthorized' : '403 Forbidden';
  const hides =
    user.hiddenIn.length > 0 ? ` That user hides the one of the same name in ${listOf(user.hiddenIn)}.` : '';
  return `The server refused ${credential} of ${describeEntry('user', user)} with ${answer}.${hides}`;
}

function describeLogin({ origins: { user, context }, credential }: Target): string {
  if (credential) return `This context logs in with ${credential} of ${describeEntry('user', user)}.`;
  if (user.file) return `No credentials were sent for ${describeEntry('user', user)}.`;
  return context.file
    ? `The user ${quote(user.name)} of ${describeEntry('context', context)} is not defined.`
    : '';
}

function remedyFor(connection: Connection, error: NetError): string {
  const { kind, status, elsewhere } = error;
  const { server, proxy, authorization, identity, plugin, authProvider, userExists } = connection;
  const plainHttp = server.protocol === 'http:';
  if (kind === 'proxy' && proxy) return "Check the cluster's proxy-url and its credentials.";
  if (kind !== 'status') return REMEDIES[kind] ?? CHECK_SERVER;
  if (isBusy(error))
    return 'The server is busy or failing: try again later. If it is still starting, set or raise {wait}.';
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
      ? RENEW
      : 'Allow this user to GET /version (the role system:public-info-viewer). If the cluster is still starting, set or raise {wait}.';
  }
  if (plainHttp) return 'Credentials are never sent over plain http: use an https server.';
  if (!userExists) return "The context's user is not defined in the kubeconfig: correct its name.";
  if (!authProvider) return 'The user has no credentials: give it a token, a certificate or an exec plugin.';
  return authProvider === 'oidc'
    ? 'The user has no OIDC id-token, and one is never fetched: log in first.'
    : "The user's auth-provider was dropped in 1.26: get the kubeconfig again, with an exec plugin.";
}
