import { createHash } from 'node:crypto';
import { closeSync, fchmodSync, ftruncateSync, openSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../collections.ts';
import { bestEffort, codeOf, failure, isDiskFull } from '../errors.ts';
import { LIMITS, overLimit } from '../limits.ts';
import type { Digest } from '../policy/verification/verification.ts';
import { checkDigest, hashFile, updateFromFile } from '../system/digest.ts';
import { onProcessEnd } from '../system/exit.ts';
import { giveToOwner } from '../system/owner.ts';
import { whileHeld } from '../system/replace-file.ts';

/** A download on its way into the cache: a private file, hashed as it is written. */
export interface TempFile {
  path: string;
  /** Announces the file's final size, for the size limit and for progress. */
  expect(size: number): void;
  /** Pieces may come in any order. */
  write(chunk: Buffer, position: number): void;
  /** Forgets all that was written. */
  reset(): void;
  /** Throws unless the whole file has this digest. */
  check(expected: Digest, what?: string): void;
  /** Creates a file for the image layer that holds the kubectl. Progress then shows the layer's download. */
  createArchive(): TempFile;
  progress(): { bytes: number; total: number | undefined };
  /** Makes the file executable and closes it. Returns its SHA-256. */
  finish(): string;
  /** Deletes the file, unless it has been moved into place. */
  discard(): void;
}

export function createTempFile(path: string): TempFile {
  const stopWatching = onProcessEnd(discard);
  const fd = openSync(path, 'wx', 0o600);
  giveToOwner(path);
  const close = once(() => closeSync(fd));
  let hash = createHash('sha256');
  let [hashed, bytes] = [0, 0];
  let total: number | undefined;
  let archive: TempFile | undefined;

  function withinLimit(size: number): void {
    if (size > LIMITS.binaryBytes) {
      throw failure(
        'limit',
        `The mirror's kubectl is ${overLimit(LIMITS.binaryBytes)}.`,
        'Check that the mirror serves kubectl releases.',
      );
    }
  }

  function discard(): void {
    stopWatching();
    bestEffort(() => close());
    bestEffort(() => whileHeld(() => rmSync(path, { force: true })));
  }

  /** Hashes the rest of the file from disk. Only bytes that arrived in order were hashed as they were written. */
  function sha256(): string {
    hashed += updateFromFile(hash, path, hashed);
    return hash.copy().digest('hex');
  }

  return {
    path,
    progress: () => archive?.progress() ?? { bytes, total },
    createArchive() {
      archive = createTempFile(`${path}.archive`);
      return archive;
    },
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
        const cause = isDiskFull(error) ? 'the disk is full' : 'the write failed';
        throw failure(
          'file',
          `Cannot store kubectl in ${join(path, '..')}: ${cause} (${codeOf(error)}).`,
          'Free some space there.',
        );
      }
      bytes += chunk.length;
      if (position !== hashed) return;
      hash.update(chunk);
      hashed += chunk.length;
    },
    reset() {
      // Truncate only a file that has content: after a truncation, ext4 flushes the file when it is closed, which
      // is slow.
      if (bytes > 0) ftruncateSync(fd);
      [hash, hashed, bytes, total] = [createHash('sha256'), 0, 0, undefined];
    },
    check: (expected, what) =>
      checkDigest(
        expected,
        expected.algorithm === 'sha256' ? sha256() : hashFile(path, expected.algorithm),
        what,
      ),
    finish() {
      fchmodSync(fd, 0o755);
      close();
      return sha256();
    },
    discard,
  };
}
