// A web server keeps its files either under `release/`, which is usual, or directly under its URL, which we call flat.
import { memo } from '../collections.ts';
import { Failure, failure, hasCode } from '../errors.ts';
import { looksLikePage } from '../text.ts';
import { ifForbidden, type ReleaseFiles } from './release-files.ts';

/** What the file is wanted for. An error says "Cannot <purpose> <URL>". Only stable-1.X.txt is wanted to `read`. */
export type Purpose = 'read' | 'look for' | 'download';

export interface Layout {
  /** The folder in which to ask for this binary or stable-1.X.txt. */
  folderWith(path: string, purpose: Purpose): Promise<ReleaseFiles>;
  /** The mirror's folder if it is known, else both. No request is made to find out. */
  possibleFolders(): Promise<ReleaseFiles[]>;
}

export interface WebFolder extends ReleaseFiles {
  exists(path: string, purpose?: Purpose): Promise<boolean>;
  /** The first bytes of a file, or nothing if the file is missing. */
  startOf(path: string, purpose: Purpose): Promise<string | undefined>;
}

/** The result of looking for one file. With no `folder`, the layout is still unknown. */
interface Finding {
  folder?: ReleaseFiles;
  error?: unknown;
}

const END_IN_RELEASE = 'If the mirror has a release folder, end {mirror} in /release.';

export function knownLayout(folder: ReleaseFiles): Layout {
  return { folderWith: async () => folder, possibleFolders: async () => [folder] };
}

/** The first file that is found tells the layout. `flatOnTrial` is `flat` with a shorter time limit. */
export function unknownLayout(usual: WebFolder, flat: WebFolder, flatOnTrial: WebFolder): Layout {
  let lastFinding: Promise<Finding> = Promise.resolve({});
  const findings = new Map<string, Promise<Finding>>();

  async function lookFor(path: string, purpose: Purpose): Promise<Finding> {
    const inUsual = await usual.exists(path, purpose).catch(ifForbidden);
    if (inUsual === true) return { folder: usual };

    let start: string | Failure | undefined;
    try {
      start = await flatOnTrial.startOf(path, purpose).catch(ifForbidden);
    } catch (error) {
      return afterFailedTrial(error, purpose, usual);
    }
    if (typeof start === 'string' && !looksLikePage(start)) return { folder: flat };
    // The file is in neither folder. A server that answers 403 in both says that for any missing file.
    if (start === undefined || inUsual instanceof Failure) return {};
    const cause =
      start instanceof Failure
        ? start.problem.cause
        : `${flat.address(path)} is a web page, such as a login page.`;
    return { error: failure('forbidden', cause, `Check {mirror} and {mirror-token}. ${END_IN_RELEASE}`) };
  }

  /** One file is looked for at a time, as each may make the next search needless. */
  function lookInTurn(path: string, purpose: Purpose): Promise<Finding> {
    lastFinding = lastFinding
      .then(({ folder }) => (folder ? { folder } : lookFor(path, purpose)))
      .catch((error: unknown) => ({ error }));
    return lastFinding;
  }

  return {
    async folderWith(path, purpose) {
      const { folder = usual, error } = await memo(findings, path, () => lookInTurn(path, purpose));
      if (error) throw error;
      return folder;
    },
    async possibleFolders() {
      const { folder } = await lastFinding;
      return folder ? [folder] : [usual, flatOnTrial];
    },
  };
}

/** A usual mirror may fail in any way outside `release/`. That must not count as an outage of the whole mirror. */
function afterFailedTrial(error: unknown, purpose: Purpose, usual: ReleaseFiles): Finding {
  if (!hasCode(error, 'mirror', 'mirror-down')) return { error };
  const { cause } = error.problem;
  const remedy = `${error.problem.remedy} ${END_IN_RELEASE}`;
  if (purpose === 'read') return { error: failure('mirror', cause, remedy) };
  // After one failed binary, stay in `release/`. Otherwise each older release would cost the same failure.
  return { folder: usual, error: failure('release-skipped', cause, remedy) };
}
