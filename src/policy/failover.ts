// Several mirrors are asked one question in order. The planner sees one answer.
import { failed, type Settled } from './result.ts';

/** Whether the next mirror is asked: only if this one is unreachable, failing, or lacks what was asked for. */
export function asksNextMirror(answer: Settled<unknown>): boolean {
  if (answer.status === 'failed') {
    return ['mirror', 'mirror-down', 'mirror-unreachable', 'release-skipped'].includes(answer.problem.code);
  }
  return (
    answer.status === 'done' && (Array.isArray(answer.value) ? answer.value.length === 0 : !answer.value)
  );
}

/** The answer of all the mirrors that were asked, about one release or about which releases there are. */
export function combineAnswers<T>(answers: readonly Settled<T>[], about: 'release' | 'list'): Settled<T> {
  const last = answers.at(-1) as Settled<T>;
  const [first, ...related] = answers.flatMap((answer) => (answer.status === 'failed' ? answer.problem : []));
  if (!first || !asksNextMirror(last)) return last;
  // A mirror that works may still have an older release.
  const oneWorks = answers.some(
    (answer) => answer.status !== 'failed' || answer.problem.code === 'release-skipped',
  );
  return failed({ ...first, related, code: about === 'release' && oneWorks ? 'release-skipped' : 'mirror' });
}
