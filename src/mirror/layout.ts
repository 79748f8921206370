// A web server keeps its files either under `release/`, which is usual, or directly under its URL, which we call flat.
import { memo } from '../collections.ts';
import { type Failure, failure, hasCode } from '../errors.ts';
import { ifForbidden, type ReleaseFiles } from './release-files.ts';

/**
 * Why a file is wanted. An error says "Cannot <purpose> <URL>". `read` is for stable-1.X.txt, which has a short
 * time limit.
 */
export type Purpose = 'read' | 'look for' | 'download';

export interface Layout {
  /** The folder in which to ask for this binary or stable-1.X.txt. */
  folderWith(path: string, purpose: Purpose): Promise<ReleaseFiles>;
  /** The mirror's folder if the layout is known, else both possible folders. No request is made to find out. */
  possibleFolders(): Promise<ReleaseFiles[]>;
}

/** What a server has at a path. Some servers answer every path with a web page. */
export type Found = 'file' | 'page' | 'nothing';

export interface WebFolder extends ReleaseFiles {
  lookAt(path: string, purpose: Purpose): Promise<Found>;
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

/**
 * The layout of a server whose URL does not end in /release. Each file is looked for under `release/` (`usual`), and
 * then directly under the URL (`flat`). Once a file has been found, its folder is used for all other files.
 * `flatOnTrial` is `flat` with a shorter time limit.
 */
export function unknownLayout(usual: WebFolder, flat: WebFolder, flatOnTrial: WebFolder): Layout {
  let lastFinding: Promise<Finding> = Promise.resolve({});
  const findings = new Map<string, Promise<Finding>>();

  async function lookFor(path: string, purpose: Purpose): Promise<Finding> {
    const inUsual = await usual.lookAt(path, purpose).catch(ifForbidden);
    if (inUsual === 'file') return { folder: usual };

    let inFlat: Found | Failure;
    try {
      inFlat = await flatOnTrial.lookAt(path, purpose).catch(ifForbidden);
    } catch (error) {
      return afterFailedTrial(error, purpose, usual);
    }
    if (inFlat === 'file') return { folder: flat };
    // The file is in neither folder. A 403 or a page under `release/` is left for the real request to report.
    if (inFlat === 'nothing' || inUsual !== 'nothing') return {};
    const cause =
      inFlat === 'page' ? `${flat.address(path)} is a web page, such as a login page.` : inFlat.problem.cause;
    return { error: failure('forbidden', cause, `Check {mirror} and {mirror-token}. ${END_IN_RELEASE}`) };
  }

  /**
   * Looks for one file at a time. Once a file has been found, the files that are waiting get its folder with no
   * request.
   */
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

/**
 * Handles a failed request outside `release/`. A usual mirror may fail in any way there, which must not count as an
 * outage of the mirror.
 */
function afterFailedTrial(error: unknown, purpose: Purpose, usual: ReleaseFiles): Finding {
  if (!hasCode(error, 'mirror', 'mirror-down')) return { error };
  const { cause } = error.problem;
  const remedy = `${error.problem.remedy} ${END_IN_RELEASE}`;
  if (purpose === 'read') return { error: failure('mirror', cause, remedy) };
  // If a binary fails there, use only `release/` from now on. Otherwise each older release would wait for the same
  // failure.
  return { folder: usual, error: failure('release-skipped', cause, remedy) };
}
