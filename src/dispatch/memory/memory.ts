// The files that one dispatched call leaves for later calls. docs/internals.md lists them.

import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bestEffort, type Problem } from '../../errors.ts';
import type { Connection } from '../../kubeconfig/connection.ts';
import type { Cluster } from '../../policy/versions/window.ts';
import { makeFallbackCacheDir, makeTemporaryCacheDir } from '../../system/cache-dir.ts';
import { digestOf } from '../../system/digest.ts';
import { makeDirectory, mayWriteTo, namesIn, readJson, statOf } from '../../system/files.ts';
import type { Host } from '../../system/host.ts';
import { writeJson } from '../../system/replace-file.ts';

/** How long a server's version is believed without a new probe. */
export const VERSION_MS = 5 * 60_000;
/** A server that has not answered for this long is forgotten. */
const LAST_KNOWN_MS = 365 * 24 * 60 * 60_000;

/** A failure is remembered, so that not every call waits for it again. */
const FAILURE_MS = 30_000;

const FOLDER_NAME = 'kubectl-skew-memory';
const SERVER_PREFIX = 'server-';

export interface Memory {
  folder: string;
  /** The usual folder, if it cannot be written. It may still hold last known versions. */
  readOnlyFolder?: string;
}

export function commandLineMemory(cacheDir: string, host: Host): Memory {
  const folder = join(cacheDir, FOLDER_NAME);
  const fallback = mayWriteTo(folder) ? undefined : makeFallbackCacheDir(host);
  return fallback ? { folder: join(fallback, FOLDER_NAME), readOnlyFolder: folder } : { folder };
}

/** A memory that is this user's alone, for a call in another user's job. */
export function guestMemory(host: Host): Memory {
  return { folder: join(makeTemporaryCacheDir(host), FOLDER_NAME) };
}

export interface Expiring {
  /** When the entry expires, in milliseconds since the epoch. */
  until: number;
}

/**
 * What a server said when it last answered. After `until`, this is its last known version.
 * Every later release has to read this format, and to find the file by the same name.
 */
interface KnownServer extends Expiring {
  cluster: Cluster;
  /** A hash of the credentials and the proxy that the probe used. An entry that an earlier release stored may lack it. */
  askedWith?: string;
}

export function isCurrent({ until }: Expiring): boolean {
  const leftMs = until - Date.now();
  // If the clock was set back, an entry would otherwise last too long.
  return leftMs > 0 && leftMs <= VERSION_MS;
}

/** The short-lived entry for `key`, unless it has expired. */
export function readEntry<T extends Expiring>({ folder }: Memory, key: unknown): T | undefined {
  const entry = readJson(join(folder, fileNameOf(key))) as T | undefined;
  return entry && isCurrent(entry) ? entry : undefined;
}

export function writeEntry<T extends Expiring>({ folder }: Memory, key: unknown, entry: T): void {
  save(join(folder, fileNameOf(key)), entry);
  removeOldFiles(folder);
}

export function recallFailure(memory: Memory, key: unknown): Problem | undefined {
  return readEntry<Expiring & { problem: Problem }>(memory, key)?.problem;
}

export function rememberFailure(memory: Memory, key: unknown, problem: Problem): void {
  writeEntry(memory, key, { until: Date.now() + FAILURE_MS, problem });
}

/** The file with a server's last known version. Its name leaves out the credentials, which may be renewed. */
export function serverFile(folder: string, { server, trust, proxy }: Connection): string {
  return join(folder, SERVER_PREFIX + fileNameOf([server, trust, proxy]));
}

export function readServer(
  { folder, readOnlyFolder = folder }: Memory,
  connection: Connection,
): KnownServer | undefined {
  const stored = readJson(serverFile(folder, connection)) ?? readJson(serverFile(readOnlyFolder, connection));
  const known = stored as Partial<KnownServer> | undefined;
  return typeof known?.cluster?.version?.minor === 'number' ? (known as KnownServer) : undefined;
}

export function rememberVersion(
  { folder }: Memory,
  connection: Connection,
  cluster: Cluster,
  host: Host,
  answeredAt = Date.now(),
): KnownServer {
  const known = { cluster, until: answeredAt + VERSION_MS, askedWith: loginDigest(connection, host) };
  save(serverFile(folder, connection), known);
  return known;
}

function save(path: string, value: Expiring): void {
  bestEffort(() => {
    makeDirectory(dirname(path));
    writeJson(path, value, 0o600);
  });
}

/** Deletes what is too old to be read again, such as the parts of a download that no call has resumed. */
function removeOldFiles(folder: string): void {
  for (const name of namesIn(folder)) {
    const ageMs = Date.now() - (statOf(join(folder, name))?.mtimeMs ?? Date.now());
    const keptMs = name.startsWith(SERVER_PREFIX) ? LAST_KNOWN_MS : VERSION_MS;
    if (ageMs > keptMs) bestEffort(() => rmSync(join(folder, name), { recursive: true }));
  }
}

/** A key may hold credentials, so only its digest reaches the disk. */
export function fileNameOf(key: unknown): string {
  return `${digestOf(key)}.json`;
}

/**
 * One address may lead to several clusters, depending on the credentials (as with Teleport) or on the proxy. So a
 * stored version counts as recent only for a call that has the same digest of those.
 */
export function loginDigest(
  { authorization, identity, plugin, clusterInfo }: Connection,
  host: Host,
): string {
  return digestOf([authorization, identity, plugin, clusterInfo, proxyVariables(host)]);
}

/** The variables that can send a request for the same URL to another cluster. */
export function proxyVariables({ env }: Host): unknown {
  return ['HTTPS_PROXY', 'HTTP_PROXY', 'NO_PROXY'].map((name) => env[name] || env[name.toLowerCase()]);
}
