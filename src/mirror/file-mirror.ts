// A mirror made of files, on a web server or on disk. stable*.txt names the releases, and checksums lie beside the binaries.
import { memo } from '../collections.ts';
import { Failure, failure, hasCode, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Platform } from '../policy/platform.ts';
import type { Digest } from '../policy/verification.ts';
import { formatMinor, parseRelease, type Release } from '../policy/version.ts';
import { corrupt } from '../system/digest.ts';
import { latestFromStableFile } from './latest-release.ts';
import type { Layout } from './layout.ts';
import type { Mirror, SignatureFiles } from './mirror.ts';
import { binaryPath, ifForbidden, type ReleaseFiles } from './release-files.ts';
import { signatureInBundle } from './sigstore-bundle.ts';

export function fileMirror(label: string, layout: Layout, platform: Platform, log: Log): Mirror {
  let newest: Release | undefined;
  const newestPatches = new Map<number, Promise<Release | Failure>>();

  function newestPatchOf(minor: number): Promise<Release | Failure> {
    const name = `stable-${formatMinor(minor)}.txt`;
    return memo(newestPatches, minor, () =>
      layout
        .folderWith(name, 'read')
        .then((files) => readStableFile(files, name, minor))
        .catch(ifForbidden),
    );
  }

  /**
   * Reads stable.txt from each folder that the mirror may have. This file may hang for minutes, so finding the
   * layout must not wait for it.
   */
  async function readLatest(name: string): Promise<Release | Failure> {
    let firstFailure: Failure | undefined;
    for (const files of await layout.possibleFolders()) {
      const named = await readStableFile(files, name).catch(ifForbidden);
      if (!(named instanceof Failure)) return named;
      firstFailure ??= named;
    }
    return firstFailure as Failure;
  }
  const latest = latestFromStableFile(readLatest, label);

  async function checksumOf(files: ReleaseFiles, path: string, fresh: boolean): Promise<Digest> {
    let garbled: string | undefined;
    for (const [algorithm, digits] of [
      ['sha256', 64],
      ['sha512', 128],
    ] as const) {
      const text = await files.read(`${path}.${algorithm}`, { fresh }).catch(ifForbidden);
      if (typeof text !== 'string') continue;
      // The digest is the file's first word, or its last in the BSD form "SHA256 (kubectl) = …".
      const hex = /^\s*(?:SHA[\d-]+ ?\(.*\) ?= |sha\d+:)?([0-9a-f]+)(?:\s|$)/i.exec(text)?.[1];
      if (hex?.length === digits) return { algorithm, hex: hex.toLowerCase() };
      garbled ??= algorithm;
    }
    if (garbled) {
      throw corrupt(`The .${garbled} file holds no digest. It may be a web page.`);
    }
    throw failure(
      'install',
      `Cannot verify ${files.address(path)}: there is no .sha256 or .sha512 file beside it that may be read.`,
      "Add one to the mirror, or set {checksum} to the binary's digest.",
    );
  }

  async function signature(release: Release): Promise<SignatureFiles> {
    const path = binaryPath(release, platform);
    const files = await layout.folderWith(path, 'look for');
    const read = (suffix: string): Promise<unknown> =>
      files.read(path + suffix, { optional: true }).catch(ifForbidden);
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
    async has(release) {
      const path = binaryPath(release, platform);
      return (await layout.folderWith(path, 'look for')).exists(path);
    },
    async fetch(release, file, { verify, fresh }) {
      const path = binaryPath(release, platform);
      const files = await layout.folderWith(path, 'download');
      const copied = files.copy(path, file, fresh);
      // The checksum is requested together with the binary. If the binary is missing, this promise is never awaited.
      const expected = verify ? checksumOf(files, path, fresh) : undefined;
      expected?.catch(() => {});
      if (!(await copied)) return false;
      if (expected) file.check(await expected);
      return true;
    },
  };
}

/** The release that a stable*.txt file names, or why it names none. No other text from the file can reach a URL or a path. */
async function readStableFile(files: ReleaseFiles, name: string, minor?: number): Promise<Release | Failure> {
  const text = await files.read(name, { optional: minor !== undefined });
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
