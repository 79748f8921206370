import { join } from 'node:path';
import { codeOf, Failure, failure } from '../errors.ts';
import { formatPlatform, type Platform } from '../policy/versions/platform.ts';
import { parseRelease, type Release, stableReleases } from '../policy/versions/version.ts';
import { chunksOf, isFile, namesIn, statOf } from '../system/files.ts';
import { readText } from '../system/read-text.ts';
import { fileMirror } from './file-mirror.ts';
import type { Mirror, MirrorOptions } from './mirror.ts';
import { binaryPath, oneFolder, type ReleaseFiles } from './release-files.ts';

/** The folder with a mirror directory's releases: `release/`, unless the `v1.X.Y` folders are directly in `root`. */
export function releaseFolder(root: string): string {
  const names = namesIn(root);
  const direct =
    !names.includes('release') && names.some((name) => name.startsWith('v') && parseRelease(name));
  return direct ? root : join(root, 'release');
}

/** The stable releases that a mirror directory has for a platform, newest first. */
export function releasesIn(root: string, platform: Platform): Release[] {
  const folder = releaseFolder(root);
  return stableReleases(namesIn(folder)).filter((release) =>
    isFile(join(folder, binaryPath(release, platform))),
  );
}

export function directoryFiles(folder: string): ReleaseFiles {
  const at = (path: string): string => join(folder, path);
  return {
    address: at,
    read: async (path) => (isFile(at(path)) ? readText(at(path), "the mirror's file") : undefined),
    exists: async (path) => isFile(at(path)),
    async copy(path, file) {
      const stats = statOf(at(path));
      if (!stats?.isFile()) return false;
      file.expect(stats.size);
      let position = 0;
      try {
        for (const chunk of chunksOf(at(path))) {
          file.write(chunk, position);
          position += chunk.length;
        }
      } catch (error) {
        if (error instanceof Failure) throw error;
        throw failure(
          'mirror',
          `Cannot read ${at(path)} (${codeOf(error)}).`,
          'Let this user read the mirror.',
        );
      }
      return true;
    },
  };
}

/** A mirror on disk. It works without stable*.txt files, as we can list its folders. */
export function directoryMirror(
  root: string,
  { platform, log }: Pick<MirrorOptions, 'platform' | 'log'>,
): Mirror {
  const folder = releaseFolder(root);
  const at = (path: string): string => join(folder, path);
  // A directory needs no stable*.txt, so a missing one is logged only at debug level.
  const byStableFiles = fileMirror(root, oneFolder(directoryFiles(folder)), platform, {
    ...log,
    info: log.debug,
  });
  const present = (release: Release): boolean => isFile(at(binaryPath(release, platform)));
  const listed = (): Release[] => releasesIn(root, platform);

  return {
    ...byStableFiles,
    async latest() {
      const named = await byStableFiles.latest().catch(() => undefined);
      if (named && present(named)) return named;
      const [release] = listed();
      if (!release) {
        throw failure(
          'mirror',
          `${at('')} holds no release for ${formatPlatform(platform)}.`,
          'Add one, or check {mirror}.',
        );
      }
      return { ...release, listed: true };
    },
    async releases(minor) {
      const named = (await byStableFiles.releases(minor)).filter(present);
      return named.length > 0 ? named : listed().filter((release) => release.minor === minor);
    },
  };
}
