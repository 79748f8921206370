// Parallel calls, as helmfile or `xargs -P` make, share one download: the first call claims the release with a file,
// and the others wait for it. This only saves work. The cache stays correct if several calls download at once.

import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bestEffort, succeeds } from '../../errors.ts';
import { downloadKubectl } from '../../install/download-kubectl.ts';
import type { Log } from '../../log.ts';
import type { Mirror } from '../../mirror/mirror.ts';
import type { Kubectl } from '../../policy/kubectl.ts';
import { compareVersions, formatVersion, type Release } from '../../policy/versions/version.ts';
import type { World } from '../../policy/world.ts';
import { onProcessEnd } from '../../system/exit.ts';
import { makeDirectory, readJson, statOf } from '../../system/files.ts';
import { isAlive } from '../../system/replace-file.ts';
import type { Dispatcher } from '../dispatcher.ts';

/** A claim is abandoned if its process has ended, or after this long with no progress, as a zombie looks alive. */
const NO_PROGRESS_MS = 7000;
const POLL_MS = 100;

export async function sharedDownload(
  release: Release,
  from: Mirror,
  local: World['local'],
  { settings, memory, host, log }: Dispatcher,
): Promise<Kubectl | undefined> {
  // A call that is ended leaves its parts here, and the next call resumes. That needs a check of the whole file.
  const partsFolder = join(memory.folder, `parts-${formatVersion(release)}`);
  const fetch: Mirror['fetch'] = (wanted, file, options) =>
    from.fetch(wanted, file, { ...options, partsFolder });
  const resuming = settings.checksum === 'skip' ? from : { ...from, fetch };
  const removeParts = (): void => bestEffort(() => rmSync(partsFolder, { recursive: true }));

  const claimOf = (number: number): string =>
    join(memory.folder, `download-${formatVersion(release)}-${number}`);
  // An abandoned claim is passed over. If it were deleted, two calls might each take it for their own.
  let first = 1;
  while (statOf(claimOf(first)) && !isHeld(claimOf(first))) first++;

  // If a shared download fails or stalls, the waiting calls share a second. Then each call downloads by itself.
  for (const claim of [first, first + 1].map(claimOf)) {
    const giveUpClaim = tryToClaim(memory.folder, claim);
    try {
      while (!giveUpClaim && isHeld(claim)) await sleep(POLL_MS);
      // Look in the cache even if the claim is ours: another call may have finished the download since we last looked.
      const cached = await findCached(release, local);
      if (cached) return cached;
      if (!giveUpClaim) continue;
      const download = downloadKubectl(release, resuming, settings, host, showingProgressIn(claim, log));
      return await download.finally(removeParts);
    } finally {
      giveUpClaim?.();
    }
  }
  return downloadKubectl(release, resuming, settings, host, log).finally(removeParts);
}

async function findCached(release: Release, local: World['local']): Promise<Kubectl | undefined> {
  for (const kubectl of local.named()) {
    if (!kubectl.inOurCache || compareVersions(kubectl.release, release) !== 0) continue;
    const check = await local.check(kubectl);
    if (!('whyUnusable' in check)) return check;
  }
}

/** Creates the file `claim`, unless it exists. Returns the function that deletes it again. */
function tryToClaim(folder: string, claim: string): (() => void) | undefined {
  bestEffort(() => makeDirectory(folder));
  // The file is created empty. On a full disk, a failed write would leave a claim that nobody holds.
  if (!succeeds(() => writeFileSync(claim, '', { flag: 'wx' }))) return undefined;
  bestEffort(() => writeFileSync(claim, JSON.stringify({ pid: process.pid })));
  const remove = (): void => bestEffort(() => rmSync(claim));
  const stopWatching = onProcessEnd(remove);
  return () => {
    stopWatching();
    remove();
  };
}

/** A log that sets the claim's modification time whenever more bytes have arrived. */
function showingProgressIn(claim: string, log: Log): Log {
  let bytes = 0;
  return {
    ...log,
    progress(progress) {
      if (progress.bytes !== bytes) bestEffort(() => utimesSync(claim, new Date(), new Date()));
      bytes = progress.bytes;
      log.progress(progress);
    },
  };
}

function isHeld(claim: string): boolean {
  // Math.abs, because the modification time may lie in the future if the folder is on a machine with another clock.
  const idleMs = Math.abs(Date.now() - (statOf(claim)?.mtimeMs ?? 0));
  const pid = Number(readJson(claim)?.pid ?? process.pid);
  return idleMs < NO_PROGRESS_MS && isAlive(pid);
}
