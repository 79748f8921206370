import { allowedMinors, type Constraint, isLimited } from './constraint.ts';
import type { Rules } from './facts.ts';
import type { Version } from './version.ts';
import { type Group, serverVersions } from './window.ts';

/** What one kubectl has to be. */
export interface Requirement {
  /** The minors that will do, best first. */
  minors: number[];
  constraint: Constraint;
  /** The versions of the clusters that it is for. */
  clusters: readonly Version[];
  /** Choose as if nothing were local. */
  checkLatest: boolean;
  /** The minors are all that `constraint` allows, published or not. */
  openEnded?: boolean;
}

export function forGroup({ clusters, minors }: Group, { constraint, checkLatest }: Rules): Requirement {
  return { minors, constraint, checkLatest, clusters: serverVersions(clusters) };
}

/** With no cluster to go by, newer is better, and no limit at all means the latest release. */
export function forVersion({ constraint, checkLatest }: Rules): Requirement {
  return {
    minors: allowedMinors(constraint),
    constraint,
    checkLatest: checkLatest || !isLimited(constraint),
    clusters: [],
    openEnded: true,
  };
}

export function forMinors(minors: number[], rules: Rules): Requirement {
  return forGroup({ clusters: [], minors }, rules);
}
