// Files appear whole or not at all: each is written under a temporary name, and then renamed.

import { createHash } from 'node:crypto';
import { readlinkSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { once } from '../collections.ts';
import { bestEffort, codeOf } from '../errors.ts';
import { isFile, namesIn, sleepSync, statOf } from './files.ts';
import { giveToRunner } from './owner.ts';

const WINDOWS = process.platform === 'win32';
const HELD_MS = 5000;
const PAUSE_MS = 50;

/** Releases that share a cache clear each other's files by this name, so it must not change. */
const TEMP_NAME = /^\.draft-([0-9a-f]+)-(\d+)-/;
/** Another machine's process cannot be asked whether it lives. A download that does writes far more often than this. */
const ABANDONED_MS = 60 * 60 * 1000;

/** Process numbers mean the same only on one machine, and there within one container. */
const processSpace = once(() =>
  createHash('sha256')
    .update(`${hostname()} ${bestEffort(() => readlinkSync('/proc/self/ns/pid'))}`)
    .digest('hex')
    .slice(0, 12),
);

/** A name for a temporary file in `directory`, which `removeAbandonedFiles` clears once its process is gone. */
export function tempPath(directory: string, name: string): string {
  const random = Math.random().toString(36).slice(2);
  return join(directory, `.draft-${processSpace()}-${process.pid}-${random}-${name}`);
}

/** Lets `create` make a file beside `path`, then renames it, so that readers see the old one or the new one. */
export function replaceFile(path: string, create: (temp: string) => void): void {
  const temp = tempPath(dirname(path), basename(path));
  try {
    create(temp);
    giveToRunner(temp);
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

/** Deletes a file, even a program that runs: Windows lets that be moved, and a later run deletes it from `aside`. */
export function moveAway(path: string, aside: string): void {
  const moved = tempPath(aside, 'removed');
  renameSync(path, moved);
  bestEffort(() => rmSync(moved));
}

/** On Windows, repeats `work` for a while as another job or a virus scanner holds its file open. */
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

/** Deletes what killed runs left in `directory`, and nothing that a live one is writing. */
export function removeAbandonedFiles(directory: string): void {
  for (const name of namesIn(directory)) {
    const [, space, pid] = TEMP_NAME.exec(name) ?? [];
    if (!space) continue;
    const path = join(directory, name);
    const old = Date.now() - (statOf(path)?.mtimeMs ?? 0) > ABANDONED_MS;
    if (old || (space === processSpace() && !isAlive(Number(pid)))) bestEffort(() => rmSync(path));
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
