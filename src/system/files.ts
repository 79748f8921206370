import {
  closeSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { codeOf, Failure } from '../failure.ts';
import { LIMITS, overLimit } from '../limits.ts';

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
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path, and that an earlier step creates it',
  EISDIR: 'it is a directory. Name a file',
  EACCES: 'permission is denied. Let this user read it',
};

/** Reads a text file, or a pipe, of at most `limit` bytes. `what` names it in errors. */
export function readText(path: string, what: string, limit: number = LIMITS.textBytes): string {
  const refuse = (reason: string): Failure => new Failure(`Cannot read ${what} ${path}: ${reason}.`);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    readChunks(path, (chunk) => {
      chunks.push(Buffer.from(chunk));
      size += chunk.length;
      return size > limit;
    });
  } catch (error) {
    throw refuse(REASONS[codeOf(error)] ?? `${codeOf(error)}. Check the path`);
  }
  if (size > limit) throw refuse(`it is ${overLimit(limit)}. Check that it is the right file, or trim it`);
  return decodeText(Buffer.concat(chunks));
}

/**
 * Shows a file to `visit` piece by piece, in one reused buffer, until that returns true.
 * Tells whether it did.
 */
export function readChunks(path: string, visit: (chunk: Buffer) => boolean, start?: number): boolean {
  const buffer = Buffer.allocUnsafe(256 * 1024);
  const fd = openSync(path, 'r');
  try {
    for (let done = 0; ; ) {
      const length = readSync(fd, buffer, 0, buffer.length, start === undefined ? null : start + done);
      if (length === 0) return false;
      if (visit(buffer.subarray(0, length))) return true;
      done += length;
    }
  } finally {
    closeSync(fd);
  }
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** The names in a directory; none if it cannot be read. */
export function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory);
  } catch {
    return [];
  }
}

/** Lets `create` make a file beside `path`, then renames it, so that readers see the old one or the new one. */
export function replaceFile(path: string, create: (draft: string) => void): void {
  const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    create(draft);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function writeJson(path: string, value: unknown, mode = 0o644): void {
  replaceFile(path, (draft) =>
    writeFileSync(draft, `${JSON.stringify(value, null, 2)}\n`, { mode, flag: 'wx' }),
  );
}

/** Runs housekeeping whose failure, say on a read-only disk, changes no result. */
export function bestEffort<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
