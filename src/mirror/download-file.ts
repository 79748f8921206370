import type { IncomingMessage } from 'node:http';
import type { TempFile } from '../cache/temp-file.ts';
import { lengthOf, streamBody } from '../net/body.ts';
import type { Reply } from '../net/client.ts';
import { cacheHeaders } from '../net/client.ts';
import { type Deadline, deadlineIn } from '../net/deadline.ts';
import { hasStatus, ifMissing, NetError } from '../net/error.ts';
import { retrying } from '../net/retry.ts';
import { withBackoff } from './backoff.ts';
import { keepingParts, type Part, restoreParts } from './kept-parts.ts';
import type { FetchOptions } from './mirror.ts';

/** Sends one request for the file that is being downloaded, with these extra headers. */
export type Send = (deadline: Deadline, headers: Record<string, string>) => Promise<Reply>;

const CONNECTIONS = 4;
/**
 * More connections cost handshakes, and the file must then be read again for its hash. So they are added only if,
 * after `measuredAfterMs`, the whole file would take longer than `wholeFileMs`.
 */
const SLOW = { measuredAfterMs: 50, wholeFileMs: 500 };
/** If a connection brought this many bytes before it broke, the break does not count against the retries. */
const REAL_PROGRESS = 64 * 1024;

/**
 * Downloads one file into `file`, and returns false if the file is missing. A slow download is spread over several
 * connections if the server offers ranges. After a broken connection, the download resumes where it stopped.
 */
export async function downloadFile(
  request: Send,
  file: TempFile,
  overall: Deadline,
  { fresh, partsFolder }: FetchOptions,
): Promise<boolean> {
  const send: Send = (deadline, headers) => request(deadline, { ...cacheHeaders(fresh), ...headers });
  const reply = await retrying(withBackoff, overall, () => send(overall, {})).catch(ifMissing);
  if (!reply) return false;
  const { body: first, sentAt } = reply;
  const deadline = deadlineIn(overall.remainingMs() + 1000, { within: overall });
  const size = lengthOf(first) ?? Number.POSITIVE_INFINITY;
  const offersRanges = first.headers['accept-ranges'] === 'bytes' && Number.isFinite(size);
  // After wrong bytes, the kept parts may be the cause.
  const keepsIn = offersRanges && !fresh ? partsFolder : undefined;
  const write = keepsIn ? keepingParts(keepsIn, size, file) : file.write;
  const main: Part = { next: 0, end: size };
  let others: Promise<unknown> | undefined;

  /** Requests `part`. Returns nothing unless the server answers with exactly that range of the same file. */
  async function openRange({ next, end }: Part): Promise<IncomingMessage | undefined> {
    const { body } = await send(deadline, { range: `bytes=${next}-${end < size ? end - 1 : ''}` });
    const [, from, total] = /^bytes (\d+)-\d+\/(\d+|\*)$/.exec(body.headers['content-range'] ?? '') ?? [];
    const sameFile = total === '*' || !Number.isFinite(size) || Number(total) === size;
    if (body.statusCode === 206 && Number(from) === next && sameFile) return body;
    body.destroy();
  }

  /** Continues `part` after a break. If the server refuses the range, skips to the part in the whole file. */
  async function resume(part: Part): Promise<void> {
    const range = await openRange(part).catch((error: unknown) =>
      hasStatus(error, 416) ? undefined : Promise.reject(error),
    );
    return range ? writePart(range, part.next, part) : writePart((await send(deadline, {})).body, 0, part);
  }

  async function writePart(body: IncomingMessage, position: number, part: Part): Promise<void> {
    await streamBody(body, deadline, (chunk) => {
      const piece = chunk.subarray(Math.max(part.next - position, 0), part.end - position);
      write(piece, part.next);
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

  /**
   * Splits the rest of the file over more connections. The first connection's part is shortened only once all the
   * others have answered, so it simply goes on if the server refuses them.
   */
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
    // If another part fails, stop the first connection too.
    others.catch(deadline.cancel);
  }

  const paceCheck = setTimeout(() => {
    // Measure from the request, and not from the reply. Bytes that were buffered while we checked a certificate
    // would make the download look fast.
    const wholeFileMs = ((performance.now() - sentAt) * size) / main.next;
    if (offersRanges && wholeFileMs > SLOW.wholeFileMs) void addConnections();
  }, SLOW.measuredAfterMs);
  try {
    if (Number.isFinite(size)) file.expect(size);
    const missing = keepsIn ? restoreParts(keepsIn, size, file) : [main];
    if (missing[0]?.next === 0 && missing[0].end === size) {
      await fill(main, first);
      await others;
    } else {
      clearTimeout(paceCheck);
      first.destroy();
      await Promise.all(missing.map((part) => fill(part)));
    }
    return true;
  } finally {
    clearTimeout(paceCheck);
    deadline.cancel();
    first.destroy();
  }
}
