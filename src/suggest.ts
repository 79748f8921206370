import leven from 'leven';
import { truncate } from './text.ts';

/** Returns "Did you mean …? " with the `known` word that differs from `word` by a letter or two, if there is one. */
export function didYouMean(word: string, known: readonly string[]): string {
  const [best] = known
    .map((candidate) => ({
      candidate,
      distance: leven(truncate(word).toLowerCase(), candidate.toLowerCase()),
    }))
    .filter(({ distance }) => distance <= (word.length > 3 ? 2 : 1))
    .sort((a, b) => a.distance - b.distance);
  return best ? `Did you mean ${best.candidate}? ` : '';
}
