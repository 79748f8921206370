// Finds a kubectl that fits some clusters. A step and a call both start here.
import { Failure, hasCode, type Problem, withOutcome } from '../../errors.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { isLimited } from '../versions/constraint.ts';
import { formatVersion } from '../versions/version.ts';
import type { Cluster } from '../versions/window.ts';
import type { World } from '../world.ts';
import * as message from './messages.ts';
import { chooseInWindow } from './probe-again.ts';
import { forVersion, type Requirement } from './requirement.ts';
import { findLocal, listLocal } from './reuse.ts';
import { downloadBest } from './search-mirror.ts';

/** Fails if the clusters are too far apart, if `version` allows no kubectl that fits, or if none is available. */
export function findKubectl(clusters: readonly Cluster[], rules: Rules, world: World): Promise<Kubectl> {
  return chooseInWindow(clusters, rules, world, (requirement) => reuseOrDownload(requirement, rules, world));
}

/** Reuses a local kubectl, or else downloads one. With `check-latest`, the mirror is asked first. */
export async function reuseOrDownload(
  requirement: Requirement,
  rules: Rules,
  world: World,
): Promise<Kubectl> {
  const unavailable = async (reason: Problem): Promise<Failure> =>
    new Failure(message.noKubectl(requirement, await listLocal(world), reason, rules));

  if (!requirement.checkLatest || !rules.allowDownload) {
    const local = await findLocal(requirement, world);
    if (local) return local;
  }
  if (!rules.allowDownload) throw await unavailable(message.NO_DOWNLOADS);

  try {
    return await downloadBest(requirement, rules, world);
  } catch (error) {
    // Fall back to a local kubectl only if the mirror failed. A corrupt download or a full disk is an error.
    if (!hasCode(error, 'mirror')) throw error;
    const local = await findLocal(requirement, world);
    if (!local) throw await unavailable(error.problem);
    const outcome = `Using the local kubectl ${formatVersion(local.release)}, which may not be the latest.`;
    world.log.warn(withOutcome(error.problem, outcome));
    return local;
  }
}

/** Whether `error` says only that no kubectl fits or is available, so that one which does not fit could be used. */
export function isLackOfKubectl(error: unknown, { constraint }: Rules): error is Failure {
  // An exact `version` that fits but is not available is never replaced by another version.
  return hasCode(error, 'empty-window') || (hasCode(error, 'unavailable') && !constraint.exact);
}

/** The kubectl that `allow-unsupported` takes: `version`, else the newest local kubectl. */
export function findUnsupported(rules: Rules, world: World): Promise<Kubectl | undefined> {
  return isLimited(rules.constraint)
    ? reuseOrDownload(forVersion(rules), rules, world)
    : newestLocal(rules, world);
}

export function newestLocal(rules: Rules, world: World): Promise<Kubectl | undefined> {
  return findLocal(forVersion(rules), world);
}
