import { unique } from '../collections.ts';
import { Failure } from '../failure.ts';
import { isLimited } from '../policy/constraint.ts';
import type { Need } from '../policy/need.ts';
import { describeMinors } from '../policy/plan.ts';
import { formatVersion } from '../policy/version.ts';
import { quote, some } from '../words.ts';
import { describeLocals } from './reuse.ts';
import type { Supply } from './supply.ts';

/** Neither this machine nor the mirror has a kubectl that meets the need. */
export class Unavailable extends Failure {}

export const NO_DOWNLOADS =
  'Nothing was tried on the mirror, as allow-download is false. Allow it, or put a kubectl into system-path or the tool cache.';

/** Tells the window, what was tried (`cause`), and what is local. */
export async function unavailable(need: Need, cause: string, { locals }: Supply): Promise<Unavailable> {
  const limits = [
    need.clusters.length > 0 &&
      ` in the window (${describeMinors(need.minors)}) of ${some(unique(need.clusters.map(formatVersion)))}`,
    isLimited(need.constraint) && ` for version ${quote(need.constraint.text)}`,
  ];
  const lead = `No kubectl could be had${limits.filter(Boolean).join('')}.`;
  return new Unavailable(`${lead} ${cause} On this machine: ${await describeLocals(locals)}.`);
}
