import type { NetError } from '../net/error.ts';
import { isBusy, type RetryPolicy, retryAfterMs } from '../net/retry.ts';

const RETRIES = 4;
const FIRST_WAIT_MS = 200;

export function isTemporary(error: NetError): boolean {
  return (
    ['reset', 'dns-failed', 'behind-proxy'].includes(error.kind) || isBusy(error) || error.status === 408
  );
}

/** Waits 0.1 to 0.2 s, then twice as long each time, or as long as the server asks. */
export const withBackoff: RetryPolicy = (error, failures) => {
  if (!isTemporary(error) || failures > RETRIES) return undefined;
  const backoff = FIRST_WAIT_MS * 2 ** (failures - 1) * (0.5 + Math.random() / 2);
  return Math.max(backoff, retryAfterMs(error) ?? 0);
};
