import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseJsonObject } from '../collections.ts';
import { bestEffort, namesIn, statOf, writeJson } from '../system/files.ts';

/** How long a server's version is believed, and the longest that anything is kept. */
export const VERSION_MS = 5 * 60_000;
export const FAILURE_MS = 30_000;

export interface Remembered {
  /** When it lapses, in milliseconds since the epoch. */
  until: number;
}

/** What calls tell later calls, one file for each key. Losing any of it only costs a probe. */
export interface Memory {
  recall<T extends Remembered>(key: unknown): T | undefined;
  keep<T extends Remembered>(key: unknown, value: T): void;
}

export function openMemory(directory: string): Memory {
  const pathOf = (key: unknown): string => join(directory, `${fingerprint(JSON.stringify(key))}.json`);
  return {
    recall<T>(key: unknown) {
      const value = parseJsonObject(bestEffort(() => readFileSync(pathOf(key), 'utf8')) ?? '');
      const leftMs = Number(value?.until) - Date.now();
      // A clock that was set back must not make it last.
      return leftMs > 0 && leftMs <= VERSION_MS ? (value as T) : undefined;
    },
    keep(key, value) {
      bestEffort(() => {
        mkdirSync(directory, { recursive: true });
        writeJson(pathOf(key), value, 0o600);
        for (const path of namesIn(directory).map((name) => join(directory, name))) {
          if (Date.now() - (statOf(path)?.mtimeMs ?? Date.now()) > VERSION_MS) rmSync(path, { force: true });
        }
      });
    },
  };
}

/** FNV-1a. Keys hold credentials, so they are never written, and loading node:crypto would slow every call. */
function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16);
}
