import { setTimeout as sleep } from 'node:timers/promises';
import type { Deadline } from './deadline.ts';
import { NetError } from './error.ts';

/** Returns the milliseconds to wait before the next try, or nothing to give up. `failures` counts the tries so far. */
export type RetryPolicy = (error: NetError, failures: number) => number | undefined;

/** Repeats `attempt` as `policy` says. Gives up at once if the next wait would end after the deadline. */
export async function retrying<T>(
  policy: RetryPolicy,
  deadline: Deadline,
  attempt: () => Promise<T>,
): Promise<T> {
  for (let failures = 1; ; failures++) {
    try {
      return await attempt();
    } catch (error) {
      const wait = error instanceof NetError ? policy(error, failures) : undefined;
      if (wait === undefined || wait >= deadline.remainingMs()) throw error;
      await sleep(wait);
    }
  }
}

export function isBusy({ kind, status }: NetError): boolean {
  return kind === 'status' && (status === 429 || status >= 500);
}

/** The wait that a reply's Retry-After header asks for. The header has a number of seconds, or a date. */
export function retryAfterMs({ headers }: NetError): number | undefined {
  const value = headers['retry-after'] ?? '';
  // Accept only a date that ends in GMT: Date.parse would also read "1.5" as a date.
  const date = value.endsWith('GMT') ? Date.parse(value) : Number.NaN;
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : date - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(ms, 0);
}
