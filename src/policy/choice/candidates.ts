import { unique } from '../../collections.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { allows, type Constraint, patchBounds } from '../versions/constraint.ts';
import { compareVersions, type Release, type Version } from '../versions/version.ts';

interface CandidateRules {
  constraint: Constraint;
  patch: Rules['patch'];
  clusters: readonly Version[];
}

/** The releases of `minor` to ask the mirror for, in order. `listed` is what the mirror claims to have, newest first. */
export function downloadOrder(minor: number, listed: readonly Release[], rules: CandidateRules): Release[] {
  const { constraint, patch, clusters } = rules;
  const bounds = patchBounds(constraint, minor);
  if (!bounds) return [];
  if (constraint.exact) return [constraint.exact];

  // A mirror may not have the release that its stable-1.X.txt names yet, so try the two patches before it too.
  const newest = listed.filter((release) => allows(constraint, release)).slice(0, 3);
  const latest = listed.length > 0 ? newest.map((release) => release.patch) : [bounds.highest];
  const own = clusters
    .filter((cluster) => cluster.minor === minor)
    .sort((a, b) => compareVersions(b, a))
    .map((cluster) => cluster.patch);
  const preferred = { latest: [...latest, ...own], cluster: own, zero: [] }[patch];
  return unique([...preferred, bounds.lowest])
    .flatMap((number) => (number === undefined ? [] : { minor, patch: number }))
    .filter((release) => allows(constraint, release));
}

/** The `releases` that may be reused: in the order of `minors`, then newest first. Equal releases keep their order. */
export function reuseOrder<T extends Pick<Kubectl, 'release' | 'patchIsUnknown'>>(
  releases: readonly T[],
  minors: readonly number[],
  constraint: Constraint,
): T[] {
  const rank = ({ release }: T): number => minors.indexOf(release.minor);
  const mayBeAllowed = ({ release, patchIsUnknown }: T): boolean =>
    patchIsUnknown ? patchBounds(constraint, release.minor) !== undefined : allows(constraint, release);
  return releases
    .filter((item) => rank(item) >= 0 && mayBeAllowed(item))
    .sort((a, b) => rank(a) - rank(b) || compareVersions(b.release, a.release));
}
