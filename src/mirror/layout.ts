// Finds where a web server keeps its files, if the mirror's URL does not end in /release.
import pLimit from 'p-limit';
import { memo } from '../collections.ts';
import { Failure, failure, hasCode } from '../errors.ts';
import { type Content, lookFor, type WebFolder } from './proof.ts';
import { type Folders, ifForbidden } from './release-files.ts';

/** The usual layout has its files under `release/`. The flat layout has them directly under the URL. */
type Layout = 'usual' | 'flat';

/** The folder of each layout. `flatOnTrial` is `flat` with a shorter time limit, as some servers never answer there. */
type Candidates = Record<Layout | 'flatOnTrial', WebFolder>;

const END_IN_RELEASE = 'If the mirror has a release folder, end {mirror} in /release.';

/** The folders of a server that may have either layout. The first file that proves a layout decides for all files. */
export function eitherLayout(candidates: Candidates): Folders {
  let layout: Layout | undefined;
  const searches = new Map<string, Promise<WebFolder | undefined>>();
  // Search for one file at a time, so that later searches reuse the layout that an earlier search has proved.
  const oneAtATime = pLimit(1);

  async function search(path: string): Promise<WebFolder | undefined> {
    try {
      layout ??= await findLayout(path, candidates);
      return layout && candidates[layout];
    } catch (error) {
      // A binary failed outside `release/`. Do not let each older release wait for the same failure.
      if (hasCode(error, 'release-skipped')) layout = 'usual';
      throw error;
    }
  }

  return {
    possible: () => (layout ? [candidates[layout]] : [candidates.usual, candidates.flatOnTrial]),
    folderWith: (path) => memo(searches, path, () => oneAtATime(() => search(path))),
  };
}

/** The layout that has `path`, a binary or a stable-1.X.txt. Returns nothing if neither layout has that file. */
async function findLayout(path: string, { usual, flatOnTrial }: Candidates): Promise<Layout | undefined> {
  const inUsual = await lookFor(path, usual).catch(ifForbidden);
  if (inUsual === 'proof') return 'usual';
  const inFlat = await lookFor(path, flatOnTrial).catch((error: unknown) => failedOutside(path, error));
  if (inFlat === 'proof') return 'flat';

  // A 403 or a login page may mean that access is denied, so the file must not quietly count as missing.
  if (inUsual instanceof Failure) throw inUsual;
  if (inUsual === 'nothing' && inFlat !== 'nothing') throw refusal(flatOnTrial.address(path), inFlat);
}

/** A usual mirror may fail in any way outside `release/`, which must not count as an outage of the mirror. */
function failedOutside(path: string, error: unknown): Failure {
  if (!hasCode(error, 'mirror', 'mirror-down')) return ifForbidden(error);
  const { cause, remedy } = error.problem;
  throw failure(path.endsWith('.txt') ? 'mirror' : 'release-skipped', cause, `${remedy} ${END_IN_RELEASE}`);
}

function refusal(url: string, found: Content | Failure): Failure {
  const cause =
    found instanceof Failure ? found.problem.cause : `${url} is a web page, such as a login page.`;
  return failure('forbidden', cause, `Check {mirror} and {mirror-token}. ${END_IN_RELEASE}`);
}
