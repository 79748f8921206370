// Where the cache is, and what takes its place if it cannot be written.
import { lstatSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { bestEffort } from '../errors.ts';
import { type Host, homeOf, makeTempDir } from './host.ts';

/** The runner's tool cache, else a folder in the user's cache directory. */
export function defaultCacheDir(host: Host): string {
  const { os, env } = host;
  if (env.RUNNER_TOOL_CACHE) return resolve(host.cwd, env.RUNNER_TOOL_CACHE);
  const named = os === 'windows' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (named) return resolve(host.cwd, named, 'kubectl-skew');
  const home = homeOf(host);
  if (!home) return makeFallbackCacheDir(host) ?? makeTempDir(host);
  return resolve(host.cwd, home, os === 'darwin' ? 'Library/Caches' : '.cache', 'kubectl-skew');
}

/** Where downloads go when the cache cannot be written. Later calls find them there. Nothing, if it cannot be trusted. */
export function fallbackCacheDir(host: Host): string | undefined {
  const { env, cwd } = host;
  if (env.RUNNER_TEMP) return resolve(cwd, env.RUNNER_TEMP, 'kubectl-skew-cache');
  // Any user could have made a folder of this name, and put a program into it. On Windows we cannot tell who did.
  const path = userTempFolder(host);
  const stats = bestEffort(() => lstatSync(path, { throwIfNoEntry: false }));
  const isPrivate = stats?.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 0o077) === 0;
  return isPrivate ? path : undefined;
}

/** Like `fallbackCacheDir`, but first creates the private folder if it is missing. */
export function makeFallbackCacheDir(host: Host): string | undefined {
  if (!host.env.RUNNER_TEMP && process.getuid) bestEffort(() => mkdirSync(userTempFolder(host), 0o700));
  return fallbackCacheDir(host);
}

function userTempFolder({ cwd }: Host): string {
  return resolve(cwd, tmpdir(), `kubectl-skew-cache-${process.getuid?.()}`);
}
