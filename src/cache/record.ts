import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { bestEffort } from '../errors.ts';
import type { Evidence } from '../policy/verification/verification.ts';
import { hashFile } from '../system/digest.ts';
import { isFile, readJson, statOf } from '../system/files.ts';
import { writeJson } from '../system/replace-file.ts';

/**
 * What was true of a cached binary when it was stored, kept in `<arch>.json` beside its directory.
 * Every later release has to read this format: add fields, and never change one.
 */
export interface EntryRecord extends Evidence {
  format: 1;
  size: number;
  mtimeMs: number;
}

export function recordPath(binary: string): string {
  return `${dirname(binary)}.json`;
}

export function readRecord(binary: string): EntryRecord | undefined {
  const record = readJson(recordPath(binary));
  return typeof record?.sha256 === 'string' ? (record as unknown as EntryRecord) : undefined;
}

export function writeRecord(binary: string, { sha256, verified, signer, reported }: Evidence): void {
  const { size, mtimeMs } = statSync(binary);
  const record: EntryRecord = { format: 1, sha256, size, mtimeMs, verified, signer, reported };
  writeJson(recordPath(binary), record);
}

/** The binary is hashed only if its size or modification time has changed. */
export function matchesRecord(binary: string, record: EntryRecord): boolean {
  const stats = statOf(binary);
  if (stats?.size === record.size && stats.mtimeMs === record.mtimeMs) return true;
  if (bestEffort(() => hashFile(binary, 'sha256')) !== record.sha256) return false;
  bestEffort(() => writeRecord(binary, record));
  return true;
}

/** Marks a link on Windows as unverified. A hard link or a copy cannot be followed to the cache's record. */
export function unverifiedFile(link: string): string {
  return `${link}.unverified`;
}

/** Whether `path` is one of our links to a kubectl that was downloaded under `checksum: skip`, in any cache. */
export function isUnverifiedLink(path: string): boolean {
  return (
    isFile(unverifiedFile(path)) ||
    readRecord(bestEffort(() => realpathSync(path)) ?? path)?.verified === false
  );
}
