// Facts in, plan out. The rules of docs/choosing.md, from the usual case down to the last fallback.
import { once } from '../../collections.ts';
import { type Problem, withOutcome } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { type Choice, choiceOf, choose, listReleases, unavailable } from '../choice/choose.ts';
import { NO_DOWNLOADS } from '../choice/messages.ts';
import { withFurtherProbes } from '../choice/probe-again.ts';
import { forGroup, forMinors, forVersion } from '../choice/requirement.ts';
import { findLocal, withDownloads } from '../choice/reuse.ts';
import { latestRelease } from '../choice/search-mirror.ts';
import { type Facts, isKnown, type ProbeResult, planner, type Rules } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { all, done, failed, type Messages, map, type Result } from '../result.ts';
import { describeConstraint, isLimited, withoutMinors } from '../versions/constraint.ts';
import { groupClusters } from '../versions/groups.ts';
import { aboutWindow } from '../versions/messages.ts';
import { formatVersion, type Release } from '../versions/version.ts';
import { type Cluster, type Group, maintainedMinors, windowOf } from '../versions/window.ts';
import { worksWithoutCluster } from './kubeconfig.ts';
import { fleetMatrix, type Matrix, matrixOf } from './matrix.ts';
import * as message from './messages.ts';
import { planUpgrade } from './upgrade.ts';

export interface Decision extends Choice, Matrix {
  /** The probed or stated clusters, then the stops of the upgrade. */
  clusters: ProbeResult[];
  upgradePath?: Release[];
  /** The mirror's latest minor, if it was asked for and is known. */
  newestMinor?: number;
}

/** Decides what a run installs or lists. */
export const plan = planner((facts, messages): Result<Decision> => {
  const { settings } = facts;
  const known = facts.clusters.filter(isKnown);
  const failures = facts.clusters.flatMap((cluster) => (isKnown(cluster) ? [] : cluster.problem));
  if (mustFit(settings) && failures.length > 0) return failed(message.strictNeedsAnswers(failures));
  if (mustFit(settings) && known.length === 0)
    return failed(message.strictNeedsCluster(facts.missingCluster));
  const needsAnswers = settings.fallback === 'fail' || (settings.upgradeTo && known.length === 0);
  if (failures.length > 0 && needsAnswers) return failed(message.answersNeeded(failures, settings));

  if (settings.upgradeTo && facts.missingCluster) return failed(facts.missingCluster.problem);
  const upgrade = settings.upgradeTo && planUpgrade(known, settings.upgradeTo, facts.mirror, messages);
  if (upgrade && upgrade.status !== 'done') return upgrade;
  const stops = (upgrade?.value ?? []).map(
    (version): Cluster => ({ context: '', version, reported: formatVersion(version), upgradeStop: true }),
  );

  const clusters = [...facts.clusters, ...stops];
  const choice =
    settings.mode === 'fleet'
      ? chooseFleet(failures, facts, messages)
      : chooseShared(clusters, failures, facts, messages);
  if (choice.status !== 'done') return choice;

  const latest =
    settings.mode !== 'install' && settings.allowDownload ? latestRelease(facts.mirror) : undefined;
  if (latest?.status === 'pending') return latest;
  const newestMinor = latest?.status === 'done' ? latest.value.minor : undefined;

  const { rows } = choice.value;
  if (rows.length > LIMITS.matrixRows) messages.warnings.push(message.tooManyRows(rows.length));
  return done({ ...choice.value, clusters, upgradePath: upgrade?.value, newestMinor });
});

/** Whether `strict` applies to this plan. With `dispatch`, `strict` applies to each later kubectl call instead. */
function mustFit({ strict, dispatch, mode, asksNoCluster }: Rules): boolean {
  return strict && !asksNoCluster && !(dispatch && mode === 'install');
}

