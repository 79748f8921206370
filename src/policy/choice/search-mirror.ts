// Searches the mirror for the releases that meet a requirement, best first.
import { Failure, hasCode, type Problem, withOutcome } from '../../errors.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { exactly, isLimited } from '../versions/constraint.ts';
import { versions } from '../versions/messages.ts';
import { firstBuild } from '../versions/platform.ts';
import { newestFirst, type Release } from '../versions/version.ts';
import { MAINTAINED_MINORS } from '../versions/window.ts';
import type { Latest, World } from '../world.ts';
import { downloadOrder } from './candidates.ts';
import * as message from './messages.ts';
import type { Requirement } from './requirement.ts';
import { findLocal } from './reuse.ts';

/** Without stable.txt, we search a range from its top down. From above this minor, that takes too many requests. */
const FARTHEST_BOUND = 60;

/** The best-ranked release that the mirror has. It is downloaded, unless this machine has exactly that release. */
export async function downloadBest(requirement: Requirement, rules: Rules, world: World): Promise<Kubectl> {
  const { confirm } = requirement;
  const search = startSearch(requirement, rules, world, async (release) => {
    const copy = await findLocal({ minors: [release.minor], constraint: exactly(release, '') }, world);
    await confirm?.(release.minor);
    return copy ?? world.mirror.download(release);
  });
  const hasLocal = async (): Promise<boolean> => (await findLocal(requirement, world)) !== undefined;
  const [kubectl] = await search.first(await downloadableMinors(requirement, rules, world, hasLocal));
  return kubectl;
}

/** The release that a download would take: of `each` minor, or only of the `first` minor that the mirror has. */
export async function listPublished(
  which: 'first' | 'each',
  requirement: Requirement,
  rules: Rules,
  world: World,
): Promise<[Release, ...Release[]]> {
  const search = startSearch(requirement, rules, world, async (release) => {
    if (!(await world.mirror.has(release))) return undefined;
    await requirement.confirm?.(release.minor);
    return release;
  });
  return search[which](await downloadableMinors(requirement, rules, world));
}

/** The mirror's latest release. stable.txt may hang for minutes, so the wait is long only if we have no alternative. */
export async function latestRelease(world: World, hasAlternative?: () => Promise<boolean>): Promise<Latest> {
  try {
    return await world.mirror.latest(false);
  } catch (error) {
    if (await hasAlternative?.()) throw error;
    return world.mirror.latest(true);
  }
}

/** The mirror's latest release, for work that can do without it. */
export function latestIfKnown({ mirror }: World): Promise<Latest | undefined> {
  return mirror.latest(false).catch(() => undefined);
}

/** The minors of the requirement that the mirror may have, best first. */
async function downloadableMinors(
  { minors, openEnded, constraint }: Requirement,
  { platform }: Rules,
  world: World,
  hasAlternative?: () => Promise<boolean>,
): Promise<number[]> {
  const built = minors.filter((minor) => minor >= firstBuild(platform));
  if (built.length === 0) throw new Failure(message.neverBuilt(platform));
  if (!openEnded || built.length === 1) return built;

  // A range such as ">=1.30" has no upper end, so ask the mirror for its latest release.
  const isEndless = built.some((minor) => minor > FARTHEST_BOUND);
  const latest = await (isEndless ? latestRelease(world, hasAlternative) : latestIfKnown(world));
  if (latest?.listed) world.log.info(`The choice is among ${message.newestMinors(latest)}.`);
  const published = built.filter((minor) => !latest || minor <= latest.minor);
  if (published.length === 0) return built.slice(-1);
  return isLimited(constraint) ? published : published.slice(0, MAINTAINED_MINORS);
}

/** A search ends with what it has found in the `first` minor that has anything, or in `each` minor. */
type Search<T> = Record<'first' | 'each', (minors: number[]) => Promise<[T, ...T[]]>>;

/** `attempt` tries one release, and returns nothing if the mirror lacks that release. */
function startSearch<T>(
  requirement: Requirement,
  rules: Rules,
  world: World,
  attempt: (release: Release) => Promise<T | undefined>,
): Search<T> {
  const { constraint, clusters } = requirement;
  const skipped: Release[] = [];
  let firstProblem: Problem | undefined;

  /** For `catch`: the search goes on after a problem with this code, and any other failure ends it. */
  const goOnAfter = (code: Problem['code']) => (error: unknown) => {
    if (!hasCode(error, code)) throw error;
    firstProblem ??= error.problem;
    return undefined;
  };

  async function searchMinor(minor: number): Promise<T[]> {
    // If stable-1.X.txt cannot be read, go on: the mirror may still have the cluster's own patch.
    const needsList = rules.patch === 'latest' && !constraint.exact;
    const listed = needsList ? await world.mirror.releases(minor).catch(goOnAfter('mirror')) : [];
    for (const release of downloadOrder(minor, listed ?? [], { constraint, patch: rules.patch, clusters })) {
      const found = await attempt(release).catch(goOnAfter('release-skipped'));
      if (found) return [found];
      skipped.push(release);
    }
    return [];
  }

  /** Reports the skipped releases and any problem, as a better release may have been missed. */
  function finish([best, ...others]: T[]): [T, ...T[]] {
    const tried = newestFirst(skipped);
    if (!best) {
      const lack = message.notOnMirror(tried, firstProblem, world.mirror.name, rules.platform);
      const directory = world.mirror.directory();
      throw new Failure(directory ? message.withSyncCommand(lack, directory, requirement, rules) : lack);
    }
    if (tried.length > 0) world.log.info(`Not on the mirror: ${versions(tried)}.`);
    if (firstProblem) {
      world.log.warn(
        withOutcome(firstProblem, 'Going on without it, so a newer release may have been missed.'),
      );
    }
    return [best, ...others];
  }

  return {
    async first(minors) {
      for (const minor of minors) {
        const found = await searchMinor(minor);
        if (found.length > 0) return finish(found);
      }
      return finish([]);
    },
    each: async (minors) => finish((await Promise.all(minors.map(searchMinor))).flat()),
  };
}
