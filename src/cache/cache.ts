import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { findAllVersions } from '@actions/tool-cache';
import { unique } from '../collections.ts';
import { bestEffort, isDiskFull, succeeds } from '../errors.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import type { Evidence } from '../policy/verification/verification.ts';
import { executableName, type Platform } from '../policy/versions/platform.ts';
import { formatVersion, parseRelease, type Release } from '../policy/versions/version.ts';
import { fallbackCacheDir } from '../system/cache-dir.ts';
import { hashFile } from '../system/digest.ts';
import { isFile, makeDirectory, namesIn, statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { moveAway, renameOver, replaceFile, tempPath, whileHeld } from '../system/replace-file.ts';
import { matchesRecord, readRecord, recordPath, writeRecord } from './record.ts';

/** One tool's folder in a tool cache, for one platform. */
export interface CacheDirectory {
  root: string;
  tool: string;
  platform: Platform;
}

/** Our folder has the OS in its name, because a cache may be shared with containers or other machines. */
export function ourCache(root: string, platform: Platform): CacheDirectory {
  return { root, tool: `kubectl-${platform.os}`, platform };
}

/** Our cache, and the fallback cache that takes the downloads if our cache cannot be written. */
export function ourCaches(root: string, platform: Platform, host: Host): CacheDirectory[] {
  return unique([root, fallbackCacheDir(host) ?? root]).map((each) => ourCache(each, platform));
}

export function cachePath({ root, tool }: CacheDirectory): string {
  return join(root, tool);
}

/** Where a release's binary is kept. With `sha256`, the path is for a second, different build of that release. */
export function entryPath(cache: CacheDirectory, release: Release, sha256?: string): string {
  const { platform } = cache;
  const version = formatVersion(release).slice(1);
  const folder = sha256 ? `${platform.arch}-${sha256.slice(0, 16)}` : platform.arch;
  return join(cachePath(cache), version, folder, executableName('kubectl', platform));
}

/** The entries that have a `.complete` file. */
export function listEntries(cache: CacheDirectory): Kubectl[] {
  // The toolkit reads the cache's root only from this variable, so set it for this one call.
  const saved = process.env.RUNNER_TOOL_CACHE;
  process.env.RUNNER_TOOL_CACHE = cache.root;
  const versions = bestEffort(() => findAllVersions(cache.tool, cache.platform.arch)) ?? [];
  if (saved === undefined) delete process.env.RUNNER_TOOL_CACHE;
  else process.env.RUNNER_TOOL_CACHE = saved;

  const inOurCache = cache.tool !== 'kubectl';
  const entry = (version: string, sha256?: string): Kubectl[] => {
    const release = parseRelease(version);
    if (!release) return [];
    const path = entryPath(cache, release, sha256);
    return isFile(path) ? [{ release, path, source: 'tool-cache', inOurCache }] : [];
  };
  const furtherBuild = new RegExp(`^${cache.platform.arch}-([0-9a-f]+)\\.complete$`);
  const furtherBuilds = (version: string): Kubectl[] =>
    namesIn(join(cachePath(cache), version)).flatMap((name) => {
      const sha256 = furtherBuild.exec(name)?.[1];
      return sha256 ? entry(version, sha256) : [];
    });
  return [
    ...versions.flatMap((version) => entry(version)),
    ...namesIn(cachePath(cache)).flatMap(furtherBuilds),
  ];
}

/** Creates the cache's folder. Tests each folder down to the entry, as any of them may belong to another user. */
export function canStore(cache: CacheDirectory, release: Release): boolean {
  const folder = dirname(entryPath(cache, release));
  try {
    makeDirectory(cachePath(cache));
    // Write a real file to find out: on Windows, access() ignores a folder's permissions.
    for (const directory of [cachePath(cache), dirname(folder), folder].filter(statOf)) {
      const trial = tempPath(directory, 'trial');
      fs.writeFileSync(trial, '');
      bestEffort(() => whileHeld(() => fs.rmSync(trial)));
    }
    return true;
  } catch (error) {
    // A full disk does not make the cache read-only. The download will report it with a better message.
    return isDiskFull(error);
  }
}

/** Moves a verified binary into place, then writes its record, and last its `.complete` file. No lock is needed. */
export function storeEntry(cache: CacheDirectory, release: Release, temp: string, facts: Evidence): string {
  let path = entryPath(cache, release);
  makeDirectory(dirname(path));
  const isThere = (): boolean => bestEffort(() => hashFile(path, 'sha256')) === facts.sha256;
  if (!whileHeld(() => createUnlessTaken(temp, path) || isThere())) {
    // A different build is already at this path, and another job may be using it. Replace it only if it is damaged.
    // Otherwise store ours in a folder of its own.
    const theirs = readRecord(path);
    if (!theirs || matchesRecord(path, theirs)) path = entryPath(cache, release, facts.sha256);
    makeDirectory(dirname(path));
    whileHeld(() => isThere() || renameOver(temp, path, cachePath(cache)));
  }
  bestEffort(() => fs.chmodSync(path, 0o755));
  // If another job has verified the same bytes, keep that in the record, even if this job did not verify them.
  const record = readRecord(path);
  const earlier = record?.sha256 === facts.sha256 ? record : facts;
  writeRecord(path, {
    ...facts,
    verified: facts.verified || earlier.verified,
    signer: facts.signer ?? earlier.signer,
  });
  if (!isFile(completeFile(path))) replaceFile(completeFile(path), (empty) => fs.writeFileSync(empty, ''));
  return path;
}

/** Gives the file `temp` the name `path`, unless that is taken. Unlike a rename, a hard link never replaces a file. */
function createUnlessTaken(temp: string, path: string): boolean {
  if (succeeds(() => fs.linkSync(temp, path))) return true;
  if (statOf(path)) return false;
  // This file system has no hard links.
  fs.renameSync(temp, path);
  return true;
}

/** Deletes the binary first. If that fails, the entry is still whole. After that, the entry is no longer listed. */
export function removeEntry(binary: string): void {
  const version = dirname(dirname(binary));
  whileHeld(() => moveAway(binary, dirname(version)));
  for (const path of [completeFile(binary), recordPath(binary)])
    whileHeld(() => fs.rmSync(path, { force: true }));
  // A folder stays if the user has put anything else into it, such as a plugin.
  for (const folder of [dirname(binary), version]) bestEffort(() => fs.rmdirSync(folder));
}

/** Makes every tool pass over a damaged entry. Its binary stays, as another job may be running it. */
export function hideEntry(binary: string): void {
  bestEffort(() => whileHeld(() => fs.rmSync(completeFile(binary))));
}

function completeFile(binary: string): string {
  return `${dirname(binary)}.complete`;
}
