import { lookup as systemLookup } from 'node:dns';
import type { LookupFunction } from 'node:net';

/**
 * libuv uses at most half of its threads for DNS look-ups. Half of this number is enough for 32 probes and the
 * mirror.
 */
const THREADS = 72;

/**
 * The system's DNS look-up, with a larger thread pool. Otherwise two names that DNS never answers would block all
 * other look-ups.
 */
export const lookup: LookupFunction = (name, options, callback) => {
  // libuv reads this variable when its pool is first used. Remove it afterwards, so that child processes do not
  // inherit it.
  const ours = process.env.UV_THREADPOOL_SIZE === undefined;
  if (ours) process.env.UV_THREADPOOL_SIZE = String(THREADS);
  systemLookup(name, options, callback);
  if (ours) delete process.env.UV_THREADPOOL_SIZE;
};
