import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { overLimit } from '../limits.ts';
import { seconds } from '../text.ts';
import { type Deadline, onExpiry } from './deadline.ts';
import { NetError, toNetError } from './error.ts';

/** If no byte of a body arrives for this long, the connection counts as cut. */
const STALL_MS = 15_000;

/**
 * Hands a body to `take` piece by piece, until it ends or `take` returns true. A cut or stalled body is a
 * NetError; what `take` throws is passed on as it is.
 */
function consume(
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
      () => settle(new NetError('reset', `The reply stalled for ${seconds(STALL_MS)}.`)),
      STALL_MS,
    );
    const stopWatching = onExpiry(deadline, settle);
    finished(body, (error) => settle(error && (deadline.signal.reason ?? toNetError(error))));
    body.on('data', onData);
  });
}

export function lengthOf(body: IncomingMessage): number | undefined {
  const length = body.headers['content-length'];
  return length === undefined ? undefined : Number(length);
}

export function tooLarge(limit: number): NetError {
  return new NetError('too-large', `The reply is ${overLimit(limit)}.`);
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

/** The first bytes of a body: enough to tell what kind of file it is. The rest is dropped. */
export async function readStart(body: IncomingMessage, deadline: Deadline): Promise<Buffer> {
  let start = Buffer.alloc(0);
  await consume(body, deadline, (chunk) => {
    start = Buffer.concat([start, chunk]);
    return start.length >= 16;
  });
  return start;
}

/**
 * Like `consume`, for a large body whose pieces `take` does not keep. Node allocates each piece twice, for the
 * socket and for the body, and the garbage collector lets 64 MiB of pieces pile up. Freeing each piece at once
 * keeps memory flat, and saves a third of the time of a fast download.
 */
export async function streamBody(
  body: IncomingMessage,
  deadline: Deadline,
  take: (chunk: Buffer) => boolean,
): Promise<void> {
  const { socket } = body;
  // Free the socket's copy of each piece, after the HTTP parser has read it. Stop once the body is complete, as
  // another request may then use the socket.
  const freeParsed = (chunk: Buffer): void => void (body.complete || free(chunk));
  socket?.on('data', freeParsed);
  try {
    await consume(body, deadline, (chunk) => {
      const done = take(chunk);
      free(chunk);
      return done;
    });
  } finally {
    socket?.off('data', freeParsed);
  }
}

/** Frees a buffer's memory now, unless other buffers share it. Node 20 has no `transfer`, and frees nothing. */
function free({ buffer, length }: Buffer): void {
  if (length === buffer.byteLength) (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}
