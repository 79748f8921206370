import { setMaxListeners } from 'node:events';
import { seconds } from '../text.ts';
import { NetError } from './error.ts';

/** A point in time at which requests are given up. The signal's reason is the error to report. */
export interface Deadline {
  signal: AbortSignal;
  remainingMs(): number;
  /** Ends the deadline now. Waiting requests fail with `reason`, or with a time-out if no reason is given. */
  cancel(reason?: unknown): void;
}

/** A deadline `ms` from now, which also ends when `within` ends. The error message names `statedMs`. */
export function deadlineIn(
  ms: number,
  { within, statedMs = ms }: { within?: Deadline; statedMs?: number } = {},
): Deadline {
  const controller = new AbortController();
  const end = Date.now() + ms;
  // AbortSignal.timeout cannot be given a reason, and on Node 20 the garbage collector may stop it inside `any`.
  const cancel = (reason?: unknown): void =>
    controller.abort(
      reason ??
        new NetError('timeout', `The request timed out, with no complete answer in ${seconds(statedMs)}.`),
    );
  setTimeout(cancel, Math.max(ms, 0)).unref();
  const signal = within ? AbortSignal.any([controller.signal, within.signal]) : controller.signal;
  setMaxListeners(0, signal);
  return {
    signal,
    cancel,
    remainingMs: () => (signal.aborted ? 0 : Math.min(end - Date.now(), within?.remainingMs() ?? ms)),
  };
}

/** Calls `react` when the deadline passes, or soon if it has passed. Returns a function that removes the listener. */
export function onExpiry({ signal }: Deadline, react: (reason: NetError) => void): () => void {
  const listener = (): void => react(signal.reason);
  if (signal.aborted) queueMicrotask(listener);
  else signal.addEventListener('abort', listener, { once: true });
  return () => signal.removeEventListener('abort', listener);
}
