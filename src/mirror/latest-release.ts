import { setTimeout as sleep } from 'node:timers/promises';
import { once } from '../collections.ts';
import { Failure, failure } from '../errors.ts';
import type { Release } from '../policy/versions/version.ts';
import { seconds } from '../text.ts';
import { SHORT_WAIT_MS } from './time-limits.ts';

const SECOND_FILE_AFTER_MS = 2000;

/**
 * Makes a mirror's `latest` function. dl.k8s.io's stable.txt has been slow for weeks at a time, so after 2 s we
 * also ask for stable-1.txt, which has the same content. When the short wait ends, the request stays open, as a
 * later call with `isNeeded` may still wait for it.
 */
export function latestFromStableFile(
  read: (name: string) => Promise<Release | Failure>,
  label: string,
): (isNeeded?: boolean) => Promise<Release> {
  const request = once(async (): Promise<Release> => {
    const first = read('stable.txt');
    const isSlow = await Promise.race([
      first.then(() => false),
      sleep(SECOND_FILE_AFTER_MS, true, { ref: false }),
    ]);
    const second = async (): Promise<Release | Failure> => {
      const named = await read('stable-1.txt').catch(() => undefined);
      return named && !(named instanceof Failure) ? named : first;
    };
    const named = await (isSlow ? Promise.race([first, second()]) : first);
    if (named instanceof Failure) throw named;
    return named;
  });

  async function giveUp(): Promise<never> {
    await sleep(SHORT_WAIT_MS, undefined, { ref: false });
    throw failure(
      'mirror',
      `Cannot read stable.txt from ${label}: it timed out, with no answer in ${seconds(SHORT_WAIT_MS)}.`,
      'Check {mirror}, or try again later.',
    );
  }
  return (isNeeded) => (isNeeded ? request() : Promise.race([request(), giveUp()]));
}
