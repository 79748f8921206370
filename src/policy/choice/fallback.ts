// What to take when no cluster's version is known.
import { Failure, hasCode } from '../../errors.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { maintainedMinors } from '../versions/window.ts';
import type { World } from '../world.ts';
import { newestLocal, reuseOrDownload } from './find-kubectl.ts';
import * as message from './messages.ts';
import { forMinors, forVersion, type Requirement } from './requirement.ts';
import { listLocal } from './reuse.ts';
import { latestRelease } from './search-mirror.ts';

/** The requirement for one of the three minors that Kubernetes maintains. */
export async function forMaintained(rules: Rules, world: World): Promise<Requirement> {
  try {
    if (!rules.allowDownload) throw new Failure(message.NO_DOWNLOADS);
    const latest = await latestRelease(world, async () => (await newestLocal(rules, world)) !== undefined);
    return forMinors(maintainedMinors(latest.minor), rules);
  } catch (error) {
    if (!hasCode(error, 'mirror')) throw error;
    const local = await newestLocal(rules, world);
    // With a kubectl to use instead, the caller goes on, and so the other local kubectls need not be checked.
    const problem = local
      ? error.problem
      : message.noKubectl(forVersion(rules), await listLocal(world), error.problem, rules);
    throw new Failure({ ...problem, code: 'unavailable' });
  }
}

/** For work with no cluster: the newest local kubectl, else what `version` allows, else the best maintained minor. */
export async function findAnyKubectl(rules: Rules, world: World): Promise<Kubectl> {
  const local = await newestLocal(rules, world);
  if (local) return local;
  const requirement = rules.constraint.text ? forVersion(rules) : await forMaintained(rules, world);
  return reuseOrDownload(requirement, rules, world);
}
