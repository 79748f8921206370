import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { findAllVersions } from '@actions/tool-cache';
import { unique } from '../collections.ts';
import { bestEffort, isDiskFull } from '../errors.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { executableName, type Platform } from '../policy/platform.ts';
import type { Evidence } from '../policy/verification.ts';
import { formatVersion, parseRelease, type Release } from '../policy/version.ts';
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

/** Ours has the OS in its name: a cache may be shared with containers or other machines. */
export function ourCache(root: string, platform: Platform): CacheDirectory {
  return { root, tool: `kubectl-${platform.os}`, platform };
}

/** Our cache, and the one that takes the downloads if the first cannot be written. */
export function ourCaches(root: string, platform: Platform, host: Host): CacheDirectory[] {
  return unique([root, fallbackCacheDir(host) ?? root]).map((each) => ourCache(each, platform));
}

export function cachePath({ root, tool }: CacheDirectory): string {
  return join(root, tool);
}

/** Where a release's binary is kept. A further build of that release has its `sha256` in its folder's name. */
export function entryPath(cache: CacheDirectory, release: Release, sha256?: string): string {
  const { platform } = cache;
  const version = formatVersion(release).slice(1);
  const folder = sha256 ? `${platform.arch}-${sha256.slice(0, 16)}` : platform.arch;
  return join(cachePath(cache), version, folder, executableName('kubectl', platform));
}

/** The entries that are marked complete. */
export function listEntries(cache: CacheDirectory): Kubectl[] {
  // The toolkit takes its root from the environment only.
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

/** Makes the cache's folder, and tells whether this user could store `release`. Another user may own any folder on the way. */
export function canStore(cache: CacheDirectory, release: Release): boolean {
  const folder = dirname(entryPath(cache, release));
  try {
    makeDirectory(cachePath(cache));
    // Only a real try tells: on Windows, access() ignores a folder's permissions.
    for (const directory of [cachePath(cache), dirname(folder), folder].filter(statOf)) {
      const trial = tempPath(directory, 'trial');
      fs.writeFileSync(trial, '');
      bestEffort(() => whileHeld(() => fs.rmSync(trial)));
    }
    return true;
  } catch (error) {
    // A full disk is reported when the download meets it.
    return isDiskFull(error);
  }
}

/** Moves a checked binary into place, then writes its record, and its marker last. No lock is needed. */
export function storeEntry(cache: CacheDirectory, release: Release, temp: string, facts: Evidence): string {
  let path = entryPath(cache, release);
  makeDirectory(dirname(path));
  const isThere = (): boolean => bestEffort(() => hashFile(path, 'sha256')) === facts.sha256;
  if (!whileHeld(() => createUnlessTaken(temp, path) || isThere())) {
    // Another job may have verified the build that is there, and may be using it. Only a damaged one is replaced.
    const theirs = readRecord(path);
    if (!theirs || matchesRecord(path, theirs)) path = entryPath(cache, release, facts.sha256);
    makeDirectory(dirname(path));
    whileHeld(() => isThere() || renameOver(temp, path, cachePath(cache)));
  }
  bestEffort(() => fs.chmodSync(path, 0o755));
  // Bytes that another job has verified stay verified.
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
  try {
    fs.linkSync(temp, path);
  } catch {
    if (statOf(path)) return false;
    // This file system has no hard links.
    fs.renameSync(temp, path);
  }
  return true;
}

/** Takes an entry out. The binary goes first: if it cannot, the entry stays whole, and without it nobody finds the rest. */
export function removeEntry(binary: string): void {
  const version = dirname(dirname(binary));
  whileHeld(() => moveAway(binary, dirname(version)));
  for (const path of [completeFile(binary), recordPath(binary), dirname(binary)]) {
    whileHeld(() => fs.rmSync(path, { recursive: true, force: true }));
  }
  bestEffort(() => fs.rmdirSync(version));
}

/** Hides a damaged entry from every reader of the cache. Its file stays, as another job may be running it. */
export function hideEntry(binary: string): void {
  bestEffort(() => whileHeld(() => fs.rmSync(completeFile(binary))));
}

function completeFile(binary: string): string {
  return `${dirname(binary)}.complete`;
}
