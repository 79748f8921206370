import type { Rules } from './rules.ts';

type Verdict = 'run' | 'warn' | 'refuse';

/** The table in docs/warn-or-stop.md. `isHarmless` is for a read, where the wrong kubectl can damage nothing. */
export function judgeFit(
  { isKnownToFit, isHarmless }: { isKnownToFit: boolean; isHarmless: boolean },
  { strict, allowUnsupported }: Pick<Rules, 'strict' | 'allowUnsupported'>,
): Verdict {
  if (isKnownToFit) return 'run';
  if (strict) return 'refuse';
  return isHarmless || allowUnsupported ? 'warn' : 'refuse';
}