/** Install mode and matrix mode: makes one choice for all the clusters together, and gives it with the matrix's rows. */
function chooseShared(
  clusters: ProbeResult[],
  failures: Problem[],
  facts: Facts,
  messages: Messages,
): Result<Choice & Matrix> {
  const known = clusters.filter(isKnown);
  let choice: Result<Choice>;
  if (known.length > 0) {
    if (failures.length > 0) {
      messages.warnings.push(message.someProbesFailed(facts.clusters.length, failures));
    }
    choice = chooseForClusters(known, facts, messages);
  } else if (failures.length > 0) choice = chooseAfterFailedProbes(failures, facts, messages);
  else choice = chooseWithoutCluster(facts, messages);
  return map(choice, (chosen) => ({
    ...chosen,
    ...matrixOf(clusters, chosen.releases, facts.settings.maxSkew),
  }));
}

/**
 * Fleet mode: each cluster gets the release that it would get alone. A cluster that did not answer gets the
 * fallback.
 */
function chooseFleet(failures: Problem[], facts: Facts, messages: Messages): Result<Choice & Matrix> {
  const { clusters, missingCluster, settings } = facts;
  if (clusters.length === 0) return failed(missingCluster?.problem ?? message.EMPTY_FLEET);
  const fallback = once(() => chooseAfterFailedProbes(failures, facts, messages));
  const choices = clusters.map((cluster) =>
    isKnown(cluster) ? chooseForClusters([cluster], facts, messages) : fallback(),
  );
  return map(all(choices), (chosen) => {
    const own = chosen.map(({ releases }) => releases[0] as Release);
    const distinct = new Map(own.map((release) => [formatVersion(release), release]));
    return {
      releases: [...distinct.values()],
      kubectls: [],
      ...fleetMatrix(clusters, own, settings.maxSkew),
    };
  });
}

function chooseForClusters(clusters: readonly Cluster[], facts: Facts, messages: Messages): Result<Choice> {
  return withFurtherProbes(clusters, facts.settings, messages, (held) =>
    chooseInWindow(clusters, facts, held),
  );
}

/** The usual case: one kubectl in the window of every cluster. */
function chooseInWindow(clusters: readonly Cluster[], facts: Facts, messages: Messages): Result<Choice> {
  const groups = groupClusters(clusters, facts.settings);
  if (groups.status === 'done' && groups.value.length > 1) {
    return chooseSeveral(clusters, groups.value, facts, messages);
  }
  const choice =
    groups.status === 'done' ? chooseForGroup(groups.value[0] as Group, facts, messages) : groups;
  return choice.status === 'failed' ? chooseUnsupported(choice.problem, facts, messages) : choice;
}

export function chooseForGroup(group: Group, facts: Facts, messages: Messages): Result<Choice> {
  messages.notes.push(aboutWindow(group, facts.settings.constraint));
  return choose(forGroup(group, facts.settings), facts, messages);
}

