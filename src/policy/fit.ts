import type { Rules } from './rules.ts';

export type Verdict = 'run' | 'warn' | 'refuse';

/**
 * The table in docs/warn-or-stop.md, for a step and for a call. `isHarmless` is for work that cannot damage a cluster
 * with the wrong kubectl, such as a command that only reads.
 */
export function judgeFit(
  { isKnownToFit, isHarmless }: { isKnownToFit: boolean; isHarmless: boolean },
  { strict, allowUnsupported }: Pick<Rules, 'strict' | 'allowUnsupported'>,
): Verdict {
  if (isKnownToFit) return 'run';
  if (strict) return 'refuse';
  return isHarmless || allowUnsupported ? 'warn' : 'refuse';
}
