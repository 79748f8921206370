// What a step decides, and the steps that its modes share.
import { Failure, type Problem, withOutcome } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import type { Requirement } from '../choice/requirement.ts';
import type { Kubectl } from '../kubectl.ts';
import { describeConstraint } from '../versions/constraint.ts';
import { aboutServers } from '../versions/messages.ts';
import { formatVersion, type Release } from '../versions/version.ts';
import { type Cluster, isKnown, type ProbeResult } from '../versions/window.ts';
import type { World } from '../world.ts';
import { fallBack } from './fall-back.ts';
import type { Candidate } from './for-clusters.ts';
import { type Matrix, matrixOf } from './matrix.ts';
import * as message from './messages.ts';
import { type Clusters, callsDecide, type StepRules, worksWithoutCluster } from './rules.ts';
import { planUpgrade } from './upgrade.ts';

export interface Plan extends Matrix {
  /** The probed or stated clusters, then the stops of the upgrade. */
  clusters: ProbeResult[];
  /** The first is the release that plain `kubectl` will run. */
  releases: Release[];
  /** Empty if nothing is installed. */
  kubectls: Kubectl[];
  upgradePath?: Release[];
  /** In matrix and fleet mode: the mirror's latest minor, if it is known. */
  newestMinor?: number;
}

/** Stops the step if it lacks a cluster or an answer that it needs. Then adds the stops of any upgrade as clusters. */
export async function startPlan(
  found: Clusters,
  rules: StepRules,
  world: World,
): Promise<Pick<Plan, 'clusters' | 'upgradePath'>> {
  const { clusters, missingCluster } = found;
  const failures = failuresOf(clusters);
  const known = clusters.filter(isKnown);
  const isStrict = rules.strict && !callsDecide(rules);
  const setting = isStrict ? 'strict' : rules.fallback === 'fail' ? 'fallback' : undefined;

  if (failures.length > 0) {
    const needsVersion = rules.upgradeTo && known.length === 0 ? 'upgrade-to' : undefined;
    const reason = setting ?? needsVersion ?? (rules.needsAnswers ? 'install' : undefined);
    if (reason) throw new Failure(message.answersNeeded(failures, reason));
  }
  if (clusters.length === 0 && !rules.asksNoCluster) {
    if (rules.upgradeTo) throw new Failure(missingCluster?.problem ?? message.UPGRADE_NEEDS_CLUSTER);
    const mayGoOn = !isStrict && worksWithoutCluster(rules);
    if (setting && !mayGoOn) throw new Failure(message.clusterNeeded(missingCluster?.problem, setting));
  }
  if (!rules.upgradeTo) return { clusters };

  const upgradePath = await planUpgrade(known, rules.upgradeTo, world);
  const stops = upgradePath.map(
    (version): Cluster => ({ context: '', version, reported: formatVersion(version), upgradeStop: true }),
  );
  return { clusters: [...clusters, ...stops], upgradePath };
}

export function failuresOf(clusters: readonly ProbeResult[]): Problem[] {
  return clusters.flatMap((cluster) => (isKnown(cluster) ? [] : cluster.problem));
}

/** How a mode gets its candidates, best first: for the clusters that answered, if none answered, and with no cluster. */
export interface Chooser {
  forClusters(known: Cluster[]): Promise<Candidate[]>;
  forFallback(requirement: Requirement): Promise<Candidate[]>;
  withoutCluster(): Promise<Candidate[]>;
}

/** The plan of install mode or matrix mode. */
export async function planWith(
  choose: Chooser,
  found: Clusters,
  rules: StepRules,
  world: World,
): Promise<Plan> {
  const { clusters, upgradePath } = await startPlan(found, rules, world);
  const [known, failures] = [clusters.filter(isKnown), failuresOf(clusters)];

  let candidates: Candidate[];
  if (known.length > 0) {
    if (failures.length > 0) world.log.warn(message.someProbesFailed(found.clusters.length, failures));
    candidates = await choose.forClusters(known);
  } else if (failures.length > 0) {
    candidates = await fallBack(failures, rules, world, choose.forFallback);
  } else {
    tellOfNoCluster(found, rules, world);
    candidates = await choose.withoutCluster();
  }

  const releases = candidates.map(({ release }) => release);
  const matrix = matrixOf(clusters, releases, rules.maxSkew);
  const kubectls = candidates.filter((candidate): candidate is Kubectl => 'path' in candidate);
  return finishPlan({ clusters, upgradePath, releases, kubectls, ...matrix }, world);
}

/** Says that no cluster was found. That is a warning if there is a sign of a mistake. */
function tellOfNoCluster({ missingCluster: missing }: Clusters, rules: StepRules, { log }: World): void {
  const wanted = rules.constraint.text ? describeConstraint(rules.constraint) : 'the latest release';
  const outcome = `No cluster was found, so ${wanted} decides.`;
  const isExpected = missing?.mayComeLater && worksWithoutCluster(rules);
  if (missing && !isExpected) log.warn(withOutcome(missing.problem, outcome));
  else if (!rules.asksNoCluster) log.info(outcome);
}

export function finishPlan(plan: Plan, { log }: World): Plan {
  for (const note of plan.clusters.filter(isKnown).flatMap(aboutServers)) log.info(note);
  if (plan.rows.length > LIMITS.matrixRows) log.warn(message.tooManyRows(plan.rows.length));
  return plan;
}
