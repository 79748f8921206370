// A mirror made of files, on a web server or on disk. stable*.txt names the releases, and checksums lie beside the binaries.
import { memo } from '../collections.ts';
import { Failure, failure, hasCode, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Platform } from '../policy/platform.ts';
import { formatMinor, parseRelease, type Release } from '../policy/version.ts';
import { readChecksum } from './checksum-file.ts';
import { latestFromStableFile } from './latest-release.ts';
import type { Mirror, SignatureFiles } from './mirror.ts';
import { binaryPath, ifForbidden, type ReleaseFiles } from './release-files.ts';
import { signatureInBundle } from './sigstore-bundle.ts';

/** `folder` is called for each request, as a web server's layout may be found on the way. */
export function fileMirror(label: string, folder: () => ReleaseFiles, platform: Platform, log: Log): Mirror {
  let newest: Release | undefined;
  const newestPatches = new Map<number, Promise<Release | Failure>>();

  function newestPatchOf(minor: number): Promise<Release | Failure> {
    return memo(newestPatches, minor, () =>
      readStableFile(folder(), `stable-${formatMinor(minor)}.txt`, minor),
    );
  }

  const latest = latestFromStableFile((name) => readStableFile(folder(), name), label);

  async function signature(release: Release): Promise<SignatureFiles> {
    const path = binaryPath(release, platform);
    const read = (suffix: string): Promise<unknown> =>
      folder()
        .read(path + suffix, { optional: true, beside: path })
        .catch(ifForbidden);
    const [sig, cert] = await Promise.all([read('.sig'), read('.cert')]);
    const isBase64 = (text: string): boolean => /^[A-Za-z0-9+/]{64,}=*$/.test(text.replace(/\s/g, ''));
    const hasBoth = typeof sig === 'string' && typeof cert === 'string';
    if (hasBoth && isBase64(sig) && (isBase64(cert) || cert.includes('-----BEGIN CERTIFICATE')))
      return { sig, cert };
    const bundle = await read('.sigstore.json');
    // Some servers answer with a web page for a missing file, so accept only JSON.
    if (typeof bundle === 'string' && /^\s*\{/.test(bundle)) return signatureInBundle(bundle);
    if (hasBoth) return { reason: `${label} has a page or other text in place of .sig and .cert.` };
    return { reason: `${label} has neither .sig and .cert nor .sigstore.json.` };
  }

  return {
    label,
    signature: (release) =>
      signature(release).catch((error: unknown) => ({
        reason: problemOf(error).cause,
        isOutage: hasCode(error, 'mirror-down', 'mirror-unreachable'),
      })),
    async latest(isNeeded) {
      newest = await latest(isNeeded);
      return newest;
    },
    async releases(minor) {
      const named = newest?.minor === minor ? newest : await newestPatchOf(minor);
      if (!(named instanceof Failure)) {
        return Array.from({ length: named.patch + 1 }, (_, back) => ({ minor, patch: named.patch - back }));
      }
      log.info(`The newest patch of ${formatMinor(minor)} is unknown: ${named.problem.cause}`);
      return [];
    },
    has: (release) => folder().exists(binaryPath(release, platform)),
    async fetch(release, file, { verify, fresh }) {
      const path = binaryPath(release, platform);
      const copied = folder().copy(path, file, fresh);
      // The checksum is requested together with the binary. If the binary is missing, this promise is never awaited.
      const expected = verify ? readChecksum(folder(), path, fresh) : undefined;
      expected?.catch(() => {});
      if (!(await copied)) return false;
      if (expected) file.check(await expected);
      return true;
    },
  };
}

/** The release that a stable*.txt file names, or why it names none. No other text from the file can reach a URL or a path. */
async function readStableFile(files: ReleaseFiles, name: string, minor?: number): Promise<Release | Failure> {
  const text = await files.read(name, { optional: minor !== undefined }).catch(ifForbidden);
  if (text instanceof Failure) return text;
  const release = parseRelease(text?.trim() ?? '');
  if (release && !release.pre && release.minor === (minor ?? release.minor)) return release;
  const of = minor === undefined ? '' : ` of ${formatMinor(minor)}`;
  const fault = text === undefined ? 'is not there' : `does not name a stable release${of}`;
  return failure(
    'mirror',
    `${files.address(name)} ${fault}.`,
    'Check {mirror}, or set {version} to a minor.',
  );
}
