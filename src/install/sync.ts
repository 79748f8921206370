import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../collections.ts';
import { Failure, failure, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import { directoryMirror, releaseFolder } from '../mirror/directory-mirror.ts';
import type { Mirror, SignatureFiles } from '../mirror/mirror.ts';
import { binaryPath } from '../mirror/release-files.ts';
import { publish, writeStableFiles, writeText } from '../mirror/write-directory.ts';
import { done } from '../policy/result.ts';
import { planSync } from '../policy/step/plan-sync.ts';
import { formatPlatform } from '../policy/versions/platform.ts';
import { formatVersion, type Release } from '../policy/versions/version.ts';
import type { FoundClusters } from '../probe/clusters.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { prepareDownload } from './download-kubectl.ts';
import { createExecutor, openSources } from './execute.ts';
import { fetchVerified } from './fetch-verified.ts';

/**
 * Copies the releases that the settings ask for into the mirror directory `root`, for the one platform in
 * `settings`.
 */
export async function syncPlatform(
  root: string,
  clusters: FoundClusters,
  settings: Settings,
  host: Host,
  log: Log,
): Promise<void> {
  const { platform } = settings;
  const folder = releaseFolder(root);
  const own = directoryMirror(root, { platform, log });
  const sources = openSources(settings, host, log);
  const { mirrors } = sources;

  /** Verifies a release as an install does, and writes those of its files that the directory lacks. */
  async function copy(release: Release, from: Mirror): Promise<boolean> {
    const path = join(folder, binaryPath(release, platform));
    // Download into the cache, and not into the mirror directory, which is often on a disk that is mounted noexec.
    const { temp } = prepareDownload(release, settings, host, log);
    try {
      const signature = once(() => signatureOf(release, from));
      const fetched = await fetchVerified(release, { ...from, signature }, temp, settings, host, log);
      if (!fetched) return false;
      const files = await signature();
      // Under `checksum: skip`, write no .sha256: it would make unverified bytes look verified.
      if (fetched.evidence.verified) writeText(`${path}.sha256`, fetched.evidence.sha256);
      if ('sig' in files && files.bundle) {
        writeText(`${path}.sigstore.json`, files.bundle);
        // Delete an older .sig and .cert, which would be read in place of the bundle.
        for (const suffix of ['.sig', '.cert']) rmSync(path + suffix, { force: true });
      } else if ('sig' in files) {
        writeText(`${path}.sig`, files.sig);
        writeText(`${path}.cert`, files.cert);
      }
      const isPresent = from === own;
      // Write the binary last, so that a reader who finds the binary also finds its checksum.
      if (!isPresent) publish(path, (to) => copyFileSync(temp.path, to));
      const origin = isPresent ? 'is there already' : `was copied from ${from.label}`;
      log.info(
        `kubectl ${formatVersion(release)} for ${formatPlatform(platform)} ${origin}. Verified: ${fetched.verified}.`,
      );
      return true;
    } finally {
      temp.discard();
    }
  }

  /**
   * The signature from `from`, else from the other place. For a binary that is in the directory, the mirror may
   * have gained a signature since. A new download must match a signature that the directory already has.
   */
  async function signatureOf(release: Release, from: Mirror): Promise<SignatureFiles> {
    const files = await from.signature(release);
    if ('sig' in files) return files;
    const signed = async (mirror: Mirror): Promise<SignatureFiles | false> => {
      const other = await mirror.signature(release);
      return 'sig' in other && other;
    };
    const found = from === own ? await mirrors.ask('release', signed) : done(await signed(own));
    return (found.status === 'done' && found.value) || files;
  }

  for (const release of await createExecutor(settings, host, log, sources).execute(planSync, clusters)) {
    const isWhole =
      (await own.has(release)) &&
      (await copy(release, own).catch((error: unknown) => {
        log.info(`${problemOf(error).cause} Downloading it again.`);
      }));
    const result = isWhole ? done(true) : await mirrors.ask('release', (mirror) => copy(release, mirror));
    if (result.status === 'failed') throw new Failure(result.problem);
    if (!result.value) {
      throw failure(
        'mirror',
        `The mirror no longer has kubectl ${formatVersion(release)}.`,
        'Run sync again.',
      );
    }
    writeStableFiles(root);
  }
}
