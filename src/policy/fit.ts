import type { Rules } from './rules.ts';

export type Verdict = 'run' | 'warn' | 'refuse';

/** The table in docs/warn-or-stop.md. Work `isHarmless` if the wrong kubectl cannot damage a cluster, as in a read. */
export function judgeFit(
  { isKnownToFit, isHarmless }: { isKnownToFit: boolean; isHarmless: boolean },
  { strict, allowUnsupported }: Pick<Rules, 'strict' | 'allowUnsupported'>,
): Verdict {
  if (isKnownToFit) return 'run';
  if (strict) return 'refuse';
  return isHarmless || allowUnsupported ? 'warn' : 'refuse';
}
