import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { overLimit } from '../limits.ts';
import { seconds } from '../words.ts';
import { type Deadline, onExpiry } from './deadline.ts';
import { NetError, toNetError } from './error.ts';

/** A body that is silent for this long is treated as cut. */
const STALL_MS = 15_000;

/**
 * Hands a body to `take` piece by piece, until it ends or `take` returns true. A cut or stalled body is a
 * NetError; what `take` throws is passed on as it is.
 */
export function consume(
  body: IncomingMessage,
  deadline: Deadline,
  take: (chunk: Buffer) => boolean | undefined,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const settle = (error?: unknown): void => {
      clearTimeout(stall);
      stopWatching();
      body.off('data', onData);
      if (error) reject(error);
      else resolve();
      if (!body.complete) body.destroy();
    };
    const onData = (chunk: Buffer): void => {
      stall.refresh();
      try {
        if (take(chunk)) settle();
      } catch (error) {
        settle(error);
      }
    };
    const stall = setTimeout(
      () => settle(new NetError('reset', `the reply stalled for ${seconds(STALL_MS)}`)),
      STALL_MS,
    );
    const stopWatching = onExpiry(deadline, settle);
    finished(body, (error) => settle(error && toNetError(deadline.signal.reason ?? error)));
    body.on('data', onData);
  });
}

export function lengthOf(body: IncomingMessage): number | undefined {
  const length = body.headers['content-length'];
  return length === undefined ? undefined : Number(length);
}

export function tooLarge(limit: number): NetError {
  return new NetError('too-large', `the reply is ${overLimit(limit)}`);
}

/** A whole body of at most `limit` bytes. */
export async function readBody(body: IncomingMessage, deadline: Deadline, limit: number): Promise<Buffer> {
  if ((lengthOf(body) ?? 0) > limit) {
    body.destroy();
    throw tooLarge(limit);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  await consume(body, deadline, (chunk) => {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(chunk);
    return false;
  });
  return Buffer.concat(chunks);
}
