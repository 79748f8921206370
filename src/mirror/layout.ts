// Decides where a web server keeps its files, if the mirror's URL does not end in /release.
import type { TempFile } from '../cache/temp-file.ts';
import { once } from '../collections.ts';
import { type Failure, failure, hasCode } from '../errors.ts';
import { copyAndJudge, type Found, judgeStableFile, lookAtBinary } from './layout-proof.ts';
import { ifForbidden, type ReadOptions, type ReleaseFiles, type WebFolder } from './release-files.ts';

/** The usual layout has its files under `release/`. The flat layout has them directly under the URL. */
type Layout = 'usual' | 'flat' | 'unknown';

const END_IN_RELEASE = 'If the mirror has a release folder, end {mirror} in /release.';

/**
 * Makes a function that gives the folder of a server that may have either layout. While the layout is unknown, that
 * folder searches: each request goes to `usual` first, so a usual mirror pays nothing. `flatOnTrial` is `flat` with a
 * shorter time limit.
 */
export function eitherLayout(usual: WebFolder, flat: WebFolder, flatOnTrial: WebFolder): () => ReleaseFiles {
  let layout: Layout = 'unknown';
  let mayTryFlat = true;
  const usualAnswers: Promise<unknown>[] = [];
  /** By the path of a binary. The files beside a binary wait for that decision. */
  const decisions = new Map<string, Promise<Layout>>();
  const folder = (): WebFolder => (layout === 'flat' ? flat : usual);

  /** The only place that sets `layout`. It stays unknown if this file is no proof in either folder. */
  async function decide(
    path: string,
    usualAnswer: Promise<Found>,
    askFlat: () => Promise<Found>,
  ): Promise<Layout> {
    usualAnswers.push(usualAnswer.catch(() => {}));
    const inUsual = await usualAnswer.catch(ifForbidden);
    // A request for another file may be about to prove the usual layout. Then nothing is asked outside `release/`.
    if (inUsual === 'proof' || (await Promise.all(usualAnswers)).includes('proof')) {
      layout = 'usual';
    } else if (layout === 'unknown' && mayTryFlat) {
      const inFlat = await askFlat().catch((error: unknown) => failedOutside(path, error));
      if (inFlat === 'proof') layout = 'flat';
      // A flat mirror may be refusing us, so the file must not quietly count as missing.
      else if (inUsual === 'nothing' && inFlat !== 'nothing') throw refusal(flat.address(path), inFlat);
    }
    return layout;
  }

  /** A usual mirror may fail in any way outside `release/`, which must not count as an outage of the mirror. */
  function failedOutside(path: string, error: unknown): Failure {
    if (!hasCode(error, 'mirror', 'mirror-down')) return ifForbidden(error);
    const isBinary = !path.endsWith('.txt');
    // Do not let each older release wait for the same failure.
    if (isBinary) mayTryFlat = false;
    const { cause, remedy } = error.problem;
    throw failure(isBinary ? 'release-skipped' : 'mirror', cause, `${remedy} ${END_IN_RELEASE}`);
  }

  /** A checksum or a signature is where its binary is. */
  async function readBeside(binary: string, path: string, options: ReadOptions): Promise<string | undefined> {
    await (decisions.get(binary) ?? exists(binary));
    return folder().read(path, options);
  }

  async function readStableFile(path: string, options: ReadOptions): Promise<string | undefined> {
    const judge = (text: string | undefined): Found => judgeStableFile(path, text);
    const text = usual.read(path, options);
    const flatText = once(() => flatOnTrial.read(path, options));
    if (options.optional) {
      const decision = await decide(path, text.then(judge), () => flatText().then(judge));
      return decision === 'flat' ? flatText() : text;
    }
    // stable.txt may hang for minutes. So it decides nothing, and no other request waits for it.
    if ((await text.then(judge, ifForbidden)) === 'proof' || !mayTryFlat) return text;
    return (await flatText().then(judge, ifForbidden)) === 'proof' ? flatText() : text;
  }

  async function exists(path: string): Promise<boolean> {
    const isThere = usual.exists(path);
    const inUsual = isThere.then((yes): Found => (yes ? 'proof' : 'nothing'));
    // As for `exists` in a known folder, a page means that the binary is missing.
    const decision = decide(path, inUsual, async () =>
      (await lookAtBinary(flatOnTrial, path)) === 'proof' ? 'proof' : 'nothing',
    );
    decisions.set(path, decision);
    return (await decision) === 'flat' ? flat.exists(path) : isThere;
  }

  async function copy(path: string, file: TempFile, fresh: boolean): Promise<boolean> {
    const { copied, found } = copyAndJudge(usual, path, file, fresh);
    const decision = decide(path, found, () => lookAtBinary(flatOnTrial, path));
    decisions.set(path, decision);
    if ((await decision) !== 'flat') return copied;
    file.reset();
    return flat.copy(path, file, fresh);
  }

  const searching: ReleaseFiles = {
    address: (path) => folder().address(path),
    read: (path, options) =>
      options.beside ? readBeside(options.beside, path, options) : readStableFile(path, options),
    exists,
    copy,
  };
  return () => (layout === 'unknown' ? searching : folder());
}

function refusal(url: string, found: 'page' | Failure): Failure {
  const cause = found === 'page' ? `${url} is a web page, such as a login page.` : found.problem.cause;
  return failure('forbidden', cause, `Check {mirror} and {mirror-token}. ${END_IN_RELEASE}`);
}
