// What a step takes for its clusters: one kubectl that fits them all, else several, else one that does not fit.
import { bestEffort, Failure, hasCode, orFailure } from '../../errors.ts';
import { isLackOfKubectl } from '../choice/find-kubectl.ts';
import { judgeFit } from '../fit.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { withoutMinors } from '../versions/constraint.ts';
import { groupClusters } from '../versions/groups.ts';
import { type Cluster, windowOf } from '../versions/window.ts';
import type { World } from '../world.ts';
import * as message from './messages.ts';
import type { StepRules } from './rules.ts';

/** A kubectl, or in a list only its release. */
export type Candidate = Pick<Kubectl, 'release'> & Partial<Kubectl>;

/** How the candidates are found. Each list has the best first. */
interface Finder<T> {
  fitting(clusters: readonly Cluster[], rules: Rules): Promise<T[]>;
  /** What `allow-unsupported` takes. Empty if there is nothing to take. */
  unsupported(): Promise<T[]>;
}

export async function chooseForClusters<T extends Candidate>(
  clusters: readonly Cluster[],
  rules: StepRules,
  world: World,
  find: Finder<T>,
): Promise<T[]> {
  /** For `catch`, when no kubectl that fits is available. */
  async function takeUnsupported(error: unknown): Promise<T[]> {
    if (!isLackOfKubectl(error, rules)) throw error;
    if (judgeFit({ isKnownToFit: false, isHarmless: false }, rules) === 'refuse') {
      throw new Failure(message.noneFits(error.problem, rules));
    }
    const chosen = await find.unsupported();
    if (chosen.length === 0) throw error;
    world.log.warn(message.unsupported(chosen, error.problem));
    return chosen;
  }

  /** The fewest kubectls that cover all the clusters. */
  async function takeSeveral(constraint = rules.constraint): Promise<T[]> {
    const groups = groupClusters(clusters, { ...rules, constraint });
    stopIfOneIsNeeded(clusters, undefined, rules);
    const chosen: T[] = [];
    for (const group of groups) {
      const found = await orFailure(find.fitting(group.clusters, { ...rules, constraint }));
      // Further probes have split this group.
      if (hasCode(found, 'too-far-apart')) return takeSeveral(constraint);
      if (hasCode(found, 'unavailable')) {
        // None of this group's minors is available. Rule them out, if the clusters can be grouped in another way.
        const rest = withoutMinors(constraint, group.minors);
        if (bestEffort(() => groupClusters(clusters, { ...rules, constraint: rest })))
          return takeSeveral(rest);
      }
      const [best] = (found instanceof Failure ? await takeUnsupported(found) : found) as [T];
      if (!chosen.some(({ release }) => release.minor === best.release.minor)) chosen.push(best);
    }
    stopIfOneIsNeeded(clusters, chosen[0], rules);
    const several = message.severalKubectls(clusters, chosen, rules);
    if (!rules.dispatch && !fitsAsTheyAre(clusters, chosen[0], rules)) world.log.warn(several);
    else world.log.info(`${several.cause} ${several.outcome} ${several.remedy}`.trim());
    return chosen;
  }

  return find
    .fitting(clusters, rules)
    .catch((error: unknown) => (hasCode(error, 'too-far-apart') ? takeSeveral() : Promise.reject(error)))
    .catch(takeUnsupported);
}

/** `strict` needs one kubectl for all, unless each call chooses its own. `fallback: fail` allows several for an upgrade. */
function stopIfOneIsNeeded(
  clusters: readonly Cluster[],
  first: Candidate | undefined,
  rules: StepRules,
): void {
  if (rules.strict && !rules.dispatch) throw new Failure(message.oneKubectlNeeded(clusters, 'strict', rules));
  if (rules.fallback === 'fail' && !fitsAsTheyAre(clusters, first, rules)) {
    throw new Failure(message.oneKubectlNeeded(clusters, 'fallback', rules));
  }
}

/** Whether `kubectl` fits all the clusters before any upgrade. With no `kubectl`: whether any kubectl could. */
function fitsAsTheyAre(
  clusters: readonly Cluster[],
  kubectl: Candidate | undefined,
  { maxSkew }: Rules,
): boolean {
  const window = windowOf(
    clusters.filter(({ upgradeStop }) => !upgradeStop),
    maxSkew,
  );
  return kubectl ? window.includes(kubectl.release.minor) : window.length > 0;
}
