import type { IncomingHttpHeaders } from 'node:http';
import { codeOf, messageOf } from '../failure.ts';
import { clip } from '../words.ts';

export type NetProblem =
  | 'name-not-found'
  | 'refused'
  | 'timeout'
  | 'reset'
  | 'untrusted'
  | 'wrong-name'
  | 'expired'
  | 'handshake'
  | 'not-tls'
  | 'proxy'
  | 'redirect'
  | 'too-large'
  | 'status'
  | 'content'
  | 'other';

/** A request that failed. The message is a cause, to follow "Cannot …: ", and never quotes a reply. */
export class NetError extends Error {
  readonly problem: NetProblem;
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** The server that was asked first answered with a redirect. */
  redirected = false;
  /** The failed request went to another origin, and so without credentials. */
  elsewhere = false;

  constructor(problem: NetProblem, message: string, status = 0, headers: IncomingHttpHeaders = {}) {
    super(message);
    this.problem = problem;
    this.status = status;
    this.headers = headers;
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): error is NetError {
  return error instanceof NetError && error.problem === 'status' && statuses.includes(error.status);
}

const CAUSES: [code: RegExp, problem: NetProblem, cause: string][] = [
  [/^(ENOTFOUND|EAI_)/, 'name-not-found', 'the host name was not found'],
  [/^ECONNREFUSED/, 'refused', 'the connection was refused'],
  [/^(EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL)/, 'refused', 'there is no route to the host'],
  [/^ETIMEDOUT/, 'timeout', 'the connection timed out'],
  [
    /^(ECONNRESET|EPIPE|ECONNABORTED|ERR_STREAM_PREMATURE)/,
    'reset',
    'the connection was cut before the reply was complete',
  ],
  [/^CERT_HAS_EXPIRED/, 'expired', 'the certificate has expired'],
  [/^CERT_NOT_YET_VALID/, 'expired', 'the certificate is not valid yet'],
  [/SELF_SIGNED|^UNABLE_TO_|^CERT_|^INVALID_(CA|PURPOSE)/, 'untrusted', 'the certificate is not trusted'],
  [/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/, 'not-tls', 'the server does not speak TLS'],
  [/^(ERR_SSL_|EPROTO)/, 'handshake', 'the server refused the TLS handshake'],
  [/^HPE_/, 'content', 'the reply is not valid HTTP'],
];

/** Tells what a socket, TLS or parser error means. */
export function toNetError(error: unknown): NetError {
  if (error instanceof NetError) return error;
  // A TLS error during a write has the code EPROTO, and its reason only in the message.
  const notTls = /wrong version number|packet length too long/.test(messageOf(error));
  const code = notTls ? 'ERR_SSL_WRONG_VERSION_NUMBER' : codeOf(error);
  const [, problem, cause] = CAUSES.find(([pattern]) => pattern.test(code)) ?? [];
  return new NetError(problem ?? 'other', cause ?? clip(messageOf(error)));
}
