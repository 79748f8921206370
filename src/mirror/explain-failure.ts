// Turns a failed request to a mirror into a problem with a remedy.
import { failure, type ProblemCode } from '../errors.ts';
import type { Deadline } from '../net/deadline.ts';
import { NetError, type NetErrorKind } from '../net/error.ts';
import { isBusy, retryAfterMs } from '../net/retry.ts';
import { because } from '../text.ts';
import { isTemporary } from './backoff.ts';

const REMEDIES: Partial<Record<NetErrorKind, string>> = {
  untrusted: "Add the mirror's CA to the system's roots, or name it in NODE_EXTRA_CA_CERTS or SSL_CERT_FILE.",
  'too-large': 'Check that the mirror serves kubectl releases.',
  'wrong-name': 'Use one of those names in {mirror}.',
  'wrong-purpose': "Issue the mirror's certificate again for server use.",
  expired: "Renew the mirror's certificate, or correct this machine's clock.",
  'behind-proxy': 'Check {mirror}. If the proxy has no route to it, list it in NO_PROXY.',
  proxy: 'Check HTTPS_PROXY and its credentials, or list the mirror in NO_PROXY.',
};

/** The remedy for a 401 or a 403. `authorization` is the Authorization header that we sent to this mirror, if any. */
export function loginRemedy(authorization: string | undefined, isFirst: boolean): string {
  if (authorization?.startsWith('Bearer ')) {
    return 'We sent {mirror-token} as a Bearer token: check that it is current and may read there. If the mirror wants Basic authentication, as Nexus and many registries do, set {mirror-token} to "Basic " and the base64 of user:password.';
  }
  if (authorization)
    return 'Check that the login, from {mirror-token} or the URL, is current and may read there.';
  return isFirst
    ? 'Set {mirror-token} to a token that may read there, or to "Basic " and the base64 of user:password.'
    : "Put user:password@ into this mirror's URL, as {mirror-token} goes only to the first mirror.";
}

/** For `catch`: turns a NetError into a Failure that says "Cannot <task>: …", with a remedy. */
export function mirrorFailure(
  task: string,
  overall: Deadline,
  ifRefused: () => string,
): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof NetError)) throw error;
    throw failure(
      codeFor(error),
      because(`Cannot ${task}`, error.message),
      aboutProxy(error) + remedy(error, overall, ifRefused),
    );
  };
}

/** A proxy may be a tunnel that leads only to the cluster. The mirror's failure is then really the cluster's answer. */
export function aboutProxy({ proxy, kind }: NetError): string {
  if (!proxy || kind === 'proxy' || kind === 'behind-proxy') return '';
  return `The request went through the proxy ${proxy}. If that proxy does not lead to the mirror, list the mirror in NO_PROXY. `;
}

function codeFor(error: NetError): ProblemCode {
  if (error.kind === 'connect-timeout') return 'mirror-unreachable';
  const isDown = isTemporary(error) || ['timeout', 'refused', 'name-not-found'].includes(error.kind);
  return isDown ? 'mirror-down' : 'mirror';
}

function remedy(error: NetError, overall: Deadline, ifRefused: () => string): string {
  // Suggest `download-timeout` only if that is the limit which ran out. The 10 s limit for small files is fixed.
  if (error.kind === 'timeout' && overall.signal.aborted) {
    return 'Raise {download-timeout}, or set {mirror} to a nearer one.';
  }
  if (isBusy(error)) {
    const wait = retryAfterMs(error);
    return `${wait ? `It asks for a wait of ${Math.ceil(wait / 1000)} s. ` : ''}Try again later, or set {mirror} to another one.`;
  }
  if (error.kind === 'status' && [401, 403].includes(error.status)) {
    return error.elsewhere
      ? 'That was after a redirect to another origin, where credentials never follow: set {mirror} to that address.'
      : ifRefused();
  }
  return (
    REMEDIES[error.kind] ??
    'Check {mirror}, and that this machine can reach it (behind a proxy, set HTTPS_PROXY).'
  );
}
