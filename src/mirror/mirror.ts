import { Failure } from '../failure.ts';
import type { Release } from '../policy/version.ts';
import type { Digest } from '../system/digest.ts';

/** Where releases come from, for one platform. */
export interface Mirror {
  /** The newest stable release. */
  latest(): Promise<Release>;
  /** The stable releases of a minor, newest first. None if the mirror does not say; a MirrorFailure if it cannot be asked. */
  releases(minor: number): Promise<Release[]>;
  has(release: Release): Promise<boolean>;
  /** Writes the binary into `file`. Gives false if the mirror does not have it. */
  fetch(release: Release, file: Destination, options: FetchOptions): Promise<boolean>;
}

export interface FetchOptions {
  /** Check the binary against the mirror's own checksum. */
  verify: boolean;
  /** Ask caches on the way for a new copy. */
  fresh: boolean;
}

/** A file that a binary is written into, in any order. */
export interface Destination {
  write(chunk: Buffer, position: number): void;
  /** Forgets all that was written. */
  reset(): void;
  /** Throws a Mismatch unless the whole file has this digest. */
  check(expected: Digest): void;
  /** Tells how large the file will be, once that is known. */
  expect(size: number): void;
}

/** The mirror cannot be reached, or cannot serve. A local kubectl may stand in. */
export class MirrorFailure extends Failure {}

/** The release is there, but for other platforms only. Another release may do. */
export class OtherPlatformsOnly extends MirrorFailure {}

/** For `catch`: turns a mirror's failure into nothing, and throws the rest on. */
export function ifUnavailable(error: unknown): undefined {
  if (!(error instanceof MirrorFailure)) throw error;
}

/** Bytes that are not the ones promised. The message says what they were, to follow "it ". */
export class Mismatch extends Error {}

export function checkDigest(expected: Digest, actual: string, what = ''): void {
  if (actual === expected.hex) return;
  const name = expected.algorithm.replace('sha', 'SHA-');
  throw new Mismatch(
    `has ${what && `${what} with `}the ${name} checksum ${actual}, where ${expected.hex} was expected`,
  );
}
