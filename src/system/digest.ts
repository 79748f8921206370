import { createHash } from 'node:crypto';
import { readChunks } from './files.ts';

export type Algorithm = 'sha256' | 'sha512';

export interface Digest {
  algorithm: Algorithm;
  /** In lower case. */
  hex: string;
}

export function hashFile(path: string, algorithm: Algorithm): string {
  const hash = createHash(algorithm);
  readChunks(path, (chunk) => {
    hash.update(chunk);
    return false;
  });
  return hash.digest('hex');
}
