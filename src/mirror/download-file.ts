import type { IncomingMessage } from 'node:http';
import type { TempFile } from '../cache/temp-file.ts';
import { lengthOf, streamBody } from '../net/body.ts';
import type { Reply } from '../net/client.ts';
import { type Deadline, deadlineIn } from '../net/deadline.ts';
import { hasStatus, ifMissing, NetError } from '../net/error.ts';
import { retrying } from '../net/retry.ts';
import { withBackoff } from './backoff.ts';

/** Requests the one file that is being downloaded. */
export type Send = (deadline: Deadline, headers: Record<string, string>) => Promise<Reply>;

/** The bytes that one connection still has to bring. `end` is infinite while the size is unknown. */
interface Part {
  next: number;
  end: number;
}

const CONNECTIONS = 4;
/** More connections cost handshakes and a second pass for the hash, so they join only if the first is this slow. */
const SLOW = { measuredAfterMs: 50, wholeFileMs: 500 };
/** A connection that brought this much before it broke is not counted as a failure. */
const REAL_PROGRESS = 64 * 1024;

/**
 * Downloads one file into `file`, and gives false if it is not there. A slow download is spread over
 * ranges where the server offers them, and a broken connection goes on from where it was.
 */
export async function downloadFile(send: Send, file: TempFile, overall: Deadline): Promise<boolean> {
  let began = 0;
  const request = (): Promise<Reply> => {
    began = performance.now();
    return send(overall, {});
  };
  const first = (await retrying(withBackoff, overall, request).catch(ifMissing))?.body;
  if (!first) return false;
  const deadline = deadlineIn(overall.remainingMs() + 1000, { within: overall });
  const size = lengthOf(first) ?? Number.POSITIVE_INFINITY;
  const main: Part = { next: 0, end: size };
  let others: Promise<unknown> | undefined;

  /** The reply to a request for `part`, unless the server answers with something else. */
  async function openRange({ next, end }: Part): Promise<IncomingMessage | undefined> {
    const { body } = await send(deadline, { range: `bytes=${next}-${end < size ? end - 1 : ''}` });
    const [, from, total] = /^bytes (\d+)-\d+\/(\d+|\*)$/.exec(body.headers['content-range'] ?? '') ?? [];
    const sameFile = total === '*' || !Number.isFinite(size) || Number(total) === size;
    if (body.statusCode === 206 && Number(from) === next && sameFile) return body;
    body.destroy();
  }

  /** Without a range, the whole file comes again, and what we have of it is passed over. */
  async function resume(part: Part): Promise<void> {
    const range = await openRange(part).catch((error: unknown) =>
      hasStatus(error, 416) ? undefined : Promise.reject(error),
    );
    return range ? writePart(range, part.next, part) : writePart((await send(deadline, {})).body, 0, part);
  }

  async function writePart(body: IncomingMessage, position: number, part: Part): Promise<void> {
    await streamBody(body, deadline, (chunk) => {
      const piece = chunk.subarray(Math.max(part.next - position, 0), part.end - position);
      file.write(piece, part.next);
      part.next += piece.length;
      position += chunk.length;
      return part.next >= part.end;
    });
    if (Number.isFinite(part.end) && part.next < part.end) {
      throw new NetError('reset', 'The reply ended early.');
    }
  }

  function fill(part: Part, opened?: IncomingMessage): Promise<void> {
    return retrying(withBackoff, deadline, async function attempt(): Promise<void> {
      const [start, body] = [part.next, opened];
      opened = undefined;
      if (start >= part.end) return;
      await (body ? writePart(body, start, part) : resume(part)).catch((error: unknown) => {
        const cut = error instanceof NetError && error.kind === 'reset';
        return cut && part.next - start >= REAL_PROGRESS ? attempt() : Promise.reject(error);
      });
    });
  }

  /** The main connection gives up its tail only once every other one has answered, so a refusal costs nothing. */
  async function addConnections(): Promise<void> {
    const step = Math.ceil((size - main.next) / CONNECTIONS);
    const split = main.next + step;
    const parts = Array.from({ length: CONNECTIONS - 1 }, (_, index) => ({
      next: split + index * step,
      end: Math.min(split + (index + 1) * step, size),
    }));
    const bodies = await Promise.all(parts.map((part) => openRange(part).catch(() => undefined)));
    if (bodies.includes(undefined) || main.next >= split) {
      for (const body of bodies) body?.destroy();
      return;
    }
    main.end = split;
    others = Promise.all(parts.map((part, index) => fill(part, bodies[index])));
    // A part that fails ends the main connection too.
    others.catch(deadline.cancel);
  }

  const offersRanges = first.headers['accept-ranges'] === 'bytes' && Number.isFinite(size);
  const paceCheck = setTimeout(() => {
    // Timed from the request: bytes that piled up while we checked a certificate would look like speed.
    const wholeFileMs = ((performance.now() - began) * size) / main.next;
    if (offersRanges && wholeFileMs > SLOW.wholeFileMs) void addConnections();
  }, SLOW.measuredAfterMs);
  try {
    if (Number.isFinite(size)) file.expect(size);
    await fill(main, first);
    await others;
    return true;
  } finally {
    clearTimeout(paceCheck);
    deadline.cancel();
    first.destroy();
  }
}
