import { createHash } from 'node:crypto';
import { closeSync, fchmodSync, ftruncateSync, openSync, readlinkSync, rmSync, writeSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { once } from '../collections.ts';
import { codeOf, Failure } from '../failure.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { checkDigest, type Destination } from '../mirror/mirror.ts';
import { hashFile } from '../system/digest.ts';
import { bestEffort, namesIn, readChunks, statOf } from '../system/files.ts';

/** A download on its way into the cache: a private file, hashed as it is written. */
export interface Draft extends Destination {
  path: string;
  progress(): { bytes: number; total: number | undefined };
  /** Makes the file executable and closes it. Gives its SHA-256. */
  seal(): string;
  /** Deletes the file, unless it has been moved into place. */
  discard(): void;
}

const DRAFT_NAME = /^\.draft-([0-9a-f]+)-(\d+)-/;
/** Another machine's process cannot be asked whether it lives. A download that does writes far more often than this. */
const ABANDONED_MS = 60 * 60 * 1000;

/** Process numbers mean the same only on one machine, and there within one container. */
const processSpace = once(() =>
  createHash('sha256')
    .update(`${hostname()} ${bestEffort(() => readlinkSync('/proc/self/ns/pid'))}`)
    .digest('hex')
    .slice(0, 12),
);

/** A name for a temporary file in `directory`, which `sweepDrafts` clears once its process is gone. */
export function draftPath(directory: string, name: string): string {
  return join(
    directory,
    `.draft-${processSpace()}-${process.pid}-${Math.random().toString(36).slice(2)}-${name}`,
  );
}

export function createDraft(path: string): Draft {
  const fd = openSync(path, 'wx', 0o600);
  const close = once(() => closeSync(fd));
  let hash = createHash('sha256');
  let [hashed, bytes] = [0, 0];
  let total: number | undefined;

  function withinLimit(size: number): void {
    if (size > LIMITS.binaryBytes) {
      throw new Failure(
        `The mirror's kubectl is ${overLimit(LIMITS.binaryBytes)}. Check that mirror serves kubectl releases.`,
      );
    }
  }

  /** Ranges that arrived ahead of their turn are read back. */
  function sha256(): string {
    readChunks(
      path,
      (chunk) => {
        hash.update(chunk);
        hashed += chunk.length;
        return false;
      },
      hashed,
    );
    return hash.copy().digest('hex');
  }

  return {
    path,
    progress: () => ({ bytes, total }),
    expect(size) {
      withinLimit(size);
      total = size;
    },
    write(chunk, position) {
      withinLimit(position + chunk.length);
      try {
        for (let done = 0; done < chunk.length; ) {
          done += writeSync(fd, chunk, done, chunk.length - done, position + done);
        }
      } catch (error) {
        const cause = ['ENOSPC', 'EDQUOT'].includes(codeOf(error)) ? 'the disk is full' : 'the write failed';
        throw new Failure(
          `Cannot store kubectl in ${join(path, '..')}: ${cause} (${codeOf(error)}). Free some space there.`,
        );
      }
      bytes += chunk.length;
      if (position !== hashed) return;
      hash.update(chunk);
      hashed += chunk.length;
    },
    reset() {
      // Truncating to nothing makes ext4 flush the file when it is closed, so an empty one is left alone.
      if (bytes > 0) ftruncateSync(fd);
      [hash, hashed, bytes, total] = [createHash('sha256'), 0, 0, undefined];
    },
    check: (expected) =>
      checkDigest(expected, expected.algorithm === 'sha256' ? sha256() : hashFile(path, expected.algorithm)),
    seal() {
      fchmodSync(fd, 0o755);
      close();
      return sha256();
    },
    discard() {
      bestEffort(close);
      bestEffort(() => rmSync(path, { force: true }));
    },
  };
}

/** Deletes what killed runs left in `directory`, and nothing that a live one is writing. */
export function sweepDrafts(directory: string): void {
  for (const name of namesIn(directory)) {
    const [, space, pid] = DRAFT_NAME.exec(name) ?? [];
    if (!space) continue;
    const path = join(directory, name);
    const old = Date.now() - (statOf(path)?.mtimeMs ?? 0) > ABANDONED_MS;
    if (old || (space === processSpace() && !isAlive(Number(pid)))) bestEffort(() => rmSync(path));
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
