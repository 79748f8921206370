// Where the cache is, and what takes its place if it cannot be written.
import { lstatSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { bestEffort, codeOf, failure, type Problem } from '../errors.ts';
import { mayExist, mayWriteTo } from './files.ts';
import { type Host, homeOf, makeTempDir, runnerTemp } from './host.ts';

const SET_CACHE_DIR = 'Set KUBECTL_SKEW_CACHE_DIR to a folder that this user can write to.';

export interface CacheLocation {
  cacheDir: string;
  /** No cache is named and HOME is not set, so `cacheDir` is a temporary folder. */
  cacheIsTemporary: boolean;
}

/** `named` is the folder from `--cache-dir` or its variable. */
export function locateCache(named: string | undefined, host: Host): CacheLocation {
  const lasting = named ?? defaultCacheDir(host);
  return { cacheDir: lasting ?? makeTemporaryCacheDir(host), cacheIsTemporary: !lasting };
}

/** The runner's tool cache, else a folder in the user's cache directory. */
function defaultCacheDir(host: Host): string | undefined {
  const { os, env } = host;
  if (env.RUNNER_TOOL_CACHE) return resolve(host.cwd, env.RUNNER_TOOL_CACHE);
  const named = os === 'windows' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (named) return resolve(host.cwd, named, 'kubectl-skew');
  const home = homeOf(host);
  if (!home) return undefined;
  return resolve(host.cwd, home, os === 'darwin' ? 'Library/Caches' : '.cache', 'kubectl-skew');
}

/** The folder for downloads when the cache cannot be written. Returns nothing if it is missing or cannot be trusted. */
export function fallbackCacheDir(host: Host): string | undefined {
  const temp = runnerTemp(host);
  if (temp) return resolve(temp, 'kubectl-skew-cache');
  // Any user could have created this folder and put a program into it, so check its owner and mode. On Windows we
  // cannot, so the folder is never used there.
  const path = userTempFolder(host);
  const stats = bestEffort(() => lstatSync(path, { throwIfNoEntry: false }));
  const isPrivate = stats?.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 0o077) === 0;
  return isPrivate ? path : undefined;
}

/** Like `fallbackCacheDir`, but first creates the private folder if it is missing. */
export function makeFallbackCacheDir(host: Host): string | undefined {
  if (!runnerTemp(host) && process.getuid) bestEffort(() => mkdirSync(userTempFolder(host), 0o700));
  return fallbackCacheDir(host);
}

/** The fallback cache, or if that cannot be trusted, a new folder for this run alone. */
export function makeTemporaryCacheDir(host: Host): string {
  try {
    return makeFallbackCacheDir(host) ?? makeTempDir(host);
  } catch (error) {
    throw failure(
      'file',
      `Neither the cache nor the temporary folder can be written (${codeOf(error)}).`,
      SET_CACHE_DIR,
    );
  }
}

/** The warning for a run with no usable cache. It says why, and where downloads go instead. */
export function noLastingCache({ cacheDir, cacheIsTemporary }: CacheLocation, host: Host): Problem {
  const reason = cacheIsTemporary ? 'HOME is not set' : `The cache ${cacheDir} cannot be written`;
  const folder = fallbackCacheDir(host) ?? userTempFolder(host);
  if (!mayWriteTo(dirname(folder))) {
    return {
      code: 'file',
      cause: `${reason}, and ${dirname(folder)} cannot be written, so downloads fail.`,
      remedy: SET_CACHE_DIR,
    };
  }
  const isUsable = fallbackCacheDir(host) || (process.getuid && !mayExist(folder));
  const outcome = isUsable
    ? `Downloads go to ${folder}.`
    : `Each run downloads again, as ${folder} is not known to be a folder of this user's with mode 0700.`;
  return { code: 'file', cause: `${reason}.`, outcome, remedy: SET_CACHE_DIR };
}

function userTempFolder({ cwd }: Host): string {
  return resolve(cwd, tmpdir(), `kubectl-skew-cache-${process.getuid?.()}`);
}
