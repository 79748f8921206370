import type { CandidateRules } from './candidates.ts';
import { allowedMinors, isLimited } from './constraint.ts';
import type { Group } from './plan.ts';

/** What one kubectl has to be. */
export interface Need extends CandidateRules {
  /** The minors that will do, best first. */
  minors: number[];
  /** Choose as if nothing were local. */
  checkLatest: boolean;
  /** The minors are all that `constraint` allows, published or not. */
  open: boolean;
}

type Wishes = Pick<Need, 'constraint' | 'patch' | 'checkLatest'>;

export function needOfGroup({ targets, minors }: Group, { constraint, patch, checkLatest }: Wishes): Need {
  return {
    minors,
    constraint,
    patch,
    checkLatest,
    open: false,
    clusters: targets.map(({ version }) => version),
  };
}

/** With no cluster to go by, newer is better, and no limit at all means the latest release. */
export function needWithoutCluster({ constraint, patch, checkLatest }: Wishes): Need {
  const minors = allowedMinors(constraint);
  return {
    minors,
    constraint,
    patch,
    checkLatest: checkLatest || !isLimited(constraint),
    open: true,
    clusters: [],
  };
}

/** The same need, for these minors only. */
export function narrowed(need: Need, minors: number[]): Need {
  return { ...need, minors, open: false };
}