/** The clusters are too far apart: take the fewest kubectls that cover them all. */
function chooseSeveral(
  clusters: readonly Cluster[],
  groups: readonly Group[],
  facts: Facts,
  messages: Messages,
  constraint = facts.settings.constraint,
): Result<Choice> {
  const { maxSkew, fallback } = facts.settings;
  if (mustFit(facts.settings)) return failed(message.strictNeedsOneKubectl(clusters, maxSkew));
  const real = clusters.filter(({ upgradeStop }) => !upgradeStop);
  if (fallback === 'fail' && windowOf(real, maxSkew).length === 0) {
    return failed(withOutcome(message.tooFarApart(real, maxSkew), message.NO_FALLBACK));
  }

  const chosen: Choice = { releases: [], kubectls: [] };
  for (const group of groups) {
    const current = { ...facts, local: withDownloads(facts.local, chosen.kubectls) };
    let choice = chooseForGroup(group, current, messages);
    if (choice.status === 'failed' && choice.problem.code === 'unavailable') {
      // None of this group's minors is available. Rule them out, and try to group the clusters in another way.
      const rest = withoutMinors(constraint, group.minors);
      const others = groupClusters(clusters, { ...facts.settings, constraint: rest });
      if (others.status === 'done') return chooseSeveral(clusters, others.value, current, messages, rest);
    }
    if (choice.status === 'failed') choice = chooseUnsupported(choice.problem, current, messages);
    if (choice.status !== 'done') return choice;

    const best = choice.value.releases[0] as Release;
    if (chosen.releases.some(({ minor }) => minor === best.minor)) continue;
    chosen.releases.push(best);
    chosen.kubectls.push(...choice.value.kubectls);
  }

  // An upgrade often needs several kubectls. That is only a note, as long as plain kubectl fits the clusters as
  // they are now.
  if (windowOf(real, maxSkew).includes((chosen.releases[0] as Release).minor)) {
    messages.notes.push(message.kubectlsForUpgrade(chosen.releases, chosen.kubectls));
  } else if (fallback === 'fail')
    return failed(withOutcome(message.tooFarApart(clusters, maxSkew), message.NO_FALLBACK));
  else
    messages.warnings.push(
      message.severalKubectls(clusters, facts.settings, chosen.releases, chosen.kubectls),
    );
  return done(chosen);
}

/** No kubectl that fits is available. With `allow-unsupported`, take `version`, else the newest local kubectl. */
export function chooseUnsupported(problem: Problem, facts: Facts, messages: Messages): Result<Choice> {
  const { allowUnsupported, constraint } = facts.settings;
  // If an exact `version` fits but is not available, fail: an exact version is never replaced by another.
  const applies = problem.code === 'empty-window' || (problem.code === 'unavailable' && !constraint.exact);
  if (!allowUnsupported || !applies) return failed(problem);
  if (mustFit(facts.settings)) return failed(withOutcome(problem, message.STOPPING_FOR_STRICT));

  const choice = isLimited(constraint)
    ? choose(forVersion(facts.settings), facts, messages)
    : newestLocal(facts, () => failed(problem));
  if (choice.status === 'done') messages.warnings.push(message.unsupported(choice.value.releases, problem));
  return choice;
}

/** No cluster was named: take `version`, else the latest release. */
function chooseWithoutCluster(facts: Facts, messages: Messages): Result<Choice> {
  const { constraint, fallback, asksNoCluster } = facts.settings;
  const missing = facts.missingCluster;
  if (!constraint.text && fallback === 'fail') {
    return failed(withOutcome(missing?.problem ?? message.NO_CLUSTER, message.NO_FALLBACK));
  }
  const noneExpectedYet = missing?.mayComeLater && worksWithoutCluster(facts.settings);
  const wanted = constraint.text ? `${describeConstraint(constraint)}` : 'the latest release';
  const outcome = `No cluster was found, so ${wanted} decides.`;
  if (missing && !noneExpectedYet) messages.warnings.push(withOutcome(missing.problem, outcome));
  else if (!asksNoCluster) messages.notes.push(outcome);
  const { latest } = facts.mirror;
  if (latest?.status === 'done' && latest.value.listed) {
    messages.notes.push(`The choice is among ${message.newestMinors(facts.mirror)}.`);
  }
  const local = reuseBeforeLogin(facts);
  if (local.status !== 'done') return local;
  if (!local.value) return chooseByVersion(facts, messages);
  messages.notes.push(
    'With {dispatch}, a local kubectl within one minor of the latest release will do as the default.',
  );
  return done(choiceOf(local.value, facts));
}

/** With `dispatch`, each call chooses for itself. So the step need not download if a local kubectl is nearly the latest. */
function reuseBeforeLogin({ settings, mirror, local }: Facts): Result<Kubectl | undefined> {
  const { dispatch, mode, constraint, checkLatest, allowDownload } = settings;
  if (!dispatch || mode !== 'install' || constraint.text || checkLatest || !allowDownload)
    return done(undefined);
  const latest = latestRelease(mirror);
  if (latest.status !== 'done') return latest.status === 'pending' ? latest : done(undefined);
  const { minor } = latest.value;
  return findLocal({ minors: [minor, minor + 1, minor - 1], constraint }, local);
}

