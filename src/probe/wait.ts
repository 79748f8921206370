import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../log.ts';
import { NetError } from '../net/error.ts';
import { isBusy } from '../net/retry.ts';
import { displayUrl } from '../net/url.ts';
import type { Probe } from './probe.ts';

const PAUSE_MS = 1000;
const PROGRESS_MS = 10_000;

/** Makes `probe` try again for up to `waitMs`, as long as its failure looks like a cluster that is still starting. */
export function waiting(probe: Probe, waitMs: number, log: Log): Probe {
  const end = Date.now() + waitMs;
  return async (connection) => {
    let logged = { cause: '', at: 0 };
    for (;;) {
      try {
        return await probe(connection);
      } catch (error) {
        const leftMs = end - Date.now();
        if (!(error instanceof NetError && mayBeStarting(error)) || leftMs <= 0) throw error;
        if (error.message !== logged.cause || Date.now() - logged.at > PROGRESS_MS) {
          log.info(
            `Waiting for ${displayUrl(connection.server)}, up to ${Math.ceil(leftMs / 1000)} s more. ${error.message}`,
          );
          logged = { cause: error.message, at: Date.now() };
        }
        await sleep(Math.min(PAUSE_MS, leftMs));
      }
    }
  };
}

function mayBeStarting(error: NetError): boolean {
  const { kind, status } = error;
  // A new API server refuses a valid user until its roles exist. A proxy answers 5xx for a server that is not up.
  if (kind === 'status') return isBusy(error) || [401, 403].includes(status);
  return ['name-not-found', 'dns-failed', 'refused', 'behind-proxy', 'reset', 'timeout'].includes(kind);
}
