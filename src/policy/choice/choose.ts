import { type Problem, withOutcome } from '../../errors.ts';
import type { Facts } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { all, done, failed, type Messages, map, type Result } from '../result.ts';
import { formatVersion, type Release } from '../versions/version.ts';
import * as message from './messages.ts';
import type { Requirement } from './requirement.ts';
import { findLocal, listLocal } from './reuse.ts';
import { bestPublished, downloadBest, listPublished } from './search-mirror.ts';

/** What was chosen. The first item of each list is the release that plain `kubectl` will run. */
export interface Choice {
  releases: Release[];
  /** Empty if nothing is installed. */
  kubectls: Kubectl[];
}

/** Meets one requirement. Install mode gets a kubectl, and the other modes get a list of releases. */
export function choose(requirement: Requirement, facts: Facts, messages: Messages): Result<Choice> {
  return facts.settings.mode === 'install'
    ? map(reuseOrDownload(requirement, facts, messages), (kubectl) => choiceOf(kubectl, facts))
    : map(listReleases(requirement, facts, messages), (releases) => ({ releases, kubectls: [] }));
}

export function choiceOf(kubectl: Kubectl, { settings }: Facts): Choice {
  return { releases: [kubectl.release], kubectls: settings.mode === 'install' ? [kubectl] : [] };
}

/** Reuses a local kubectl, or else downloads one. With `check-latest`, the mirror is asked first. */
function reuseOrDownload(requirement: Requirement, facts: Facts, messages: Messages): Result<Kubectl> {
  const { allowDownload } = facts.settings;
  const local = findLocal(requirement, facts.local);
  if (!requirement.checkLatest || !allowDownload) {
    if (local.status !== 'done') return local;
    if (local.value) return done(local.value);
  }
  if (!allowDownload) return unavailable(requirement, message.NO_DOWNLOADS, facts);

  const download = downloadBest(requirement, facts, messages);
  // Fall back to a local kubectl only if the mirror failed. A corrupt download or a full disk is an error.
  if (download.status !== 'failed' || download.problem.code !== 'mirror') return download;
  if (local.status !== 'done') return local;
  if (!local.value) return unavailable(requirement, download.problem, facts);
  const outcome = `Using the local kubectl ${formatVersion(local.value.release)}, which may not be the latest.`;
  messages.warnings.push(withOutcome(download.problem, outcome));
  return done(local.value);
}

/**
 * Lists one release for each minor, best first. Fleet mode needs only the best. If downloads are off, the releases
 * are those of local kubectls.
 */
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