function chooseByVersion(facts: Facts, messages: Messages): Result<Choice> {
  const choice = choose(forVersion(facts.settings), facts, messages);
  if (!facts.settings.constraint.latest) return choice;
  return map(choice, ({ releases, kubectls }) => ({ releases: releases.slice(0, 1), kubectls }));
}

/** Every probe failed: take the fallback, and warn. */
function chooseAfterFailedProbes(failures: Problem[], facts: Facts, messages: Messages): Result<Choice> {
  const fallback = chooseFallback(facts, messages);
  if (fallback.status === 'failed') return failed(message.fallbackFailed(failures, fallback.problem));
  if (fallback.status === 'done') {
    const { releases, kubectls, reason } = fallback.value;
    const problems = facts.settings.strict
      ? failures.map((each) => message.withRenewalCommand(each, kubectls[0]))
      : failures;
    messages.warnings.push(message.allProbesFailed(releases, reason, problems));
  }
  return fallback;
}

/** The fallback: `version`, else the middle maintained minor, else the newest local kubectl. */
function chooseFallback(facts: Facts, messages: Messages): Result<Choice & { reason: string }> {
  const { constraint, allowDownload } = facts.settings;
  const withReason = (reason: string, result: Result<Choice>): Result<Choice & { reason: string }> =>
    map(result, (choice) => ({ ...choice, reason }));
  if (constraint.text) {
    return withReason(
      `The fallback is what ${describeConstraint(constraint)} allows.`,
      chooseByVersion(facts, messages),
    );
  }

  const maintained = allowDownload ? chooseMaintained(facts, messages) : failed(NO_DOWNLOADS);
  if (maintained.status !== 'failed') {
    return withReason(`The fallback is the best fit for ${message.newestMinors(facts.mirror)}.`, maintained);
  }

  const { problem } = maintained;
  if (problem.code !== 'mirror' && problem.code !== 'unavailable') return maintained;
  const otherwise =
    problem.code === 'mirror' ? unavailable(forVersion(facts.settings), problem, facts) : maintained;
  return withReason(
    `The fallback is the newest local kubectl. ${problem.cause}`,
    newestLocal(facts, () => otherwise),
  );
}

/** Lists the maintained minors, and installs the best of them. */
function chooseMaintained(facts: Facts, messages: Messages): Result<Choice> {
  const { settings } = facts;
  const latest = latestRelease(facts.mirror);
  if (latest.status !== 'done') return latest;
  const listed = listReleases(forMinors(maintainedMinors(latest.value.minor), settings), facts, messages);
  if (listed.status !== 'done') return listed;
  if (settings.mode !== 'install') return done({ releases: listed.value, kubectls: [] });

  const [best, ...others] = listed.value as [Release, ...Release[]];
  const choice = choose(forMinors([best.minor], settings), facts, messages);
  return map(choice, ({ releases, kubectls }) => ({ releases: [...releases, ...others], kubectls }));
}

function newestLocal(facts: Facts, otherwise: () => Result<Choice>): Result<Choice> {
  const local = findLocal(forVersion(facts.settings), facts.local);
  if (local.status !== 'done') return local;
  return local.value ? done(choiceOf(local.value, facts)) : otherwise();
}

/**
 * For work that needs no cluster, such as a credential plugin that is kubectl itself: the newest local kubectl, else
 * the fallback.
 */
export function chooseAny(facts: Facts, messages: Messages): Result<Choice> {
  return newestLocal(facts, () => chooseFallback(facts, messages));
}

export const planAnyKubectl = planner(chooseAny);
