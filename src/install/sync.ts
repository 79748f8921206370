import { copyFileSync, lstatSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../collections.ts';
import { bestEffort, failure, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import { openMirrors } from '../mirror/ask-in-order.ts';
import { readChecksum } from '../mirror/checksum-file.ts';
import { directoryFiles, directoryMirror, releaseFolder } from '../mirror/directory-mirror.ts';
import type { Mirror, SignatureFiles } from '../mirror/mirror.ts';
import { binaryPath, type ReleaseFiles } from '../mirror/release-files.ts';
import { publish, writeStableFiles, writeText } from '../mirror/write-directory.ts';
import { planSync } from '../policy/step/list.ts';
import { formatPlatform } from '../policy/versions/platform.ts';
import { formatVersion, type Release } from '../policy/versions/version.ts';
import type { FoundClusters } from '../probe/clusters.ts';
import type { Settings } from '../settings/settings.ts';
import { hashFile } from '../system/digest.ts';
import type { Host } from '../system/host.ts';
import { prepareDownload } from './download-kubectl.ts';
import { fetchVerified } from './fetch-verified.ts';
import { openWorld } from './world.ts';

/** Copies the releases that `settings` asks for, for its one platform, into the mirror directory `root`. */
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
  const askMirrors = openMirrors(settings, host, log);

  /** Verifies a release as an install does, and writes those of its files that the directory lacks. */
  async function copy(release: Release, from: Mirror): Promise<boolean> {
    const path = join(folder, binaryPath(release, platform));
    // Download into the cache, and not into the mirror directory, which is often on a disk that is mounted noexec.
    const { temp } = prepareDownload(release, settings, host, log);
    try {
      const signature = once(() => signatureOf(release, from));
      const fetched = await fetchVerified(release, { ...from, signature }, temp, settings, host, log);
      if (!fetched) return false;
      const isPresent = from === own;
      if (!isPresent)
        await refuseToLose(directoryFiles(folder), binaryPath(release, platform), fetched.evidence.sha256);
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
    const found = await (from === own ? askMirrors('release', signed).catch(() => undefined) : signed(own));
    return found || files;
  }

  const world = openWorld(settings, host, log, { mirrors: askMirrors, probeAgain: clusters.probeAgain });
  for (const release of await planSync(clusters, settings, world)) {
    const isWhole =
      (await own.has(release)) &&
      (await copy(release, own).catch((error: unknown) => {
        log.info(`${problemOf(error).cause} Downloading it.`);
      }));
    if (!isWhole && !(await askMirrors('release', (mirror) => copy(release, mirror)))) {
      throw failure(
        'mirror',
        `The mirror no longer has kubectl ${formatVersion(release)}.`,
        'Run sync again.',
      );
    }
    writeStableFiles(root);
  }
}

/**
 * Fails if a download with the digest `sha256` would replace a binary that may be the user's own build. A binary may
 * be replaced only if it has the same bytes, or if the checksum beside it shows it to be damaged.
 */
async function refuseToLose(files: ReleaseFiles, name: string, sha256: string): Promise<void> {
  const path = files.address(name);
  if (!bestEffort(() => lstatSync(path).isFile()) || hashFile(path, 'sha256') === sha256) return;
  const expected = await readChecksum(files, name, false).catch(() => undefined);
  if (expected && hashFile(path, expected.algorithm) !== expected.hex) return;
  throw failure(
    'file',
    `${path} is not the mirror's kubectl, and no checksum beside it shows that it is damaged.`,
    'Move that file away. Keep builds of your own in another directory, which can be a mirror too.',
  );
}
