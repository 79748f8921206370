import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { allows, describeConstraint } from '../versions/constraint.ts';
import { formatMinors, formatVersion, type Release } from '../versions/version.ts';
import { isKnown, supports, windowOf } from '../versions/window.ts';
import type { Plan } from './plan.ts';

/** Explains, for `doctor`, why a usable local kubectl was not chosen. This function decides nothing. */
export function whyPassedOver(
  { release }: Kubectl,
  { clusters, releases, kubectls }: Pick<Plan, 'clusters' | 'releases' | 'kubectls'>,
  { constraint, maxSkew, checkLatest }: Rules,
): string {
  if (!allows(constraint, release)) {
    return constraint.text ? `${describeConstraint(constraint)} does not allow it.` : 'It is a pre-release.';
  }
  const known = clusters.filter(isKnown);
  const unsupported = known.find((cluster) => !supports(release.minor, cluster, maxSkew));
  if (unsupported) {
    return `Cluster ${formatVersion(unsupported.version)} supports only ${formatMinors(windowOf([unsupported], maxSkew)) || 'other minors'}.`;
  }
  if (kubectls.length === 0) return 'No choice was made.';
  const chosen = formatVersion(releases[0] as Release);
  if (checkLatest) return `The mirror's best release was asked for, which is ${chosen}.`;
  if (known.length === 0) return `No cluster's version is known, and then ${chosen} comes first.`;
  return `It fits too, but the chosen ${chosen} ranks before it.`;
}
