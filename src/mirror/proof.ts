// Some servers answer 200 for every path. So only a file that is what it should be proves that a folder is the mirror's.
import { hasCode } from '../errors.ts';
import { formatMinor, parseRelease } from '../policy/versions/version.ts';
import { decodeText } from '../system/read-text.ts';
import { looksLikePage } from '../text.ts';
import { readChecksum } from './checksum-file.ts';
import type { ReleaseFiles } from './release-files.ts';

export interface WebFolder extends ReleaseFiles {
  /** A file's first bytes, or nothing if the file is missing. */
  firstBytes(path: string): Promise<Buffer | undefined>;
}

/** What a folder has at a path. A `page` may be a login page. Any other text, such as `ok`, counts as `nothing`. */
export type Content = 'proof' | 'page' | 'nothing';

/** How a program starts, in hex: on Linux, on Windows, on macOS (three forms), and as a script. */
const PROGRAM = /^(7f454c46|4d5a|cffaedfe|cefaedfe|cafebabe|2321)/;

export function isProgram(start: Buffer | undefined): boolean {
  return PROGRAM.test(start?.toString('hex', 0, 4) ?? '');
}

/** `path` is that of a stable-1.X.txt or of a binary. */
export async function lookFor(path: string, folder: WebFolder): Promise<Content> {
  if (path.endsWith('.txt')) {
    const release = parseRelease((await folder.read(path, { optional: true }))?.trim() ?? '');
    return release && path === `stable-${formatMinor(release.minor)}.txt` ? 'proof' : 'nothing';
  }
  if (await hasChecksum(path, folder)) return 'proof';
  // A mirror may have no checksums, and still serve `checksum: skip` or the user's own digest.
  const start = await folder.firstBytes(path);
  if (isProgram(start)) return 'proof';
  return start && looksLikePage(decodeText(start)) ? 'page' : 'nothing';
}

async function hasChecksum(path: string, folder: ReleaseFiles): Promise<boolean> {
  try {
    await readChecksum(folder, path, false);
    return true;
  } catch (error) {
    if (hasCode(error, 'corrupt', 'install')) return false;
    throw error;
  }
}
