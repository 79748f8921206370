import type { IncomingHttpHeaders } from 'node:http';
import { codeOf, messageOf } from '../errors.ts';
import { truncate } from '../text.ts';

export type NetErrorKind =
  | 'name-not-found'
  | 'dns-failed'
  | 'refused'
  | 'timeout'
  /** The time ran out before the connection and its TLS handshake were made. Used only if `connectMs` is set. */
  | 'connect-timeout'
  | 'reset'
  | 'untrusted'
  | 'wrong-name'
  | 'wrong-purpose'
  | 'expired'
  | 'handshake'
  | 'not-tls'
  | 'proxy'
  /** The proxy works, but cannot reach the server. */
  | 'behind-proxy'
  | 'redirect'
  | 'too-large'
  | 'status'
  | 'content'
  | 'other';

/** A failed request. The message has the cause, and never quotes a reply. The probe or the mirror adds a remedy. */
export class NetError extends Error {
  readonly kind: NetErrorKind;
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** The failure came after at least one redirect. */
  redirected = false;
  /** A redirect led to another origin, so the failed request had no credentials. */
  elsewhere = false;
  /** The proxy that the request went through, as it may be shown. */
  proxy?: string;

  constructor(kind: NetErrorKind, message: string, status = 0, headers: IncomingHttpHeaders = {}) {
    super(message);
    this.kind = kind;
    this.status = status;
    this.headers = headers;
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): error is NetError {
  return error instanceof NetError && error.kind === 'status' && statuses.includes(error.status);
}

/** For `catch`: returns nothing for a 404 or a 410, and throws any other error again. */
export function ifMissing(error: unknown): undefined {
  if (!hasStatus(error, 404, 410)) throw error;
}

const CAUSES: [code: RegExp, kind: NetErrorKind, cause: string][] = [
  [
    /^EAI_AGAIN/,
    'dns-failed',
    'The host name was not found, because the DNS server failed or did not answer.',
  ],
  [/^(ENOTFOUND|EAI_)/, 'name-not-found', 'The host name was not found.'],
  [/^ECONNREFUSED/, 'refused', 'The connection was refused.'],
  [/^(EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL)/, 'refused', 'There is no route to the host.'],
  [/^ETIMEDOUT/, 'timeout', 'The connection timed out.'],
  [
    /^(ECONNRESET|EPIPE|ECONNABORTED|ERR_STREAM_PREMATURE)/,
    'reset',
    'The connection was cut before the reply was complete.',
  ],
  [/^CERT_HAS_EXPIRED/, 'expired', 'The certificate has expired.'],
  [/^CERT_NOT_YET_VALID/, 'expired', 'The certificate is not valid yet.'],
  [
    /^INVALID_PURPOSE/,
    'wrong-purpose',
    "The certificate's stated purpose (nsCertType, keyUsage or extendedKeyUsage) is not that of a server.",
  ],
  [/SELF_SIGNED|^UNABLE_TO_|^CERT_|^INVALID_CA/, 'untrusted', 'The certificate is not trusted.'],
  [/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/, 'not-tls', 'The server does not speak TLS.'],
  [/^(ERR_SSL_|EPROTO)/, 'handshake', 'The server refused the TLS handshake.'],
  [/^HPE_/, 'content', 'The reply is not valid HTTP.'],
];

/** Tells what a socket, TLS or parser error means. */
export function toNetError(error: unknown): NetError {
  if (error instanceof NetError) return error;
  // A TLS error during a write has the code EPROTO, and its reason only in the message.
  const notTls = /wrong version number|packet length too long/.test(messageOf(error));
  const code = notTls ? 'ERR_SSL_WRONG_VERSION_NUMBER' : codeOf(error);
  const [, kind, cause] = CAUSES.find(([pattern]) => pattern.test(code)) ?? [];
  return new NetError(kind ?? 'other', cause ?? `The request failed (${truncate(messageOf(error))}).`);
}
