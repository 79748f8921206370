import type { Problem } from '../errors.ts';
import type { Kubectl } from './kubectl.ts';
import type { Release } from './versions/version.ts';

/** A piece of I/O whose result a plan needs. */
export type Step =
  | { action: 'probe-again'; contexts: string[] }
  | { action: 'check-local'; kubectl: Kubectl }
  | { action: 'check-path' }
  /** With `isNeeded`, the plan cannot go on without the answer, so wait as long as `download-timeout` allows. */
  | { action: 'read-latest'; isNeeded?: boolean }
  | { action: 'list-releases'; minor: number }
  | { action: 'look-up'; release: Release }
  /** Try `releases` in order, until a download succeeds or fails. A missing release leads to the next. */
  | { action: 'download'; releases: Release[] };

/** A value, or the problem that prevents it, or the steps to take before either is known. */
export type Result<T> =
  | { status: 'done'; value: T }
  | { status: 'failed'; problem: Problem }
  | { status: 'pending'; steps: Step[] };

/** A result that needs no further step. */
export type Settled<T> = Exclude<Result<T>, { status: 'pending' }>;

export const done = <T>(value: T): Settled<T> => ({ status: 'done', value });
export const failed = (problem: Problem): Settled<never> => ({ status: 'failed', problem });
export const pending = (...steps: Step[]): Result<never> => ({ status: 'pending', steps });

export function map<T, U>(result: Result<T>, convert: (value: T) => U): Result<U> {
  return result.status === 'done' ? done(convert(result.value)) : result;
}

/** Combines results: the first failure, else the steps of all the pending results, else all the values. */
export function all<T>(results: readonly Result<T>[]): Result<T[]> {
  const firstFailure = results.find((result) => result.status === 'failed');
  const steps = results.flatMap((result) => (result.status === 'pending' ? result.steps : []));
  const values = results.flatMap((result) => (result.status === 'done' ? [result.value] : []));
  return firstFailure ?? (steps.length > 0 ? pending(...steps) : done(values));
}

/** What to tell the user, collected while a plan is made. */
export interface Messages {
  notes: string[];
  warnings: Problem[];
}

/** A result, with the messages for the user so far. */
export type Plan<T> = Result<T> & Messages;
