import type { Rules } from '../rules.ts';
import { allowedMinors, type Constraint, isLimited } from '../versions/constraint.ts';
import type { Version } from '../versions/version.ts';
import { type Group, serverVersions } from '../versions/window.ts';

/** The conditions that one kubectl has to meet. */
export interface Requirement {
  /** The acceptable minors, best first. */
  minors: number[];
  constraint: Constraint;
  /** The versions of the clusters that the kubectl is for. */
  clusters: readonly Version[];
  /** Ask the mirror for its best release, even if a local kubectl would do. */
  checkLatest: boolean;
  /** `minors` has every minor that `constraint` allows, including minors that do not exist yet. */
  openEnded?: boolean;
  /** Has to be called before a kubectl of `minor` is taken or listed. probe-again.ts says why. */
  confirm?(minor: number): Promise<void>;
}

export function forGroup({ clusters, minors }: Group, { constraint, checkLatest }: Rules): Requirement {
  return { minors, constraint, checkLatest, clusters: serverVersions(clusters) };
}

/** With no known cluster, newer is better. If `version` sets no limit, the mirror is asked for its latest release. */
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
