// For work that needs no cluster: a credential plugin that is kubectl itself, or a dispatched call's default.
import type { Choice } from '../choice/choose.ts';
import { type Facts, planner } from '../facts.ts';
import type { Messages, Result } from '../result.ts';
import { chooseFallback, newestLocal } from './plan.ts';

export const planAnyKubectl = planner(chooseAny);

/** The newest local kubectl, else the kubectl that a step takes after a failed probe. */
export function chooseAny(facts: Facts, messages: Messages): Result<Choice> {
  return newestLocal(facts, () => chooseFallback(facts, messages));
}
