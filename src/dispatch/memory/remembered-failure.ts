// A probe that timed out, or a download that failed, is remembered for a short time. Otherwise every call would
// wait for it again.
import type { Problem } from '../../errors.ts';
import type { Dispatcher } from '../dispatcher.ts';
import { type Expiring, readEntry, writeEntry } from './memory.ts';

const FAILURE_MS = 30_000;

interface RememberedFailure extends Expiring {
  problem: Problem;
}

/** A strict call always tries again before it refuses. So does a call with other settings, such as a longer `timeout`. */
export function recallFailure(key: unknown, { memory, settings }: Dispatcher): Problem | undefined {
  return settings.strict ? undefined : readEntry<RememberedFailure>(memory, [key, settings])?.problem;
}

export function rememberFailure(key: unknown, problem: Problem, { memory, settings }: Dispatcher): void {
  writeEntry<RememberedFailure>(memory, [key, settings], { until: Date.now() + FAILURE_MS, problem });
}
