import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findAllVersions } from '@actions/tool-cache';
import { executableName, type Platform } from '../policy/platform.ts';
import { formatVersion, parseRelease, type Release } from '../policy/version.ts';
import { hashFile } from '../system/digest.ts';
import { bestEffort, isFile, statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { draftPath } from './draft.ts';
import type { Kubectl } from './kubectl.ts';
import { type EntryRecord, readRecord, recordPath, writeRecord } from './record.ts';

/** One tool's folder in a tool cache, for one platform. */
export interface Shelf {
  root: string;
  tool: string;
  platform: Platform;
}

/** Ours has the OS in its name: a cache may be shared with containers or other machines. */
export function ourShelf(root: string, platform: Platform): Shelf {
  return { root, tool: `kubectl-${platform.os}`, platform };
}

/** Where downloads go when the cache is read-only. Later steps of the job find them there. */
export function spareRoot({ env, cwd }: Host): string | undefined {
  return env.RUNNER_TEMP ? resolve(cwd, env.RUNNER_TEMP, 'kubectl-skew-cache') : undefined;
}

export function shelfPath({ root, tool }: Shelf): string {
  return join(root, tool);
}

export function entryPath(shelf: Shelf, release: Release): string {
  const { platform } = shelf;
  return join(
    shelfPath(shelf),
    formatVersion(release).slice(1),
    platform.arch,
    executableName('kubectl', platform),
  );
}

/** The entries that are marked complete. */
export function listShelf(shelf: Shelf): Kubectl[] {
  // The toolkit takes its root from the environment only.
  const saved = process.env.RUNNER_TOOL_CACHE;
  process.env.RUNNER_TOOL_CACHE = shelf.root;
  const versions = bestEffort(() => findAllVersions(shelf.tool, shelf.platform.arch)) ?? [];
  if (saved === undefined) delete process.env.RUNNER_TOOL_CACHE;
  else process.env.RUNNER_TOOL_CACHE = saved;

  const ours = shelf.tool !== 'kubectl';
  return versions
    .flatMap((version) => parseRelease(version) ?? [])
    .map((release): Kubectl => ({ release, path: entryPath(shelf, release), source: 'tool-cache', ours }))
    .filter(({ path }) => isFile(path));
}

/** Whether this user could store `release`. Another user may own any folder on the way. */
export function canStore(shelf: Shelf, release: Release): boolean {
  const folder = dirname(entryPath(shelf, release));
  return [shelfPath(shelf), dirname(folder), folder].every(canWriteOrCreate);
}

function canWriteOrCreate(directory: string): boolean {
  const stats = statOf(directory);
  if (!stats) return dirname(directory) !== directory && canWriteOrCreate(dirname(directory));
  return stats.isDirectory() && isAllowed(directory, constants.W_OK | constants.X_OK);
}

export function isAllowed(path: string, mode: number): boolean {
  return bestEffort(() => accessSync(path, mode) ?? true) ?? false;
}

/**
 * Moves a checked binary into place, then writes its record, and its marker last. No lock is needed: a
 * rename is atomic, and jobs that race bring the same bytes.
 */
export function storeEntry(
  shelf: Shelf,
  release: Release,
  draft: string,
  facts: Pick<EntryRecord, 'sha256' | 'verified'>,
): string {
  const path = entryPath(shelf, release);
  mkdirSync(dirname(path), { recursive: true });
  // Another job may have got there first, and may be running its copy.
  const isThere = (): boolean => bestEffort(() => hashFile(path, 'sha256')) === facts.sha256;
  if (!isThere()) {
    try {
      renameSync(draft, path);
    } catch {
      // Windows does not let a running program be replaced, but lets it be moved aside.
      if (!isThere()) {
        bestEffort(() => renameSync(path, draftPath(shelfPath(shelf), 'replaced')));
        renameSync(draft, path);
      }
    }
  }
  bestEffort(() => chmodSync(path, 0o755));
  // Bytes that another job has verified stay verified.
  const earlier = readRecord(path);
  writeRecord(path, {
    ...facts,
    verified: facts.verified || (earlier?.sha256 === facts.sha256 && earlier.verified),
  });
  if (!isFile(markerPath(path))) writeFileSync(markerPath(path), '');
  return path;
}

/** Takes an entry out, its marker first, so that nobody finds half of it. */
export function removeEntry(binary: string): void {
  for (const path of [markerPath(binary), recordPath(binary), dirname(binary)]) {
    rmSync(path, { recursive: true, force: true });
  }
  bestEffort(() => rmdirSync(dirname(dirname(binary))));
}

/** Hides a damaged entry from every reader of the cache. Its file stays, as another job may be running it. */
export function unmarkEntry(binary: string): void {
  bestEffort(() => rmSync(markerPath(binary)));
}

function markerPath(binary: string): string {
  return `${dirname(binary)}.complete`;
}
