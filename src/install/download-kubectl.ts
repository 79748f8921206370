import { type CacheDirectory, cachePath, canStore, ourCache, storeEntry } from '../cache/cache.ts';
import { createTempFile, type TempFile } from '../cache/temp-file.ts';
import type { Log } from '../log.ts';
import type { Mirror } from '../mirror/mirror.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { executableName } from '../policy/platform.ts';
import type { Release } from '../policy/version.ts';
import type { Settings } from '../settings/settings.ts';
import { fallbackCacheDir, makeFallbackCacheDir } from '../system/cache-dir.ts';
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
  const isWritable = canStore(ourCache(cacheDir, platform), release);
  const root = isWritable ? cacheDir : (makeFallbackCacheDir(host) ?? makeTempDir(host));
  if (!isWritable) reportFallback(`The cache ${cacheDir} is read-only`, root, host, log);
  else if (root === fallbackCacheDir(host))
    reportFallback('There is no home directory for a cache', root, host, log);
  const cache = ourCache(root, platform);
  makeDirectory(cachePath(cache));
  return { cache, temp: createTempFile(tempPath(cachePath(cache), executableName('kubectl', platform))) };
}

/** On a runner, a read-only tool cache is usual, and the runner deletes RUNNER_TEMP after the job. */
function reportFallback(reason: string, root: string, host: Host, log: Log): void {
  const cause = `${reason}, so downloads go to ${root}.`;
  if (host.env.RUNNER_TEMP) {
    log.info(cause);
    return;
  }
  log.warn({
    code: 'file',
    cause,
    outcome:
      root === fallbackCacheDir(host)
        ? undefined
        : 'No private temporary folder can be trusted, so each run downloads again.',
    remedy: 'To keep them, set KUBECTL_SKEW_CACHE_DIR to a folder that this user can write to.',
  });
}
