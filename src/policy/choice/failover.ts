// Several mirrors are asked one question in order. The planner sees one answer.
import type { ProblemCode } from '../../errors.ts';
import { failed, type Settled } from '../result.ts';

/** Problems with one file or one release. The mirror itself works. */
const ABOUT_ONE_RELEASE: ProblemCode[] = ['forbidden', 'release-skipped'];
const ABOUT_THE_MIRROR: ProblemCode[] = ['mirror', 'mirror-down', 'mirror-unreachable'];

/** The next mirror is asked only if this mirror is unreachable, is failing, or lacks what was asked for. */
export function asksNextMirror(answer: Settled<unknown>): boolean {
  if (answer.status === 'failed')
    return [...ABOUT_THE_MIRROR, ...ABOUT_ONE_RELEASE].includes(answer.problem.code);
  return Array.isArray(answer.value) ? answer.value.length === 0 : !answer.value;
}

/** Combines the answers of all the mirrors that were asked into one answer for the planner. */
export function combineAnswers<T>(answers: readonly Settled<T>[], about: 'release' | 'list'): Settled<T> {
  const last = answers.at(-1) as Settled<T>;
  const [first, ...related] = answers.flatMap((answer) => (answer.status === 'failed' ? answer.problem : []));
  if (!first || !asksNextMirror(last)) return last;
  // If any mirror works, it may still have an older release, so let the planner try the next release.
  const triesNextRelease = about === 'release' && answers.some(mirrorWorks);
  return failed({ ...first, related, code: triesNextRelease ? 'release-skipped' : 'mirror' });
}

function mirrorWorks(answer: Settled<unknown>): boolean {
  return answer.status === 'done' || ABOUT_ONE_RELEASE.includes(answer.problem.code);
}
