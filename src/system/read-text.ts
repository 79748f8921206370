import fs from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { bestEffort, codeOf, type Failure, failure } from '../errors.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { chunksOf, sleepSync, statOf } from './files.ts';

/** Decodes UTF-8, or what a BOM says. Every line ends in "\n". */
export function decodeText(bytes: Buffer): string {
  // For millions of lines, split and join need far less memory than replace.
  return legacyHookDecode(bytes).split(/\r\n?/).join('\n');
}

export const UTF_16_WITHOUT_BOM = ['it seems to be UTF-16 with no BOM', 'Save it as UTF-8.'] as const;

/** In that form, which kubectl rejects too, every other byte of plain English text is zero. */
export function isUtf16WithoutBom(decoded: string): boolean {
  return decoded.slice(0, 2).includes('\0');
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

/** Reads a file or a pipe of at most `limit` bytes. `what` describes it in errors, as in "the kubeconfig". */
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
  const text = decodeText(Buffer.concat(chunks));
  if (isUtf16WithoutBom(text)) throw refuse(...UTF_16_WITHOUT_BOM);
  return text;
}

/** A blocking read of a pipe could wait for ever. So this polls, and fails with EAGAIN after the time limit. */
function* chunksOfPipe(path: string): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(64 * 1024);
  const fd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    let hasBegun = false;
    for (const end = Date.now() + LIMITS.pipeSeconds * 1000; Date.now() < end; ) {
      // readSync throws EAGAIN while the writer has written nothing new. It returns 0 both before a writer opens the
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
