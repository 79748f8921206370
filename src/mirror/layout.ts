import { limiter } from '../collections.ts';
import { Failure, failure } from '../errors.ts';
import { startOf } from '../system/files.ts';
import { looksLikePage } from '../text.ts';
import { ifForbidden, type ReleaseFiles } from './release-files.ts';

const END_IN_RELEASE = 'If the mirror has a release folder, end {mirror} in /release.';

/** What was found at a path. Some servers answer every path with a page. */
type Found = 'file' | 'page' | 'forbidden' | 'nothing';

/**
 * The files of a web server that keeps them either under `release/` (`usual`) or directly under its URL (`flat`).
 * Until a first file settles that, one file is asked for at a time: in `usual`, and then in `flatOnTrial`.
 */
export function eitherLayout(
  usual: ReleaseFiles,
  flat: ReleaseFiles,
  flatOnTrial: ReleaseFiles,
): ReleaseFiles {
  const oneAtATime = limiter(1);
  let layout: ReleaseFiles | undefined;

  async function ask<T>(
    path: string,
    question: (files: ReleaseFiles) => Promise<T>,
    kindOf: (answer: T) => Found,
  ): Promise<T> {
    // With no wait, a binary gets the open connection, and not the checksum that is asked for just after it.
    if (layout) return question(layout);
    const trial = await oneAtATime(async () => {
      // A question before this one in the queue may have settled it.
      if (layout) return undefined;
      return { answer: await askBoth(path, question, kindOf) };
    });
    return trial ? trial.answer : ask(path, question, kindOf);
  }

  async function askBoth<T>(
    path: string,
    question: (files: ReleaseFiles) => Promise<T>,
    kindOf: (answer: T) => Found,
  ): Promise<T> {
    const kindIn = (answer: T | Failure): Found => (answer instanceof Failure ? 'forbidden' : kindOf(answer));
    const inFolder = await question(usual).catch(ifForbidden);
    if (kindIn(inFolder) === 'file') {
      layout = usual;
      return inFolder as T;
    }
    const outside = await question(flatOnTrial)
      .catch(ifForbidden)
      .catch((error: unknown) => failedOutside(path, error));
    if (kindIn(outside) === 'file') {
      layout = flat;
      return outside as T;
    }
    if (kindIn(inFolder) === 'nothing' && kindIn(outside) !== 'nothing') {
      const fault =
        outside instanceof Failure
          ? outside.problem.cause
          : `${flat.address(path)} is a web page, such as a login page.`;
      throw failure('forbidden', fault, `Check {mirror} and {mirror-token}. ${END_IN_RELEASE}`);
    }
    if (inFolder instanceof Failure) throw inFolder;
    return inFolder;
  }

  /** An ordinary mirror may do anything outside its folder, so the search goes on, with a warning. */
  function failedOutside(path: string, error: unknown): never {
    if (!(error instanceof Failure && ['mirror', 'mirror-down'].includes(error.problem.code))) throw error;
    const isMarker = path.endsWith('.txt');
    // A flat mirror that fails for one binary must not be asked for an older one.
    if (!isMarker) layout = usual;
    const { cause, remedy } = error.problem;
    throw failure(isMarker ? 'mirror' : 'release-skipped', cause, `${remedy} ${END_IN_RELEASE}`);
  }

  /** A checksum or a signature is wherever its binary turns out to be. */
  const readBesideBinary: ReleaseFiles['read'] = async (path, options) => {
    const asked = layout ?? usual;
    const text = asked.read(path, options);
    await Promise.allSettled([text, oneAtATime(async () => {})]);
    return layout && layout !== asked ? layout.read(path, options) : text;
  };

  return {
    label: usual.label,
    address: (path) => (layout ?? usual).address(path),
    read(path, options) {
      if (!path.endsWith('.txt')) return readBesideBinary(path, options);
      const question = (files: ReleaseFiles): Promise<string | undefined> => files.read(path, options);
      const kindOf = (text?: string): Found => (text === undefined ? 'nothing' : kindOfText(text));
      // The request for the latest release may stay open for minutes, and must not hold the others up.
      return options.optional || layout ? ask(path, question, kindOf) : askBoth(path, question, kindOf);
    },
    exists: (path) =>
      ask(
        path,
        (files) => files.exists(path),
        (exists) => (exists ? 'file' : 'nothing'),
      ),
    copy(path, file, fresh) {
      function copyFrom(files: ReleaseFiles): Promise<boolean> {
        file.reset();
        return files.copy(path, file, fresh);
      }
      return ask(path, copyFrom, (copied) => (copied ? kindOfText(startOf(file.path)) : 'nothing'));
    },
  };
}

function kindOfText(text: string): Found {
  return looksLikePage(text) ? 'page' : 'file';
}
