import type { TempFile } from '../cache/temp-file.ts';
import { type Failure, hasCode } from '../errors.ts';
import { executableName, formatPlatform, type Platform } from '../policy/platform.ts';
import { formatVersion, type Release } from '../policy/version.ts';

/** A folder that is laid out like dl.k8s.io/release. Paths are relative to that folder. */
export interface ReleaseFiles {
  /** A file's URL or path, for messages. */
  address(path: string): string;
  /** A small file's text, or nothing if the file is missing. */
  read(path: string, options: ReadOptions): Promise<string | undefined>;
  exists(path: string): Promise<boolean>;
  /** Gives false if the file is missing. */
  copy(path: string, file: TempFile, fresh: boolean): Promise<boolean>;
}

export interface ReadOptions {
  /** We can do without the file, so it is not waited for long. */
  optional?: boolean;
  /** Ask caches on the way for a new copy. */
  fresh?: boolean;
  /** For a checksum or a signature: the path of its binary. */
  beside?: string;
}

export interface WebFolder extends ReleaseFiles {
  /** A file's first bytes, or nothing if the file is missing. */
  firstBytes(path: string): Promise<Buffer | undefined>;
}

export function binaryPath(release: Release, platform: Platform): string {
  return `${formatVersion(release)}/bin/${formatPlatform(platform)}/${executableName('kubectl', platform)}`;
}

/** For `catch`: gives a 403 as a value. S3 answers 403 for a missing file, so a caller may treat the file as missing. */
export function ifForbidden(error: unknown): Failure {
  if (!hasCode(error, 'forbidden')) throw error;
  return error;
}
