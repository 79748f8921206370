// Several mirrors are asked one question in order. The rest of the policy sees one answer.
import { Failure, type ProblemCode } from '../../errors.ts';

/** Problems with one file or one release. The mirror itself works. */
const ABOUT_ONE_RELEASE: ProblemCode[] = ['forbidden', 'release-skipped'];
const ABOUT_THE_MIRROR: ProblemCode[] = ['mirror', 'mirror-down', 'mirror-unreachable'];

/** The next mirror is asked only if this mirror is unreachable, is failing, or lacks what was asked for. */
export function asksNextMirror(answer: unknown): boolean {
  if (answer instanceof Failure)
    return [...ABOUT_THE_MIRROR, ...ABOUT_ONE_RELEASE].includes(answer.problem.code);
  return Array.isArray(answer) ? answer.length === 0 : !answer;
}

/** Combines the answers of all the mirrors that were asked into one answer, or one failure. */
export function combineAnswers<T>(answers: readonly (T | Failure)[], about: 'release' | 'list'): T | Failure {
  const last = answers.at(-1) as T | Failure;
  const [first, ...related] = answers.flatMap((answer) => (answer instanceof Failure ? answer.problem : []));
  if (!first || !asksNextMirror(last)) return last;
  // If any mirror works, it may still have an older release, so let the search try the next release.
  const triesNextRelease = about === 'release' && answers.some(mirrorWorks);
  return new Failure({ ...first, related, code: triesNextRelease ? 'release-skipped' : 'mirror' });
}

function mirrorWorks(answer: unknown): boolean {
  return !(answer instanceof Failure) || ABOUT_ONE_RELEASE.includes(answer.problem.code);
}
