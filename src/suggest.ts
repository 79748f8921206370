import leven from 'leven';
import { truncate } from './text.ts';

/** "Did you mean …? " for the one of `known` that is a letter or two away from `word`. Empty if none is. */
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
