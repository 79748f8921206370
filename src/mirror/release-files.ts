import type { TempFile } from '../cache/temp-file.ts';
import { type Failure, hasCode } from '../errors.ts';
import { executableName, formatPlatform, type Platform } from '../policy/versions/platform.ts';
import { formatVersion, type Release } from '../policy/versions/version.ts';
import type { FetchOptions } from './mirror.ts';

/** A folder that is laid out like dl.k8s.io/release. Paths are relative to that folder. */
export interface ReleaseFiles {
  /** A file's URL or path, for messages. */
  address(path: string): string;
  /** A small file's text, or nothing if the file is missing. An `optional` file is not waited for long. */
  read(path: string, options: { optional?: boolean; fresh?: boolean }): Promise<string | undefined>;
  exists(path: string): Promise<boolean>;
  /** Returns false if the file is missing. */
  copy(path: string, file: TempFile, options: FetchOptions): Promise<boolean>;
}

/** Where a mirror's files are. layout.ts finds that out for a web server. */
export interface Folders {
  /** The mirror's folder if it is known, else each folder that it may be, the likeliest first. Makes no request. */
  possible(): [ReleaseFiles, ...ReleaseFiles[]];
  /** The mirror's folder. If that is not known yet, looks for `path`, and returns nothing if no folder has that file. */
  folderWith(path: string): Promise<ReleaseFiles | undefined>;
}

export function oneFolder(folder: ReleaseFiles): Folders {
  return { possible: () => [folder], folderWith: async () => folder };
}

export function binaryPath(release: Release, platform: Platform): string {
  return `${formatVersion(release)}/bin/${formatPlatform(platform)}/${executableName('kubectl', platform)}`;
}

/** For `catch`: returns a 403 as a value. S3 answers 403 for a missing file, so a caller may treat the file as missing. */
export function ifForbidden(error: unknown): Failure {
  if (!hasCode(error, 'forbidden')) throw error;
  return error;
}
