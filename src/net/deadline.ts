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

/**
 * A deadline `ms` from now, which also ends when `within` ends. `statedMs` is the time that the error message
 * names.
 */
export function deadlineIn(
  ms: number,
  { within, statedMs = ms }: { within?: Deadline; statedMs?: number } = {},
): Deadline {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const end = Date.now() + ms;
  const abort = (reason: unknown): void => {
    clearTimeout(timer);
    stopFollowing?.();
    controller.abort(reason);
  };
  const expire = (): void =>
    abort(new NetError('timeout', `The request timed out, with no complete answer in ${seconds(statedMs)}.`));
  const timer = setTimeout(expire, Math.max(ms, 0)).unref();
  const stopFollowing = within && onExpiry(within, abort);
  return {
    signal: controller.signal,
    remainingMs: () =>
      controller.signal.aborted ? 0 : Math.min(end - Date.now(), within?.remainingMs() ?? ms),
    cancel: (reason) => (reason ? abort(reason) : expire()),
  };
}

/**
 * Calls `react` when the deadline passes, or very soon if it has passed already. Returns a function that removes
 * the listener.
 */
export function onExpiry({ signal }: Deadline, react: (reason: NetError) => void): () => void {
  const listener = (): void => react(signal.reason);
  if (signal.aborted) queueMicrotask(listener);
  else signal.addEventListener('abort', listener, { once: true });
  return () => signal.removeEventListener('abort', listener);
}
