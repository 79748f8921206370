import {
  type CacheDirectory,
  cachePath,
  canStore,
  fallbackCacheDir,
  ourCache,
  storeEntry,
} from '../cache/cache.ts';
import { createTempFile, type TempFile } from '../cache/temp-file.ts';
import type { Log } from '../log.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { executableName } from '../policy/platform.ts';
import type { Release } from '../policy/version.ts';
import type { Settings } from '../settings/settings.ts';
import { makeDirectory } from '../system/files.ts';
import { type Host, makeTempDir } from '../system/host.ts';
import { tempPath } from '../system/replace.ts';
import { fetchVerified } from './fetch-verified.ts';

/** Downloads a release into the cache. Nothing, if the mirror does not have it. */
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
    const path = storeEntry(cache, release, temp.path, fetched.evidence);
    return {
      release,
      path,
      source: 'download',
      inOurCache: true,
      verified: fetched.verified,
      mirror: mirror.label,
    };
  } finally {
    temp.discard();
  }
}

/** A cache that this user may write to, and a temporary file in it. */
export function prepareDownload(
  release: Release,
  { cacheDir, platform }: Settings,
  host: Host,
  log: Log,
): { cache: CacheDirectory; temp: TempFile } {
  let cache = ourCache(cacheDir, platform);
  if (!canStore(cache, release)) {
    cache = ourCache(fallbackCacheDir(host) ?? makeTempDir(host), platform);
    log.info(`The cache ${cacheDir} is read-only, so downloads go to ${cache.root}.`);
  }
  makeDirectory(cachePath(cache));
  return { cache, temp: createTempFile(tempPath(cachePath(cache), executableName('kubectl', platform))) };
}
