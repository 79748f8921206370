import { createHash } from 'node:crypto';
import { type Failure, failure } from '../errors.ts';
import type { Digest } from '../policy/verification/verification.ts';
import { chunksOf } from './files.ts';

export type Algorithm = Digest['algorithm'];

/** The SHA-256 of a value's JSON. */
export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

export function hashFile(path: string, algorithm: Algorithm): string {
  const hash = createHash(algorithm);
  updateFromFile(hash, path);
  return hash.digest('hex');
}

/** Feeds a file to a hash, from `start` on. Returns the number of bytes. */
export function updateFromFile(hash: { update(chunk: Buffer): unknown }, path: string, start = 0): number {
  let size = 0;
  for (const chunk of chunksOf(path, start)) {
    hash.update(chunk);
    size += chunk.length;
  }
  return size;
}

/** The failure for a download whose bytes are wrong. */
export function corrupt(cause: string): Failure {
  return failure('corrupt', cause, 'Check the mirror, and any proxy that may answer with a login page.');
}

export function checkDigest(expected: Digest, actual: string, what = 'The file'): void {
  if (actual === expected.hex) return;
  const name = expected.algorithm.replace('sha', 'SHA-');
  throw corrupt(`${what} has the ${name} checksum ${actual}, where ${expected.hex} was expected.`);
}
