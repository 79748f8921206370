// Matrix mode, fleet mode and `sync`, which list releases and install nothing.
import { memo, once } from '../../collections.ts';
import { Failure } from '../../errors.ts';
import { newestLocal } from '../choice/find-kubectl.ts';
import { listReleases } from '../choice/list-releases.ts';
import { chooseInWindow } from '../choice/probe-again.ts';
import { forGroup, forVersion, type Requirement } from '../choice/requirement.ts';
import { latestIfKnown } from '../choice/search-mirror.ts';
import { isLimited } from '../versions/constraint.ts';
import { formatVersion, type Release } from '../versions/version.ts';
import { isKnown, type ProbeResult, rankedWindow } from '../versions/window.ts';
import type { World } from '../world.ts';
import { fallBack } from './fall-back.ts';
import { type Candidate, chooseForClusters } from './for-clusters.ts';
import { fleetMatrix } from './matrix.ts';
import * as message from './messages.ts';
import { type Chooser, failuresOf, finishPlan, type Plan, planWith, startPlan } from './plan.ts';
import type { Clusters, StepRules } from './rules.ts';

/** Matrix mode: one release for each minor that fits all the clusters. */
export async function planMatrix(found: Clusters, rules: StepRules, world: World): Promise<Plan> {
  return withNewestMinor(await planWith(lister('each', rules, world), found, rules, world), rules, world);
}

/** Fleet mode: each cluster gets the release that it would download alone. */
export async function planFleet(found: Clusters, rules: StepRules, world: World): Promise<Plan> {
  const { clusters, upgradePath } = await startPlan(found, rules, world);
  const own = await listForEach(found, rules, world);
  const matrix = fleetMatrix(found.clusters, own, rules.maxSkew);
  const plan = finishPlan({ clusters, upgradePath, releases: distinct(own), kubectls: [], ...matrix }, world);
  return withNewestMinor(plan, rules, world);
}

/**
 * The releases that `sync` copies. With no cluster: the newest release of each minor that `version` allows. With
 * clusters: the releases that an install for them would download.
 */
export async function planSync(found: Clusters, rules: StepRules, world: World): Promise<Release[]> {
  await startPlan(found, rules, world);
  if (found.clusters.length === 0 && !found.missingCluster) {
    return (await lister('each', rules, world).withoutCluster()).map(({ release }) => release);
  }
  const own = distinct(await listForEach(found, rules, world));

  // A step that names all the clusters needs one kubectl that fits them all, such as 1.32 for 1.31 and 1.33.
  const clusters = found.clusters.filter(isKnown);
  const minors = clusters.length > 1 ? rankedWindow(clusters, rules.maxSkew, rules.constraint) : [];
  if (minors.length === 0 || own.some(({ minor }) => minors.includes(minor))) return own;
  return [...own, ...(await listReleases('first', forGroup({ clusters, minors }, rules), rules, world))];
}

/** One release for each cluster, in order. A cluster that did not answer gets the fallback. */
async function listForEach(
  { clusters, missingCluster }: Clusters,
  rules: StepRules,
  world: World,
): Promise<Release[]> {
  if (clusters.length === 0) throw new Failure(missingCluster?.problem ?? message.EMPTY_FLEET);
  const quiet = sayingEachThingOnce(world);
  const list = lister('first', rules, quiet);
  const fallback = once(() => fallBack(failuresOf(clusters), rules, quiet, list.forFallback));
  const bestFor = async (cluster: ProbeResult): Promise<Release> => {
    const [best] = await (isKnown(cluster) ? list.forClusters([cluster]) : fallback());
    return (best as Candidate).release;
  };
  return Promise.all(clusters.map(bestFor));
}

function lister(which: 'first' | 'each', rules: StepRules, world: World): Chooser {
  async function meeting(requirement: Requirement): Promise<Candidate[]> {
    // With no cluster, `latest` means one release.
    const wantsOne = requirement.openEnded && rules.constraint.latest;
    const releases = await listReleases(wantsOne ? 'first' : which, requirement, rules, world);
    return releases.map((release) => ({ release }));
  }
  async function unsupported(): Promise<Candidate[]> {
    if (isLimited(rules.constraint)) return meeting(forVersion(rules));
    const local = await newestLocal(rules, world);
    return local ? [{ release: local.release }] : [];
  }
  return {
    forFallback: meeting,
    withoutCluster: () => meeting(forVersion(rules)),
    forClusters: (clusters) =>
      chooseForClusters(clusters, rules, world, {
        fitting: (some, limited) => chooseInWindow(some, limited, world, meeting),
        unsupported,
      }),
  };
}

/** A fleet has many clusters of one version, and the choice for each of them would log the same lines. */
function sayingEachThingOnce(world: World): World {
  const { log } = world;
  const said = new Map<string, void>();
  return {
    ...world,
    log: {
      ...log,
      info: (text) => memo(said, text, () => log.info(text)),
      warn: (problem) => memo(said, problem.cause, () => log.warn(problem)),
    },
  };
}

function distinct(releases: readonly Release[]): Release[] {
  return [...new Map(releases.map((release) => [formatVersion(release), release])).values()];
}

async function withNewestMinor(plan: Plan, { allowDownload }: StepRules, world: World): Promise<Plan> {
  return { ...plan, newestMinor: allowDownload ? (await latestIfKnown(world))?.minor : undefined };
}
