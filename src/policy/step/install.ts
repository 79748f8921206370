// Install mode: the rules of docs/choosing.md, from the usual case down to the last fallback.
import { hasCode } from '../../errors.ts';
import { findKubectl, findUnsupported, reuseOrDownload } from '../choice/find-kubectl.ts';
import { listReleases } from '../choice/list-releases.ts';
import { newestMinors } from '../choice/messages.ts';
import { forMinors, forVersion, type Requirement } from '../choice/requirement.ts';
import { findLocal } from '../choice/reuse.ts';
import { latestIfKnown } from '../choice/search-mirror.ts';
import type { Kubectl } from '../kubectl.ts';
import { type Cluster, supports } from '../versions/window.ts';
import type { World } from '../world.ts';
import { type Candidate, chooseForClusters } from './for-clusters.ts';
import * as message from './messages.ts';
import { type Chooser, type Plan, planWith } from './plan.ts';
import { type Clusters, callsDecide, type StepRules } from './rules.ts';

export function planInstall(found: Clusters, rules: StepRules, world: World): Promise<Plan> {
  const install = callsDecide(rules) ? installForFound : installForNamed;
  const chooser: Chooser = {
    forClusters: (known) => install(known, rules, world),
    forFallback: (requirement) => installGuess(requirement, rules, world),
    withoutCluster: async () => [await installWithoutCluster(rules, world)],
  };
  return planWith(chooser, found, rules, world);
}

function installForNamed(clusters: Cluster[], rules: StepRules, world: World): Promise<Kubectl[]> {
  return chooseForClusters(clusters, rules, world, {
    fitting: async (some, limited) => [await findKubectl(some, limited, world)],
    unsupported: () => findUnsupported(rules, world).then((kubectl) => (kubectl ? [kubectl] : [])),
  });
}

/** For the current context, which no input has named. If no kubectl fits that context, the step still passes. */
async function installForFound(clusters: Cluster[], rules: StepRules, world: World): Promise<Kubectl[]> {
  try {
    return [await findKubectl(clusters, rules, world)];
  } catch (error) {
    if (!hasCode(error, 'empty-window', 'unavailable')) throw error;
    const kubectl = await installWithoutCluster(rules, world);
    const fits = clusters.every((cluster) => supports(kubectl.release.minor, cluster, rules.maxSkew));
    if (!fits) world.log.notice(message.defaultDoesNotFit(kubectl, clusters, error.problem));
    return [kubectl];
  }
}

/** Installs the best kubectl of a fallback. The other maintained minors are only listed, for the `matrix` output. */
async function installGuess(requirement: Requirement, rules: StepRules, world: World): Promise<Candidate[]> {
  if (rules.constraint.text) return [await reuseOrDownload(requirement, rules, world)];
  const [best, ...others] = await listReleases('each', requirement, rules, world);
  const kubectl = await reuseOrDownload(forMinors([best.minor], rules), rules, world);
  return [kubectl, ...others.map((release) => ({ release }))];
}

/** `version`, else the latest release. */
async function installWithoutCluster(rules: StepRules, world: World): Promise<Kubectl> {
  const { dispatch, constraint, checkLatest, allowDownload } = rules;
  // With `dispatch`, each call chooses for itself. So the step need not download if a local kubectl is nearly the latest.
  const latest =
    dispatch && !constraint.text && !checkLatest && allowDownload && (await latestIfKnown(world));
  const local =
    latest &&
    (await findLocal({ minors: [latest.minor, latest.minor + 1, latest.minor - 1], constraint }, world));
  if (!local) return reuseOrDownload(forVersion(rules), rules, world);
  world.log.info(
    'Each call chooses its own kubectl, so a local one will do if it is within one minor of the latest release.',
  );
  if (latest.listed) world.log.info(`The choice is among ${newestMinors(latest)}.`);
  return local;
}
