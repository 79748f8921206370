// Lists releases and installs nothing, for matrix mode, fleet mode and `sync`.
import { Failure, hasCode } from '../../errors.ts';
import type { Rules } from '../rules.ts';
import type { Release } from '../versions/version.ts';
import type { World } from '../world.ts';
import * as message from './messages.ts';
import { forMinors, forVersion, type Requirement } from './requirement.ts';
import { findLocal, listLocal } from './reuse.ts';
import { latestRelease, listPublished } from './search-mirror.ts';

/** How many minors `kubectl-skew list --remote` shows. */
const RECENT_MINORS = 6;

/** One release for `each` minor, best first, or only the `first`. If downloads are off, lists local kubectls. */
export async function listReleases(
  which: 'first' | 'each',
  requirement: Requirement,
  rules: Rules,
  world: World,
): Promise<[Release, ...Release[]]> {
  if (rules.allowDownload) {
    return listPublished(which, requirement, rules, world).catch((error: unknown) => {
      throw hasCode(error, 'mirror') ? new Failure(message.noRelease(requirement, error.problem)) : error;
    });
  }
  const found = await Promise.all(
    requirement.minors.map((minor) => findLocal({ ...requirement, minors: [minor] }, world)),
  );
  const [best, ...others] = found.flatMap((kubectl) => kubectl?.release ?? []);
  if (best) return which === 'each' ? [best, ...others] : [best];
  throw new Failure(message.noKubectl(requirement, await listLocal(world), message.NO_DOWNLOADS, rules));
}

/** The newest release of each of the mirror's recent minors. */
export async function listRecentReleases(rules: Rules, world: World): Promise<Release[]> {
  const latest = await latestRelease(world);
  const minors = forVersion(rules).minors.filter((minor) => minor <= latest.minor);
  return listReleases('each', forMinors(minors.slice(0, RECENT_MINORS), rules), rules, world);
}
