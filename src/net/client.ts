import http, { type Agent, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { ConnectionOptions, TLSSocket } from 'node:tls';
import { memo } from '../collections.ts';
import { bestEffort, messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Log } from '../log.ts';
import type { Host } from '../system/host.ts';
import { because } from '../text.ts';
import { createAgent } from './agent.ts';
import { type Deadline, deadlineIn } from './deadline.ts';
import { NetError, toNetError } from './error.ts';
import { proxyFromEnv } from './proxy-rules.ts';
import { type Identity, systemRoots, type Trust, tlsOptions } from './tls.ts';
import { sendRequest } from './transport.ts';
import { authorizationOfUrl, displayUrl, hostOf, parseUrl, portOf } from './url.ts';

/** How servers are reached. */
interface ClientOptions {
  trust?: Trust;
  /** The cluster's `proxy-url`. It overrides HTTPS_PROXY and NO_PROXY. */
  proxy?: URL;
  /** How long an unused connection is kept for the next request. */
  idleMs?: number;
  /** How long a server may take to begin its answer, if that is less than the request's deadline. */
  answerMs?: number;
  /** The time limit for connecting, with the DNS look-up, any proxy and the TLS handshake. */
  connectMs?: number;
}

/** Credentials, and the only origin that they are sent to. */
interface Credentials {
  origin: string;
  headers: OutgoingHttpHeaders;
  identity?: Identity;
}

export function credentialsFor({ origin }: URL, authorization: string | undefined): Credentials | undefined {
  return authorization ? { origin, headers: { authorization } } : undefined;
}

/** The headers that ask caches on the way for a `fresh` copy. */
export function cacheHeaders(fresh: boolean | undefined): Record<string, string> {
  return fresh ? { 'cache-control': 'no-cache' } : {};
}

export interface Request {
  url: URL;
  deadline: Deadline;
  /** Overrides the client's `answerMs` for this request. */
  answerMs?: number;
  method?: 'GET' | 'HEAD';
  headers?: OutgoingHttpHeaders;
  credentials?: Credentials;
  /** Do not follow a redirect, but fail with its status. */
  noRedirects?: boolean;
}

export interface Reply {
  /** Where the reply came from, after redirects. */
  url: URL;
  /** The caller must read the body to its end, or destroy it. */
  body: IncomingMessage;
  /** When the request was sent, by `performance.now()`. */
  sentAt: number;
}

export interface Client {
  /** Makes one request and follows its redirects. Anything but a 2xx reply is a NetError. */
  send(request: Request): Promise<Reply>;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const SHORT_BODY_BYTES = 64 * 1024;

/** Makes an HTTP client. Every request of this program goes through such a client. */
export function createClient(own: ClientOptions, host: Host, log: Log): Client {
  const agents = new Map<string, Promise<Agent>>();
  let trust = own.trust ?? {};

  const tlsTo = (peer: URL, identity?: Identity): ConnectionOptions | undefined =>
    peer.protocol === 'https:' ? tlsOptions(hostOf(peer), trust, identity, host) : undefined;

  const proxyFor = (url: URL): URL | undefined => own.proxy ?? proxyFromEnv(url, host.env);

  function agentFor(url: URL, proxy?: URL, identity?: Identity): Promise<Agent> {
    // A client certificate is sent in the TLS handshake, so each certificate needs an agent with its own
    // connections.
    return memo(agents, `${url.origin} ${identity?.cert}`, () =>
      createAgent(url, proxy && { url: proxy, tls: tlsTo(proxy, identity) }, {
        tls: tlsTo(url, identity),
        idleMs: own.idleMs,
      }),
    );
  }

  async function exchange(url: URL, request: Request): Promise<IncomingMessage> {
    const { deadline, answerMs = own.answerMs, method = 'GET' } = request;
    const credentials = request.credentials?.origin === url.origin ? request.credentials : undefined;
    const secure = url.protocol === 'https:';
    const proxy = proxyFor(url);
    if (proxy) authorizationOfUrl(proxy, log);
    const isAnonymous = !credentials?.identity && !credentials?.headers.authorization;
    const description = `${method} ${displayUrl(url)}${proxy ? ` through ${displayUrl(proxy)}` : ''}${isAnonymous ? ' (anonymous)' : ''}`;
    log.debug(description);

    const agent = await agentFor(url, proxy, credentials?.identity);
    const options = {
      // Pass TLS options with the request only when there is a proxy. A direct agent has them already, and Node
      // would not reuse the connection of a request that has its own checkServerIdentity.
      ...(proxy && tlsTo(url, credentials?.identity)),
      method,
      agent,
      host: hostOf(url),
      port: portOf(url),
      path: url.pathname + url.search,
      headers: {
        host: url.host,
        'user-agent': 'setup-kubectl-skew',
        ...request.headers,
        ...credentials?.headers,
      },
      signal: deadline.signal,
      maxHeaderSize: LIMITS.textBytes,
    };
    const answerBy = answerMs ? deadlineIn(answerMs, { within: deadline }) : deadline;
    const body = await sendRequest(url, options, answerBy, own.connectMs).catch((cause: unknown) => {
      const error = proxy ? viaProxy(cause, proxy) : toNetError(cause);
      log.debug(because(description, error.message));
      throw error;
    });
    log.debug(`${description}: ${statusLine(body)}`);
    // Keep an early error from being unhandled. The code that reads the body still gets that error.
    body.on('error', () => {});

    // If a proxy refuses the tunnel, the reply is the proxy's own. We can tell by a 407, or by a socket without
    // TLS.
    if (proxy && (body.statusCode === 407 || (secure && !(body.socket as TLSSocket).encrypted))) {
      body.destroy();
      const { statusCode = 0 } = body;
      if (statusCode >= 500) throw notReached(proxy, statusLine(body));
      throw new NetError('proxy', `The proxy ${displayUrl(proxy)} answered ${statusLine(body)}.`, statusCode);
    }
    return body;
  }

  /** Adds the system's root certificates only if Node's own do not trust the server, as loading them is slow. */
  async function exchangeWithRoots(url: URL, request: Request): Promise<IncomingMessage> {
    const tried = trust;
    try {
      return await exchange(url, request);
    } catch (error) {
      if (tried.ca !== undefined || toNetError(error).kind !== 'untrusted') throw error;
      if (trust === tried) trust = { ...trust, ca: systemRoots(host) };
      agents.clear();
      return exchange(url, request);
    }
  }

  async function send(request: Request): Promise<Reply> {
    const sentAt = performance.now();
    let { url } = request;
    try {
      for (let hops = 0; ; hops++) {
        const body = await exchangeWithRoots(url, request);
        const { statusCode = 0, headers } = body;
        if (statusCode >= 200 && statusCode < 300) return { url, body, sentAt };
        discard(body);
        if (request.noRedirects || !REDIRECTS.includes(statusCode) || !headers.location) {
          throw new NetError('status', `The server answered ${statusLine(body)}.`, statusCode, headers);
        }
        url = redirectTarget(url, headers.location, hops);
      }
    } catch (error) {
      const proxy = bestEffort(() => proxyFor(url));
      throw Object.assign(toNetError(error), {
        proxy: proxy && displayUrl(proxy),
        redirected: url !== request.url,
        elsewhere: url.origin !== request.url.origin,
      });
    }
  }

  return { send };
}

/** Drops a body. A short body is read to its end, so that its connection can be reused. */
export function discard(body: IncomingMessage): void {
  if (body.complete || Number(body.headers['content-length']) <= SHORT_BODY_BYTES) body.resume();
  else body.destroy();
}

function statusLine({ statusCode = 0 }: IncomingMessage): string {
  return `${statusCode} ${http.STATUS_CODES[statusCode] ?? ''}`.trim();
}

function redirectTarget(from: URL, location: string, hops: number): URL {
  const to = parseUrl(location, from);
  if (hops >= LIMITS.redirects) {
    throw new NetError('redirect', `The server passed the limit of ${LIMITS.redirects} redirects.`);
  }
  if (!to || !/^https?:$/.test(to.protocol)) {
    throw new NetError('redirect', 'The server redirects to something that is not an http(s) URL.');
  }
  if (from.protocol === 'https:' && to.protocol === 'http:') {
    throw new NetError(
      'redirect',
      `The server redirects from https to plain http (${to.host}), which is never followed.`,
    );
  }
  return to;
}

function notReached(proxy: URL, answer: string): NetError {
  return new NetError(
    'behind-proxy',
    `The server cannot be reached through the proxy ${displayUrl(proxy)}, which answered ${answer}.`,
  );
}

/** We resolve and connect only to the proxy, so such errors are about the proxy. Any other may be about the server. */
function viaProxy(error: unknown, proxy: URL): NetError {
  const socksAnswer = /rejected connection - (\w*(?:Refused|Unreachable|Expired|Failure))/.exec(
    messageOf(error),
  )?.[1];
  if (socksAnswer) return notReached(proxy, socksAnswer);
  const { kind, message } = toNetError(error);
  return ['name-not-found', 'dns-failed', 'refused', 'other'].includes(kind)
    ? new NetError('proxy', because(`The proxy ${displayUrl(proxy)} cannot be reached`, message))
    : new NetError(kind, `${message.replace(/\.$/, '')}, at or behind the proxy ${displayUrl(proxy)}.`);
}
