// Lists the binaries in a mirror directory, and writes files into it, for `kubectl-skew sync`.
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unique } from '../collections.ts';
import { bestEffort } from '../errors.ts';
import type { Log } from '../log.ts';
import { formatPlatform, parsePlatform } from '../policy/versions/platform.ts';
import {
  compareVersions,
  formatMinor,
  formatVersion,
  newestFirst,
  parseRelease,
  type Release,
} from '../policy/versions/version.ts';
import { isFile, makeDirectory, namesIn } from '../system/files.ts';
import { readText } from '../system/read-text.ts';
import { removeAbandonedFiles, replaceFile } from '../system/replace-file.ts';
import { listOf } from '../text.ts';
import { releaseFolder } from './directory-mirror.ts';
import { binaryPath } from './release-files.ts';

/** A binary in a mirror's directory. */
interface MirrorBinary {
  release: Release;
  platform: string;
  path: string;
  /** The binary has a `.sig` and a `.cert`, or a `.sigstore.json`. */
  signed: boolean;
}

/** Every binary that the directory holds, newest first. */
export function listBinaries(root: string): MirrorBinary[] {
  const folder = releaseFolder(root);
  const releases = newestFirst(namesIn(folder).flatMap((name) => parseRelease(name) ?? []));
  return releases.flatMap((release) => {
    const bin = join(folder, formatVersion(release), 'bin');
    const platforms = namesIn(bin).flatMap((os) =>
      namesIn(join(bin, os)).flatMap((arch) => parsePlatform(`${os}/${arch}`) ?? []),
    );
    return platforms.flatMap((platform) => {
      const path = join(folder, binaryPath(release, platform));
      const signed = (isFile(`${path}.sig`) && isFile(`${path}.cert`)) || isFile(`${path}.sigstore.json`);
      return isFile(path) ? { release, platform: formatPlatform(platform), path, signed } : [];
    });
  });
}

/** The stable*.txt files name the newest releases in this directory, which may be behind the source mirror. */
export function writeStableFiles(root: string): void {
  for (const [name, release] of stableFilesFor(listBinaries(root))) {
    writeText(join(releaseFolder(root), name), formatVersion(release));
  }
}

function stableFilesFor(binaries: readonly MirrorBinary[]): Map<string, Release> {
  const files = new Map<string, Release>();
  for (const { release } of binaries.toReversed()) {
    if (!release.pre) {
      files.set(`stable-${formatMinor(release.minor)}.txt`, release).set('stable.txt', release);
    }
  }
  return files;
}

/**
 * Warns if a platform lacks the release that a stable*.txt names. All platforms share these files, and a client of
 * a web server cannot list the folders to find an older patch.
 */
export function warnOfGaps(binaries: readonly MirrorBinary[], log: Log): void {
  for (const release of unique(stableFilesFor(binaries).values())) {
    const platformsOf = (some: readonly MirrorBinary[]): string[] =>
      unique(some.map(({ platform }) => platform));
    const ofMinor = binaries.filter((each) => each.release.minor === release.minor);
    const complete = platformsOf(ofMinor.filter((each) => compareVersions(each.release, release) === 0));
    const lacking = platformsOf(ofMinor).filter((platform) => !complete.includes(platform));
    if (lacking.length === 0) continue;
    log.warn({
      code: 'mirror',
      cause: `The stable*.txt files name ${formatVersion(release)}, which the directory lacks for ${listOf(lacking)}. Behind a web server, an older patch may not be found.`,
      remedy: `Sync ${formatVersion(release)} with --platform ${lacking.join(',')}, once a mirror has it.`,
    });
  }
}

export function writeText(path: string, text: string): void {
  if (bestEffort(() => readText(path, 'the file')) !== text) {
    publish(path, (to) => writeFileSync(to, text));
  }
}

/** Writes a file atomically, and deletes the temporary files that an interrupted run left in its folder. */
export function publish(path: string, write: (temp: string) => void): void {
  makeDirectory(dirname(path));
  removeAbandonedFiles(dirname(path));
  replaceFile(path, write);
}
