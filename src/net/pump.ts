import type { IncomingMessage } from 'node:http';
import { consume } from './body.ts';
import type { Deadline } from './deadline.ts';

/**
 * Like `consume`, for a large body whose pieces `take` does not keep. Node allocates each piece twice, for
 * the socket and for the body, and the collector lets 64 MiB of those pile up. Freeing them at once keeps
 * memory flat, and saves a third of the time of a fast download.
 */
export async function pump(
  body: IncomingMessage,
  deadline: Deadline,
  take: (chunk: Buffer) => boolean,
): Promise<void> {
  const { socket } = body;
  // This listener comes after the parser's. Once the body is complete, the socket may be another request's.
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

/** Gives a buffer's memory back now, unless it is shared with another, or this is Node 20. */
function free({ buffer, length }: Buffer): void {
  if (length === buffer.byteLength) (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}
