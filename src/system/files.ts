import fs from 'node:fs';
import { devNull } from 'node:os';
import { dirname } from 'node:path';
import { type Fields, parseJsonObject } from '../collections.ts';
import { bestEffort, codeOf, type Failure, failure, succeeds } from '../errors.ts';
import { giveToOwner } from './owner.ts';

/** Reads a file in pieces, into one reused buffer. Without `start` there is no seek, so the file may be a device. */
export function* chunksOf(path: string, start?: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const fd = fs.openSync(path, 'r');
  try {
    for (let done = 0; ; ) {
      const length = fs.readSync(fd, buffer, 0, buffer.length, start === undefined ? null : start + done);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      done += length;
    }
  } finally {
    fs.closeSync(fd);
  }
}

export function startOf(path: string): string {
  const [start = ''] = chunksOf(path);
  return String(start.slice(0, 512));
}

export function sleepSync(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

export function statOf(path: string): fs.Stats | undefined {
  return bestEffort(() => fs.statSync(path, { throwIfNoEntry: false }));
}

/** Node replaces the bytes of a path that are not UTF-8, and can then no longer open that file. */
export function isNotUtf8(path: string): boolean {
  return path.includes('\uFFFD');
}

/** Fails for a file of a kubectl call that only kubectl can read. A pipe, or a device such as /dev/stdin, can be read only once. */
export function refuseUnreadable(path: string, what: string): void {
  const refuse = (fault: string, remedy: string): Failure =>
    failure('only-for-kubectl', `Cannot check the cluster's version: ${fault}.`, remedy);
  if (isNotUtf8(path)) throw refuse(`the path of ${what} is not UTF-8`, 'Rename the file or its folder.');
  const stats = statOf(path);
  if (stats && !stats.isFile() && !stats.isDirectory() && path !== devNull) {
    throw refuse(
      `${what} ${path} is a pipe or stdin, which only kubectl may read`,
      'Write it to a real file, and name that.',
    );
  }
}

/** Text that changes whenever the file is written, replaced or deleted. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** A path that this user may not look at counts as existing, so that reading it ends in a clear error. */
export function mayExist(path: string): boolean {
  try {
    return Boolean(fs.statSync(path, { throwIfNoEntry: false }));
  } catch (error) {
    return ['EACCES', 'EPERM'].includes(codeOf(error));
  }
}

/** Whether this user has the access in `mode`, such as `X_OK`. */
export function isAllowed(path: string, mode: number): boolean {
  return succeeds(() => fs.accessSync(path, mode));
}

/** Whether this user may write to the folder `path`, or create it. Nothing is created. */
export function mayWriteTo(path: string): boolean {
  const stats = statOf(path);
  if (stats) return stats.isDirectory() && isAllowed(path, fs.constants.W_OK);
  return dirname(path) !== path && mayWriteTo(dirname(path));
}

export function makeDirectory(path: string): void {
  if (statOf(path)?.isDirectory()) return;
  if (dirname(path) !== path) makeDirectory(dirname(path));
  // `recursive`, so that there is no error if another job has just made the same directory.
  fs.mkdirSync(path, { recursive: true });
  giveToOwner(path);
}

/** Whether both paths lead to one file, through any symbolic links. */
export function isSameFile(one: string, other: string): boolean {
  return bestEffort(() => fs.realpathSync(one) === fs.realpathSync(other)) ?? false;
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** The names in a directory; none if it cannot be read. */
export function namesIn(directory: string): string[] {
  return bestEffort(() => fs.readdirSync(directory)) ?? [];
}

/** The object in one of our own files; nothing if the file is missing or damaged. */
export function readJson(path: string): Fields | undefined {
  return parseJsonObject(bestEffort(() => fs.readFileSync(path, 'utf8')) ?? '');
}
