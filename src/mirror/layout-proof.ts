// Some servers answer 200 for every path. So only a file that is what it should be proves a layout.
import type { TempFile } from '../cache/temp-file.ts';
import { hasCode } from '../errors.ts';
import { formatMinor, parseRelease } from '../policy/version.ts';
import { chunksOf, decodeText } from '../system/files.ts';
import { looksLikePage } from '../text.ts';
import { readChecksum } from './checksum-file.ts';
import type { ReleaseFiles, WebFolder } from './release-files.ts';

/** What a folder has at a path. A `page` may be a login page. Any other text, such as `ok`, counts as `nothing`. */
export type Found = 'proof' | 'page' | 'nothing';

/** How a program starts, in hex: on Linux, on Windows, on macOS (three forms), and as a script. */
const PROGRAM = /^(7f454c46|4d5a|cffaedfe|cefaedfe|cafebabe|2321)/;

export function isProgram(start: Buffer | undefined): boolean {
  return PROGRAM.test(start?.toString('hex', 0, 4) ?? '');
}

/** A stable*.txt must name a release. For stable-1.33.txt, that must be a release of 1.33. */
export function judgeStableFile(name: string, text: string | undefined): Found {
  const release = parseRelease(text?.trim() ?? '');
  const names = release ? ['stable.txt', 'stable-1.txt', `stable-${formatMinor(release.minor)}.txt`] : [];
  return names.includes(name) ? 'proof' : 'nothing';
}

/** A binary must start as a program does. If it is damaged, a checksum file with a digest is the proof instead. */
async function judgeBinary(files: ReleaseFiles, path: string, start: Buffer | undefined): Promise<Found> {
  if (!start) return 'nothing';
  if (isProgram(start)) return 'proof';
  if (looksLikePage(decodeText(start))) return 'page';
  try {
    await readChecksum(files, path, false);
    return 'proof';
  } catch (error) {
    if (hasCode(error, 'corrupt', 'install')) return 'nothing';
    throw error;
  }
}

export async function lookAtBinary(files: WebFolder, path: string): Promise<Found> {
  return judgeBinary(files, path, await files.firstBytes(path));
}

/**
 * Starts to download a binary, and judges it with no further request. For a program, `found` comes with the first
 * bytes, so that the checksum can be read during the download. Otherwise it comes when nothing more is written.
 */
export function copyAndJudge(
  files: ReleaseFiles,
  path: string,
  file: TempFile,
  fresh: boolean,
): { copied: Promise<boolean>; found: Promise<Found> } {
  let onProgram: (found: Found) => void;
  const early = new Promise<Found>((resolve) => {
    onProgram = resolve;
  });
  function write(chunk: Buffer, position: number): void {
    file.write(chunk, position);
    if (position === 0 && isProgram(chunk)) onProgram('proof');
  }
  const copied = files.copy(path, { ...file, write }, fresh);
  const late = copied.then((isThere) => {
    const [start = Buffer.alloc(0)] = chunksOf(file.path);
    return judgeBinary(files, path, isThere ? start : undefined);
  });
  return { copied, found: Promise.race([early, late]) };
}
