import { existsSync, mkdtempSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { bestEffort } from '../errors.ts';
import { goOs, type Platform } from '../policy/versions/platform.ts';
import { makeDirectory, stampOf } from './files.ts';
import { giveToOwner } from './owner.ts';

export type Env = Record<string, string | undefined>;

/** This process's platform, environment and working directory. Code reads them from here, and not from `process`. */
export interface Host extends Platform {
  env: Env;
  cwd: string;
  /** A person may be watching the terminal. False in the action, although some runners give the action a terminal. */
  mayBeAttended: boolean;
  /** Another user than the job's calls kubectl. That user keeps downloads apart, as the job's own calls must not trust them. */
  isGuest?: boolean;
}

export function currentHost(): Host {
  // The working directory may have been deleted.
  const cwd = bestEffort(() => process.cwd()) ?? '/';
  return { os: goOs(process.platform), arch: process.arch, env: process.env, cwd, mayBeAttended: true };
}

/** The home directory, by kubectl's rules. On Windows, the first candidate that holds .kube\config wins. */
export function homeOf({ os, env }: Host): string | undefined {
  if (os !== 'windows') return env.HOME || undefined;
  const drive = env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH;
  const homes = [env.HOME, env.USERPROFILE, drive];
  return (
    [env.HOME, drive, env.USERPROFILE].find((home) => home && existsSync(join(home, '.kube', 'config'))) ??
    homes.find((home) => home && existsSync(home)) ??
    homes.find(Boolean)
  );
}

/** The entries of a list such as PATH. On Windows, as in Go, quotes protect a ";" and are dropped. */
export function splitPaths(list: string, { os }: Host): string[] {
  const entries =
    os === 'windows'
      ? list.match(/(?:"[^"]*"?|[^;"])+/g)?.map((entry) => entry.replaceAll('"', ''))
      : list.split(':');
  return entries?.filter(Boolean) ?? [];
}

/** The absolute form of a typed path, which may start with `~`. Quotes are dropped on Windows, where no path has any. */
export function resolvePath(typed: string, host: Host): string {
  const path = host.os === 'windows' ? typed.replaceAll('"', '') : typed;
  const home = /^~([/\\]|$)/.test(path) && homeOf(host);
  return resolve(host.cwd, home ? join(home, path.slice(2)) : path);
}

/**
 * The absolute form of a path that kubectl opens as it is. `~` is not expanded. `..` stays in the path, because after
 * a symbolic link it leads to the parent of the link's target.
 */
export function pathAsOpened(path: string, { os, env: { PWD }, cwd }: Host): string {
  // Windows takes NUL for a device, and drops dots and spaces at the end of a path. Node does neither.
  if (os === 'windows' && /(^|[/\\])nul[:. ]*$/i.test(path)) return devNull;
  if (os === 'windows') return resolve(cwd, path).replace(/[. ]+$/, '');
  // Like Go, prefer the shell's name for the working directory. The paths inside a kubeconfig start from that name.
  const base = PWD && isAbsolute(PWD) && stampOf(PWD) === stampOf(cwd) ? PWD : cwd;
  if (!path.split('/').includes('..')) return resolve(base, path);
  return isAbsolute(path) ? path : `${base}/${path}`;
}

/** The job's own temporary folder, if this is a job. */
export function runnerTemp({ env, cwd, isGuest }: Host): string | undefined {
  return env.RUNNER_TEMP && !isGuest ? resolve(cwd, env.RUNNER_TEMP) : undefined;
}

/** A new private directory, which a runner deletes when the job ends. */
export function makeTempDir(host: Host): string {
  const parent = runnerTemp(host) ?? resolve(host.cwd, tmpdir());
  makeDirectory(parent);
  const directory = mkdtempSync(join(parent, 'kubectl-skew-'));
  giveToOwner(directory);
  return directory;
}
