// Files appear whole or not at all: each is written under a temporary name, and then renamed.

import { readlinkSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { once } from '../collections.ts';
import { bestEffort, codeOf } from '../errors.ts';
import { digestOf } from './digest.ts';
import { isFile, namesIn, sleepSync, statOf } from './files.ts';
import { giveToOwner } from './owner.ts';

const WINDOWS = process.platform === 'win32';
const HELD_MS = 5000;
const PAUSE_MS = 50;

const TEMP_NAME = /^\.draft-([0-9a-f]+)-(\d+)-/;
/** We cannot check a process on another machine, so its file counts as abandoned after this long with no write. */
const ABANDONED_MS = 60 * 60 * 1000;

/** Identifies this machine and its container. A process id in a file's name means something only there. */
const processSpace = once(() =>
  digestOf([hostname(), bestEffort(() => readlinkSync('/proc/self/ns/pid'))]).slice(0, 12),
);

/** A name for a temporary file in `directory`. `removeAbandonedFiles` deletes such a file once its process is gone. */
export function tempPath(directory: string, name: string): string {
  const random = Math.random().toString(36).slice(2);
  return join(directory, `.draft-${processSpace()}-${process.pid}-${random}-${name}`);
}

/** Lets `create` make a temporary file, and renames that to `path`. A reader sees the old file or the whole new one. */
export function replaceFile(path: string, create: (temp: string) => void): void {
  const temp = tempPath(dirname(path), basename(path));
  try {
    create(temp);
    giveToOwner(temp);
    whileHeld(() => renameOver(temp, path, dirname(path)));
  } finally {
    bestEffort(() => rmSync(temp, { force: true }));
  }
}

/** Renames a file over `path`. On Windows, a running program there is first moved into the directory `aside`. */
export function renameOver(temp: string, path: string, aside: string): void {
  try {
    renameSync(temp, path);
  } catch (error) {
    if (!WINDOWS || !path.endsWith('.exe') || !isFile(path)) throw error;
    moveAway(path, aside);
    renameSync(temp, path);
  }
}

/** Windows cannot delete a running program, but can move it into `aside`, where a later run deletes it. */
export function moveAway(path: string, aside: string): void {
  const moved = tempPath(aside, 'removed');
  renameSync(path, moved);
  bestEffort(() => rmSync(moved));
}

/** Runs `work`. On Windows, tries again for a few seconds if another job or a virus scanner holds the file open. */
export function whileHeld<T>(work: () => T): T {
  for (const end = Date.now() + HELD_MS; ; ) {
    try {
      return work();
    } catch (error) {
      if (!WINDOWS || !['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error)) || Date.now() > end) throw error;
      sleepSync(PAUSE_MS);
    }
  }
}

export function writeJson(path: string, value: unknown, mode = 0o644): void {
  replaceFile(path, (temp) =>
    writeFileSync(temp, `${JSON.stringify(value, null, 2)}\n`, { mode, flag: 'wx' }),
  );
}

/** Deletes the temporary files that killed runs left in `directory`. The files of running processes stay. */
export function removeAbandonedFiles(directory: string): void {
  for (const name of namesIn(directory)) {
    const [, space, pid] = TEMP_NAME.exec(name) ?? [];
    if (!space) continue;
    const path = join(directory, name);
    const old = Date.now() - (statOf(path)?.mtimeMs ?? 0) > ABANDONED_MS;
    if (old || (space === processSpace() && !isAlive(Number(pid)))) bestEffort(() => rmSync(path));
  }
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
