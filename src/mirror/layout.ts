// A web server keeps its files either under `release/`, which is usual, or directly under its URL, which we call flat.
import { memo } from '../collections.ts';
import { Failure, failure, hasCode } from '../errors.ts';
import { looksLikePage } from '../text.ts';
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

/**
 * The layout of a server whose URL does not end in /release. The folder that has the first file is used for all
 * files. `flatOnTrial` is `flat` with a shorter time limit.
 */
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
    // The file is in neither folder. A 403 under `release/` is left for the real request to report.
    if (start === undefined || inUsual instanceof Failure) return {};
    const cause =
      start instanceof Failure
        ? start.problem.cause
        : `${flat.address(path)} is a web page, such as a login page.`;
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
