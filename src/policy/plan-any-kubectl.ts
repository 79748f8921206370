// Plans for work that needs no cluster: a credential plugin that is kubectl itself, or a dispatched call's default.
import { type Choice, choiceOf, choose } from './choose.ts';
import { exactly } from './constraint.ts';
import { type Facts, planner } from './facts.ts';
import type { Kubectl } from './kubectl.ts';
import * as message from './messages.ts';
import { chooseFallback, newestLocal } from './plan.ts';
import { forMinors } from './requirement.ts';
import { done, type Messages, type Plan, type Result } from './result.ts';
import { ifUsable } from './reuse.ts';
import { formatVersion } from './version.ts';

/** The newest local kubectl, else the kubectl that a step takes after a failed probe. */
export const planAnyKubectl = planner(chooseAny);

function chooseAny(facts: Facts, messages: Messages): Result<Choice> {
  return newestLocal(facts, () => chooseFallback(facts, messages));
}

/** The kubectl that a step installed. If it is no longer usable: the same release again, else any kubectl. */
export function planStepKubectl(kubectl: Kubectl): (facts: Facts) => Plan<Choice> {
  return planner((facts, messages) => {
    const own = ifUsable(kubectl, facts.local);
    if (own.status !== 'done') return own;
    if (own.value) return done(choiceOf(own.value, facts));

    const { release } = kubectl;
    const sameRelease = {
      ...facts.settings,
      constraint: exactly(release, formatVersion(release)),
      checkLatest: false,
    };
    const again = choose(forMinors([release.minor], sameRelease), facts, messages);
    if (again.status !== 'failed') return again;
    const other = chooseAny(facts, messages);
    if (other.status === 'done') messages.warnings.push(message.stepKubectlLost(release, again.problem));
    return other.status === 'failed' ? again : other;
  });
}
