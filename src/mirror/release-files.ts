import type { TempFile } from '../cache/temp-file.ts';
import { memo } from '../collections.ts';
import { Failure, failure, hasCode, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import { executableName, formatPlatform, type Platform } from '../policy/platform.ts';
import type { Digest } from '../policy/verification.ts';
import { formatMinor, formatVersion, parseRelease, type Release } from '../policy/version.ts';
import { corrupt } from '../system/digest.ts';
import { latestFromStableFile } from './latest-release.ts';
import type { Mirror, SignatureFiles } from './mirror.ts';
import { signatureInBundle } from './sigstore-bundle.ts';

/** Files laid out as under dl.k8s.io/release. Paths are relative to that folder. */
export interface ReleaseFiles {
  label: string;
  /** A file's URL or path, for messages. */
  address(path: string): string;
  /** A small file's text; nothing if it is not there. One that we can do without is not waited for long. */
  read(path: string, options: { optional?: boolean; fresh?: boolean }): Promise<string | undefined>;
  exists(path: string): Promise<boolean>;
  /** Gives false if the file is not there. */
  copy(path: string, file: TempFile, fresh: boolean): Promise<boolean>;
}

export function binaryPath(release: Release, platform: Platform): string {
  return `${formatVersion(release)}/bin/${formatPlatform(platform)}/${executableName('kubectl', platform)}`;
}

/** The mirror that such files make: markers name the releases, and checksum files lie beside them. */
export function fileMirror(files: ReleaseFiles, platform: Platform, log: Log): Mirror {
  let newest: Release | undefined;

  /** The release that a marker names, or why it names none. Nothing else in a marker can reach a URL or a path. */
  const markers = new Map<string, Promise<Release | Failure>>();
  const marker = (name: string, minor?: number): Promise<Release | Failure> =>
    memo(markers, name, async () => {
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
    });

  const latest = latestFromStableFile(marker, files.address('stable.txt'));

  async function checksumOf(path: string, fresh: boolean): Promise<Digest> {
    let garbled: string | undefined;
    for (const [algorithm, digits] of [
      ['sha256', 64],
      ['sha512', 128],
    ] as const) {
      const text = await files.read(`${path}.${algorithm}`, { fresh }).catch(ifForbidden);
      if (typeof text !== 'string') continue;
      // The digest stands first, or last in the BSD form "SHA256 (kubectl) = …".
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
    const read = (suffix: string): Promise<unknown> =>
      files.read(binaryPath(release, platform) + suffix, { optional: true }).catch(ifForbidden);
    const [sig, cert] = await Promise.all([read('.sig'), read('.cert')]);
    const isBase64 = (text: string): boolean => /^[A-Za-z0-9+/]{64,}=*$/.test(text.replace(/\s/g, ''));
    const hasBoth = typeof sig === 'string' && typeof cert === 'string';
    if (hasBoth && isBase64(sig) && (isBase64(cert) || cert.includes('-----BEGIN CERTIFICATE')))
      return { sig, cert };
    const bundle = await read('.sigstore.json');
    // Some servers answer for a missing file with a page.
    if (typeof bundle === 'string' && /^\s*\{/.test(bundle)) return signatureInBundle(bundle);
    if (hasBoth) return { reason: `${files.label} has a page or other text in place of .sig and .cert.` };
    return { reason: `${files.label} has neither .sig and .cert nor .sigstore.json.` };
  }

  return {
    label: files.label,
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
      const named =
        newest?.minor === minor ? newest : await marker(`stable-${formatMinor(minor)}.txt`, minor);
      if (!(named instanceof Failure)) {
        return Array.from({ length: named.patch + 1 }, (_, back) => ({ minor, patch: named.patch - back }));
      }
      log.info(`The newest patch of ${formatMinor(minor)} is unknown: ${named.problem.cause}`);
      return [];
    },
    has: (release) => files.exists(binaryPath(release, platform)),
    async fetch(release, file, { verify, fresh }) {
      const path = binaryPath(release, platform);
      const copied = files.copy(path, file, fresh);
      // Asked for beside the binary. If that is not there, nobody waits for this.
      const expected = verify ? checksumOf(path, fresh) : undefined;
      expected?.catch(() => {});
      if (!(await copied)) return false;
      if (expected) file.check(await expected);
      return true;
    },
  };
}

/** For `catch`: a small file that may be missing or forbidden counts as missing. The binary will tell which. */
export function ifForbidden(error: unknown): Failure {
  if (!hasCode(error, 'forbidden')) throw error;
  return error;
}
