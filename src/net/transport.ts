// Sends one request through @actions/http-client, within our own time limits.
import http, { type ClientRequest, type IncomingMessage, type RequestOptions } from 'node:http';
import https from 'node:https';
import { HttpClient } from '@actions/http-client';
import { seconds } from '../text.ts';
import { type Deadline, onExpiry } from './deadline.ts';
import { NetError } from './error.ts';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Only `requestRaw` is used: the library's own redirects, proxy rules and timeout differ from what we promise. */
const transport = new HttpClient(undefined, [], { socketTimeout: LONGEST_TIMER_MS });

/** Returns the reply once its headers have arrived, which must be before `answerBy`. */
export function sendRequest(
  url: URL,
  options: RequestOptions,
  answerBy: Deadline,
  connectMs: number | undefined,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    function startRequest(_: RequestOptions, onReply: (body: IncomingMessage) => void): ClientRequest {
      const request = (url.protocol === 'https:' ? https : http).request(options, onReply);
      if (connectMs && !answerBy.signal.aborted) limitConnecting(request, connectMs, answerBy, reject);
      // Node does not treat "101 Switching Protocols" as a reply. Without this listener, we would wait in vain.
      return request.on('upgrade', (body, socket) => {
        socket.destroy();
        onReply(body);
      });
    }
    transport
      .requestRaw({ options, parsedUrl: url, httpModule: { request: startRequest } as typeof http }, null)
      .then(({ message }) => (answerBy.signal.aborted ? message.destroy() : resolve(message)), reject)
      // Watch the deadline here too: a request that still waits for a proxy's socket does not notice
      // `options.signal`.
      .finally(onExpiry(answerBy, reject));
  });
}

/** Calls `fail` if the request has no connection after `connectMs`, or when `answerBy` passes before that. */
function limitConnecting(
  request: ClientRequest,
  connectMs: number,
  answerBy: Deadline,
  fail: (error: NetError) => void,
): void {
  const limitMs = Math.min(connectMs, Math.ceil(answerBy.remainingMs() / 100) * 100);
  const timer = setTimeout(giveUp, connectMs).unref();
  const stopWatching = onExpiry(answerBy, giveUp);
  function giveUp(): void {
    fail(
      new NetError('connect-timeout', `The request timed out, with no connection in ${seconds(limitMs)}.`),
    );
    request.destroy();
  }
  // "finish" means that the request has been written, which happens only after the TLS handshake.
  request.once('finish', () => {
    clearTimeout(timer);
    stopWatching();
  });
}
