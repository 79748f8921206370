import { lookup as systemLookup } from 'node:dns';
import type { LookupFunction } from 'node:net';

/** libuv gives look-ups half of its threads. This leaves room for every probe, and for the mirror. */
const THREADS = 72;

/** The system's name look-up, with enough threads that a few silent names cannot hold up the rest. */
export const lookup: LookupFunction = (name, options, callback) => {
  // The pool reads its size when it is first used. Children must not inherit the setting.
  const ours = process.env.UV_THREADPOOL_SIZE === undefined;
  if (ours) process.env.UV_THREADPOOL_SIZE = String(THREADS);
  systemLookup(name, options, callback);
  if (ours) delete process.env.UV_THREADPOOL_SIZE;
};
