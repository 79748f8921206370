// What one dispatched call leaves for the next. Losing any of it only costs a probe.
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bestEffort } from '../errors.ts';
import type { Cluster } from '../policy/window.ts';
import { makeDirectory, namesIn, readJson, statOf } from '../system/files.ts';
import { writeJson } from '../system/replace.ts';

/** How long a server's version is believed without a new probe. */
export const VERSION_MS = 5 * 60_000;
export const FAILURE_MS = 30_000;

/** A server that has not answered for this long is forgotten. */
const LAST_KNOWN_MS = 365 * 24 * 60 * 60_000;
const SERVER = 'server-';

/** Where the command line keeps all this. */
export function memoryIn(cacheDir: string): string {
  return join(cacheDir, 'kubectl-skew-memory');
}

export interface Expiring {
  /** When it expires, in milliseconds since the epoch. */
  until: number;
}

/** What a server said when it last answered. */
export interface KnownServer extends Expiring {
  cluster: Cluster;
}

export function isCurrent({ until }: Expiring): boolean {
  const leftMs = until - Date.now();
  // A clock that was set back must not make it last.
  return leftMs > 0 && leftMs <= VERSION_MS;
}

export function readCached<T extends Expiring>(directory: string, key: unknown): T | undefined {
  const value = readJson(join(directory, nameOf(key))) as T | undefined;
  return value && isCurrent(value) ? value : undefined;
}

export function writeCached<T extends Expiring>(directory: string, key: unknown, value: T): void {
  save(directory, nameOf(key), value);
}

/** It is given after it has expired too, for when the server does not answer. */
export function readServer(directory: string, key: unknown): KnownServer | undefined {
  const known = readJson(join(directory, SERVER + nameOf(key))) as Partial<KnownServer> | undefined;
  return typeof known?.cluster?.version?.minor === 'number' ? (known as KnownServer) : undefined;
}

export function writeServer(directory: string, key: unknown, known: KnownServer): void {
  save(directory, SERVER + nameOf(key), known);
}

/** Writes one file, and deletes those that are too old to be read again. */
function save(directory: string, name: string, value: Expiring): void {
  bestEffort(() => {
    makeDirectory(directory);
    writeJson(join(directory, name), value, 0o600);
    for (const other of namesIn(directory)) {
      const ageMs = Date.now() - (statOf(join(directory, other))?.mtimeMs ?? Date.now());
      if (ageMs > (other.startsWith(SERVER) ? LAST_KNOWN_MS : VERSION_MS))
        rmSync(join(directory, other), { force: true });
    }
  });
}

/** Keys hold credentials, so only their digest is written. */
function nameOf(key: unknown): string {
  return `${createHash('sha256').update(JSON.stringify(key)).digest('hex')}.json`;
}
