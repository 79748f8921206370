import { type CacheDirectory, cachePath, canStore, ourCache, storeEntry } from '../cache/cache.ts';
import { createTempFile, type TempFile } from '../cache/temp-file.ts';
import type { Log } from '../log.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { executableName } from '../policy/versions/platform.ts';
import type { Release } from '../policy/versions/version.ts';
import type { Settings } from '../settings/settings.ts';
import { makeTemporaryCacheDir, noLastingCache } from '../system/cache-dir.ts';
import { makeDirectory } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { removeAbandonedFiles, tempPath } from '../system/replace-file.ts';
import { fetchVerified } from './fetch-verified.ts';

/** Downloads a release into the cache. Returns nothing if the mirror does not have the release. */
export async function downloadKubectl(
  release: Release,
  mirror: Mirror,
  settings: Settings,
  host: Host,
  log: Log,
): Promise<Kubectl | undefined> {
  const { cache, temp } = prepareDownload(release, settings, host, log);
  try {
    const fetched = await fetchVerified(release, mirror, temp, settings, host, log);
    if (!fetched) return undefined;
    const { evidence, verified } = fetched;
    const path = storeEntry(cache, release, temp.path, evidence);
    return { release, path, source: 'download', inOurCache: true, verified, mirror: mirror.label };
  } finally {
    temp.discard();
  }
}

/** A cache that this user may write to, and a temporary file in it. */
export function prepareDownload(
  release: Release,
  settings: Settings,
  host: Host,
  log: Log,
): { cache: CacheDirectory; temp: TempFile } {
  const { cacheDir, platform } = settings;
  const isWritable = !host.isGuest && canStore(ourCache(cacheDir, platform), release);
  const root = isWritable ? cacheDir : makeTemporaryCacheDir(host);
  // On a runner, a read-only tool cache is usual, and later steps find the download under RUNNER_TEMP.
  if (!isWritable && (host.env.RUNNER_TEMP || host.isGuest))
    log.info(`The cache ${cacheDir} is read-only, so downloads go to ${root}.`);
  else if (!isWritable || settings.cacheIsTemporary) log.warn(noLastingCache(settings, host));
  const cache = ourCache(root, platform);
  makeDirectory(cachePath(cache));
  removeAbandonedFiles(cachePath(cache));
  return { cache, temp: createTempFile(tempPath(cachePath(cache), executableName('kubectl', platform))) };
}
