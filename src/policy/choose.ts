import { type Problem, withOutcome } from '../errors.ts';
import type { Facts } from './facts.ts';
import type { Kubectl } from './kubectl.ts';
import * as message from './messages.ts';
import type { Requirement } from './requirement.ts';
import { all, done, failed, type Messages, map, type Result } from './result.ts';
import { findLocal, listLocal } from './reuse.ts';
import { bestPublished, downloadBest, listPublished } from './search-mirror.ts';
import { formatVersion, type Release } from './version.ts';

/** What was chosen. In both lists, the one to call `kubectl` comes first. */
export interface Choice {
  releases: Release[];
  /** Empty if nothing is installed. */
  kubectls: Kubectl[];
}

/** Meets one requirement: with a kubectl, or with the releases to list. */
export function choose(requirement: Requirement, facts: Facts, messages: Messages): Result<Choice> {
  return facts.settings.mode === 'install'
    ? map(reuseOrDownload(requirement, facts, messages), (kubectl) => choiceOf(kubectl, facts))
    : map(listReleases(requirement, facts, messages), (releases) => ({ releases, kubectls: [] }));
}

export function choiceOf(kubectl: Kubectl, { settings }: Facts): Choice {
  return { releases: [kubectl.release], kubectls: settings.mode === 'install' ? [kubectl] : [] };
}

/** A local kubectl, else a download. check-latest turns the order round. */
function reuseOrDownload(requirement: Requirement, facts: Facts, messages: Messages): Result<Kubectl> {
  const { allowDownload } = facts.settings;
  const local = findLocal(requirement, facts.local);
  if (!requirement.checkLatest || !allowDownload) {
    if (local.status !== 'done') return local;
    if (local.value) return done(local.value);
  }
  if (!allowDownload) return unavailable(requirement, message.NO_DOWNLOADS, facts);

  const download = downloadBest(requirement, facts, messages);
  // Wrong bytes or a full disk are never a reason to take another kubectl.
  if (download.status !== 'failed' || download.problem.code !== 'mirror') return download;
  if (local.status !== 'done') return local;
  if (!local.value) return unavailable(requirement, download.problem, facts);
  const outcome = `Using the local kubectl ${formatVersion(local.value.release)}, which may not be the latest.`;
  messages.warnings.push(withOutcome(download.problem, outcome));
  return done(local.value);
}

/** One release for each minor, best first, or in fleet mode the best. They are local ones if downloads are off. */
export function listReleases(requirement: Requirement, facts: Facts, messages: Messages): Result<Release[]> {
  if (facts.settings.allowDownload) {
    const published =
      facts.settings.mode === 'fleet'
        ? map(bestPublished(requirement, facts, messages), (best) => [best])
        : listPublished(requirement, facts, messages);
    const mirrorFailed = published.status === 'failed' && published.problem.code === 'mirror';
    return mirrorFailed ? unavailable(requirement, published.problem, facts) : published;
  }
  const found = all(
    requirement.minors.map((minor) => findLocal({ ...requirement, minors: [minor] }, facts.local)),
  );
  if (found.status !== 'done') return found;
  const releases = found.value.flatMap((kubectl) => kubectl?.release ?? []);
  return releases.length > 0 ? done(releases) : unavailable(requirement, message.NO_DOWNLOADS, facts);
}

/** Fails, and tells what was required, what is on this machine, and why the mirror did not help. */
export function unavailable(
  requirement: Requirement,
  reason: Problem,
  { local, settings }: Facts,
): Result<never> {
  const usable = listLocal(local);
  return usable.status === 'done'
    ? failed(message.unavailable(requirement, usable.value, reason, settings))
    : usable;
}
