// What a step takes when no cluster has answered.
import { Failure, hasCode, type Problem, problemOf } from '../../errors.ts';
import { forMaintained } from '../choice/fallback.ts';
import { newestLocal } from '../choice/find-kubectl.ts';
import { newestMinors } from '../choice/messages.ts';
import { forVersion, type Requirement } from '../choice/requirement.ts';
import { latestIfKnown } from '../choice/search-mirror.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { describeConstraint } from '../versions/constraint.ts';
import type { World } from '../world.ts';
import type { Candidate } from './for-clusters.ts';
import * as message from './messages.ts';

/** Takes what `version` allows, else the maintained minors, else the newest local kubectl, and warns. */
export async function fallBack<T extends Candidate>(
  failures: Problem[],
  rules: Rules,
  world: World,
  find: (requirement: Requirement) => Promise<T[]>,
): Promise<(T | Kubectl)[]> {
  async function choose(): Promise<[candidates: (T | Kubectl)[], reason: string]> {
    const { constraint } = rules;
    if (constraint.text)
      return [await find(forVersion(rules)), `what ${describeConstraint(constraint)} allows.`];
    try {
      const maintained = await find(await forMaintained(rules, world));
      return [maintained, `the best fit for ${newestMinors(await latestIfKnown(world))}.`];
    } catch (error) {
      const local = hasCode(error, 'unavailable') && (await newestLocal(rules, world));
      if (!local) throw error;
      return [[local], `the newest local kubectl. ${problemOf(error).cause}`];
    }
  }

  const [candidates, reason] = await choose().catch((error: unknown) => {
    throw new Failure(message.fallbackFailed(failures, problemOf(error)));
  });
  world.log.warn(message.allProbesFailed(failures, candidates, `The fallback is ${reason}`));
  return candidates;
}
