import { type Problem, withOutcome } from '../../errors.ts';
import type { Facts, Latest, MirrorFacts } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { all, done, failed, type Messages, map, pending, type Result } from '../result.ts';
import { exactly, isLimited } from '../versions/constraint.ts';
import { versions } from '../versions/messages.ts';
import { firstBuild } from '../versions/platform.ts';
import { formatVersion, MAX_MINOR, newestFirst, type Release } from '../versions/version.ts';
import { MAINTAINED_MINORS } from '../versions/window.ts';
import { downloadOrder } from './candidates.ts';
import * as message from './messages.ts';
import type { Requirement } from './requirement.ts';
import { findLocal } from './reuse.ts';

/**
 * Without stable.txt, we search a range from its highest minor down. A range that ends above this minor would take
 * too many requests.
 */
const FARTHEST_BOUND = 60;

/** The releases that a search of the mirror skipped, and the first problem that made it skip something. */
interface Skipped {
  releases: Release[];
  problem?: Problem;
}

/**
 * Tries one release. `next` has the releases that would be tried after it. Gives nothing if the mirror lacks the
 * release.
 */
type Attempt<T> = (release: Release, next: Release[]) => Result<T | undefined>;

export function latestRelease({ latest }: MirrorFacts): Result<Latest> {
  return latest ?? pending({ action: 'read-latest' });
}

export function releasesOf(minor: number, { releases }: MirrorFacts): Result<Release[]> {
  return releases[minor] ?? pending({ action: 'list-releases', minor });
}

export function lookUp(release: Release, { has }: MirrorFacts): Result<Release | undefined> {
  const answer = has[formatVersion(release)] ?? pending({ action: 'look-up', release });
  return map(answer, (has) => (has ? release : undefined));
}

/** The best-ranked release that the mirror has. It is downloaded, unless this machine has exactly that release. */
export function downloadBest(requirement: Requirement, facts: Facts, messages: Messages): Result<Kubectl> {
  return searchInOrder(requirement, facts, messages, (release, next) => download(release, next, facts));
}

/** The release that a download would give. */
export function bestPublished(requirement: Requirement, facts: Facts, messages: Messages): Result<Release> {
  return searchInOrder(requirement, facts, messages, (release) => lookUp(release, facts.mirror));
}

function searchInOrder<T>(
  requirement: Requirement,
  facts: Facts,
  messages: Messages,
  attempt: Attempt<T>,
): Result<T> {
  const minors = downloadableMinors(requirement, facts);
  if (minors.status !== 'done') return minors;
  const skipped: Skipped = { releases: [] };
  for (const minor of minors.value) {
    const found = search(minor, requirement, facts, skipped, attempt);
    if (found.status !== 'done') return found;
    if (found.value) return succeed(found.value, skipped, messages);
  }
  return failed(message.notOnMirror(skipped.releases, skipped.problem, facts));
}

/** For each minor, the release that a download would give, best first. */
export function listPublished(requirement: Requirement, facts: Facts, messages: Messages): Result<Release[]> {
  const minors = downloadableMinors(requirement, facts);
  if (minors.status !== 'done') return minors;
  const skipped: Skipped = { releases: [] };
  const ask = (release: Release): Result<Release | undefined> => lookUp(release, facts.mirror);
  const found = all(minors.value.map((minor) => search(minor, requirement, facts, skipped, ask)));
  if (found.status !== 'done') return found;
  const releases = found.value.filter((release) => release !== undefined);
  if (releases.length > 0) return succeed(releases, skipped, messages);
  return failed(message.notOnMirror(skipped.releases, skipped.problem, facts));
}

/** The minors of the requirement that the mirror may have, best first. */
function downloadableMinors(requirement: Requirement, { settings, mirror }: Facts): Result<number[]> {
  const built = requirement.minors.filter((minor) => minor >= firstBuild(settings.platform));
  if (built.length === 0) return failed(message.neverBuilt(settings.platform));
  if (!requirement.openEnded || built.length === 1) return done(built);

  // A range such as ">=1.30" has no upper end, so ask the mirror for its latest release.
  const latest = latestRelease(mirror);
  if (latest.status === 'pending') return latest;
  if (latest.status === 'failed' && built.some((minor) => minor > FARTHEST_BOUND)) return latest;
  const newest = latest.status === 'done' ? latest.value.minor : MAX_MINOR;
  const published = built.filter((minor) => minor <= newest);
  if (published.length === 0) return done(built.slice(-1));
  return done(isLimited(requirement.constraint) ? published : published.slice(0, MAINTAINED_MINORS));
}

/**
 * Tries the releases of one minor in the download order. A release that is missing or skipped leads to the next.
 * Any other failure ends the search.
 */
function search<T>(
  minor: number,
  { constraint, clusters }: Requirement,
  { settings: { patch }, mirror }: Facts,
  skipped: Skipped,
  attempt: Attempt<T>,
): Result<T | undefined> {
  const listing = patch === 'latest' && !constraint.exact ? releasesOf(minor, mirror) : done([]);
  if (listing.status === 'pending') return listing;
  // If stable-1.X.txt cannot be read, go on: the mirror may still have the cluster's own patch.
  if (listing.status === 'failed' && listing.problem.code !== 'mirror') return listing;
  if (listing.status === 'failed') skipped.problem ??= listing.problem;

  const listed = listing.status === 'done' ? listing.value : [];
  const order = downloadOrder(minor, listed, { constraint, patch, clusters });
  for (const [index, release] of order.entries()) {
    const found = attempt(release, order.slice(index + 1));
    if (found.status === 'failed' && found.problem.code === 'release-skipped') {
      skipped.problem ??= found.problem;
    } else if (found.status !== 'done' || found.value) return found;
    skipped.releases.push(release);
  }
  return done(undefined);
}

function download(release: Release, next: Release[], { local, mirror }: Facts): Result<Kubectl | undefined> {
  const localCopy = (of: Release): Result<Kubectl | undefined> =>
    findLocal({ minors: [of.minor], constraint: exactly(of, '') }, local);
  const copy = localCopy(release);
  if (copy.status !== 'done' || copy.value) return copy;
  // One step tries several releases in a row. End its list before any release that this machine may have already,
  // so that we do not download that release again.
  const end = next.findIndex((later) => {
    const found = localCopy(later);
    return found.status !== 'done' || found.value;
  });
  const releases = [release, ...(end < 0 ? next : next.slice(0, end))];
  return mirror.downloads[formatVersion(release)] ?? pending({ action: 'download', releases });
}

/** Ends a successful search. Reports the skipped releases and any problem, as a better release may have been missed. */
function succeed<T>(value: T, { releases, problem }: Skipped, { notes, warnings }: Messages): Result<T> {
  if (releases.length > 0) notes.push(`Not on the mirror: ${versions(newestFirst(releases))}.`);
  if (problem)
    warnings.push(withOutcome(problem, 'Going on without it, so a newer release may have been missed.'));
  return done(value);
}
