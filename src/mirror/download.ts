import type { IncomingMessage } from 'node:http';
import { MIB } from '../limits.ts';
import { lengthOf } from '../net/body.ts';
import type { Reply } from '../net/client.ts';
import { type Deadline, deadlineIn } from '../net/deadline.ts';
import { hasStatus, NetError } from '../net/error.ts';
import { pump } from '../net/pump.ts';
import { retrying } from '../net/retry.ts';
import type { Destination } from './mirror.ts';
import { ifMissing, withBackoff } from './remote.ts';

/** Requests the one file that is being downloaded. */
export type Send = (deadline: Deadline, headers: Record<string, string>) => Promise<Reply>;

/** The bytes that one connection still has to bring. `end` is infinite while the size is unknown. */
interface Part {
  next: number;
  end: number;
}

const CONNECTIONS = 4;
/** How often the first connection's pace is looked at. */
const PACE_CHECK_MS = 40;
/** More connections cost handshakes and a second pass for the hash: they only pay when this much waiting is left. */
const WORTH_SPLITTING_MS = 400;
const WORTH_SPLITTING_BYTES = 8 * MIB;
/** A connection that brought this much before it broke is not counted as a failure. */
const REAL_PROGRESS = 64 * 1024;

/** The server answered a range with something else, so what we have cannot be continued. */
class CannotResume extends Error {}

/**
 * Downloads one file into `file`, and gives false if it is not there. A slow download is spread over
 * ranges where the server offers them, and a broken connection goes on from where it was.
 */
export async function download(send: Send, file: Destination, deadline: Deadline): Promise<boolean> {
  const first = await retrying(withBackoff, deadline, () => send(deadline, {})).catch(ifMissing);
  if (!first) return false;
  try {
    await inRanges(first.body, send, file, deadline);
  } catch (error) {
    if (!(error instanceof CannotResume)) throw error;
    await retrying(withBackoff, deadline, async () => {
      const { body } = await send(deadline, {});
      await pour(body, begin(body, file), file, deadline);
    });
  }
  return true;
}

function begin(body: IncomingMessage, file: Destination): Part {
  const size = lengthOf(body);
  file.reset();
  if (size !== undefined) file.expect(size);
  return { next: 0, end: size ?? Number.POSITIVE_INFINITY };
}

async function pour(body: IncomingMessage, part: Part, file: Destination, deadline: Deadline): Promise<void> {
  await pump(body, deadline, (chunk) => {
    const piece = chunk.subarray(0, part.end - part.next);
    file.write(piece, part.next);
    part.next += piece.length;
    return part.next >= part.end;
  });
  if (Number.isFinite(part.end) && part.next < part.end) throw new NetError('reset', 'the reply ended early');
}

async function inRanges(
  first: IncomingMessage,
  send: Send,
  file: Destination,
  overall: Deadline,
): Promise<void> {
  const deadline = deadlineIn(overall.remainingMs() + 1000, { within: overall });
  const lead = begin(first, file);
  const size = lead.end;

  async function open({ next, end }: Part): Promise<IncomingMessage> {
    const { body } = await send(deadline, { range: `bytes=${next}-${end < size ? end - 1 : ''}` }).catch(
      (error: unknown) => {
        throw hasStatus(error, 416) ? new CannotResume() : error;
      },
    );
    const [, from, total] = /^bytes (\d+)-\d+\/(\d+|\*)$/.exec(body.headers['content-range'] ?? '') ?? [];
    const sameFile = total === '*' || !Number.isFinite(size) || Number(total) === size;
    if (body.statusCode === 206 && Number(from) === next && sameFile) return body;
    body.destroy();
    throw new CannotResume();
  }

  async function fill(part: Part, opened: IncomingMessage): Promise<void> {
    const ready = [opened];
    const attempt = async (): Promise<void> => {
      const start = part.next;
      if (start >= part.end) return;
      try {
        await pour(ready.pop() ?? (await open(part)), part, file, deadline);
      } catch (error) {
        const cut = error instanceof NetError && error.problem === 'reset';
        if (!cut || part.next - start < REAL_PROGRESS) throw error;
        await attempt();
      }
    };
    await retrying(withBackoff, deadline, attempt);
  }

  /** The lead connection gives up its tail only once every other one has answered, so a refusal costs nothing. */
  async function share(): Promise<Promise<void>[]> {
    const step = Math.ceil((size - lead.next) / CONNECTIONS);
    const handover = lead.next + step;
    const parts = Array.from({ length: CONNECTIONS - 1 }, (_, index) => ({
      next: handover + index * step,
      end: Math.min(handover + (index + 1) * step, size),
    }));
    const bodies = await Promise.all(parts.map((part) => open(part).catch(() => undefined)));
    if (bodies.includes(undefined) || lead.next >= handover) {
      for (const body of bodies) body?.destroy();
      return [];
    }
    lead.end = handover;
    return parts.map((part, index) => fill(part, bodies[index] as IncomingMessage));
  }

  const began = performance.eventLoopUtilization();
  const offersRanges = first.headers['accept-ranges'] === 'bytes' && Number.isFinite(size);
  let pace: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      let others: Promise<unknown> | undefined;
      pace = setInterval(() => {
        const left = size - lead.next;
        // Only the time spent waiting counts: more connections do not help a busy processor.
        const leftMs = (performance.eventLoopUtilization(began).idle * left) / lead.next;
        if (!offersRanges || left < WORTH_SPLITTING_BYTES || leftMs < WORTH_SPLITTING_MS) return;
        clearInterval(pace);
        share().then((fills) => {
          others = Promise.all(fills).catch(reject);
        }, reject);
      }, PACE_CHECK_MS);
      fill(lead, first)
        .then(() => others)
        .then(() => resolve(), reject);
    });
  } finally {
    clearInterval(pace);
    deadline.cancel();
    first.destroy();
  }
}
