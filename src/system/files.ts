import fs from 'node:fs';
import { dirname } from 'node:path';
import { type Fields, parseJsonObject } from '../collections.ts';
import { bestEffort, codeOf, type Failure, failure } from '../errors.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { giveToRunner } from './owner.ts';

/** Decodes text as editors and shells save it: UTF-8 or UTF-16, with or without a BOM, any line ending. */
export function decodeText(bytes: Buffer): string {
  const [first, second] = bytes;
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && Boolean(second));
  const littleEndian = (first === 0xff && second === 0xfe) || (Boolean(first) && second === 0);
  const text = bigEndian
    ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le')
    : bytes.toString(littleEndian ? 'utf16le' : 'utf8');
  // For millions of lines, split and join need far less memory than replace.
  return text
    .replace(/^\uFEFF+/, '')
    .split(/\r\n?/)
    .join('\n');
}

const READ_ERRORS: Record<string, [cause: string, remedy: string]> = {
  ENOENT: ['there is no such file', 'Check the path, and that the file is created first.'],
  EISDIR: ['it is a directory', 'Name a file.'],
  EAGAIN: [
    `it is a pipe that gave no complete content in ${LIMITS.pipeSeconds} s`,
    'Check the program that writes to it.',
  ],
  EACCES: ['permission is denied', 'Let this user read it, and enter its folders.'],
};

/**
 * Reads a text file, or a pipe, of at most `limit` bytes. `what` describes the file in errors, such as "the
 * kubeconfig".
 */
export function readText(path: string, what: string, limit: number = LIMITS.textBytes): string {
  const refuse = (cause: string, remedy: string): Failure =>
    failure('file', `Cannot read ${what} ${path}: ${cause}.`, remedy);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for (const chunk of statOf(path)?.isFIFO() ? chunksOfPipe(path) : chunksOf(path)) {
      chunks.push(Buffer.from(chunk));
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw refuse(...(READ_ERRORS[codeOf(error)] ?? [codeOf(error), 'Check the path.']));
  }
  if (size > limit) throw refuse(`it is ${overLimit(limit)}`, 'Check that it is the right file, or trim it.');
  return decodeText(Buffer.concat(chunks));
}

/**
 * Reads a file piece by piece, into one buffer that is reused. Without `start` there is no seek, so the file may be
 * a device.
 */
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

/**
 * Like `chunksOf`, for a pipe. A blocking read could wait for ever, so this polls, and fails with EAGAIN after the
 * time limit.
 */
function* chunksOfPipe(path: string): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(64 * 1024);
  const fd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    let hasBegun = false;
    for (const end = Date.now() + LIMITS.pipeSeconds * 1000; Date.now() < end; ) {
      // readSync throws EAGAIN while the writer has written nothing new. It gives 0 both before a writer opens the
      // pipe and after the writer closes it.
      const length = bestEffort(() => fs.readSync(fd, buffer));
      if (length === 0 && hasBegun) return;
      hasBegun ||= length !== 0;
      if (length) yield buffer.subarray(0, length);
      else sleepSync(5);
    }
    throw Object.assign(new Error('timed out'), { code: 'EAGAIN' });
  } finally {
    fs.closeSync(fd);
  }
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

/** Text that changes whenever the file is written, replaced or deleted. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/**
 * False only if the path surely does not exist. A path that this user may not look at counts as existing, so that
 * reading it gives a clear error.
 */
export function mayExist(path: string): boolean {
  try {
    return Boolean(fs.statSync(path, { throwIfNoEntry: false }));
  } catch (error) {
    return ['EACCES', 'EPERM'].includes(codeOf(error));
  }
}

/** Whether this user has the access in `mode`, such as `X_OK`. */
export function isAllowed(path: string, mode: number): boolean {
  return bestEffort(() => fs.accessSync(path, mode) ?? true) ?? false;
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
  giveToRunner(path);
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
