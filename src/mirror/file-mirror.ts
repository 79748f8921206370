// A mirror made of files, on a web server or on disk. stable*.txt names the releases, and checksums lie beside the binaries.

import type { TempFile } from '../cache/temp-file.ts';
import { memo } from '../collections.ts';
import { Failure, failure, hasCode, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Platform } from '../policy/versions/platform.ts';
import { formatMinor, parseRelease, type Release } from '../policy/versions/version.ts';
import { chunksOf } from '../system/files.ts';
import { readChecksum } from './checksum-file.ts';
import { latestFromStableFile } from './latest-release.ts';
import type { FetchOptions, Mirror, SignatureFiles } from './mirror.ts';
import { isProgram } from './proof.ts';
import { binaryPath, type Folders, ifForbidden, type ReleaseFiles } from './release-files.ts';
import { signatureInBundle } from './sigstore-bundle.ts';

export function fileMirror(label: string, folders: Folders, platform: Platform, log: Log): Mirror {
  let newest: Release | undefined;
  const newestPatches = new Map<number, Promise<Release | Failure>>();

  /** The folder that has `path`. If no folder has it: the likeliest folder, so that reading there fails. */
  async function folderFor(path: string): Promise<ReleaseFiles> {
    return (await folders.folderWith(path)) ?? folders.possible()[0];
  }

  function newestPatchOf(minor: number): Promise<Release | Failure> {
    const name = `stable-${formatMinor(minor)}.txt`;
    return memo(newestPatches, minor, () =>
      folderFor(name)
        .then((files) => readStableFile(files, name, minor))
        .catch(ifForbidden),
    );
  }

  /** Reads stable.txt from each possible folder. That file may hang for minutes, so it does not decide the layout. */
  async function readLatest(name: string): Promise<Release | Failure> {
    let firstFailure: Failure | undefined;
    for (const files of folders.possible()) {
      const named = await readStableFile(files, name).catch(ifForbidden);
      if (!(named instanceof Failure)) return named;
      firstFailure ??= named;
    }
    return firstFailure as Failure;
  }
  const latest = latestFromStableFile(readLatest, label);

  async function signature(release: Release): Promise<SignatureFiles> {
    const path = binaryPath(release, platform);
    const files = await folderFor(path);
    const read = (suffix: string): Promise<unknown> =>
      files
        .read(path + suffix, { optional: true })
        // A request for a small file is retried only within its 10 s, and so not after a time-out.
        .catch((error: unknown) =>
          hasCode(error, 'mirror-down', 'mirror-unreachable')
            ? files.read(path + suffix, { optional: true, fresh: true })
            : Promise.reject(error),
        )
        .catch(ifForbidden);
    const [sig, cert] = await Promise.all([read('.sig'), read('.cert')]);
    const isBase64 = (text: string): boolean => /^[A-Za-z0-9+/]{64,}=*$/.test(text.replace(/\s/g, ''));
    const hasBoth = typeof sig === 'string' && typeof cert === 'string';
    if (hasBoth && isBase64(sig) && (isBase64(cert) || cert.includes('-----BEGIN CERTIFICATE')))
      return { sig, cert };
    const bundle = await read('.sigstore.json');
    // Some servers answer with a web page for a missing file, so accept only JSON.
    if (typeof bundle === 'string' && /^\s*\{/.test(bundle)) return signatureInBundle(bundle);
    if (hasBoth)
      return { status: 'absent', reason: `${label} has a page or other text in place of .sig and .cert.` };
    return { status: 'absent', reason: `${label} has neither .sig and .cert nor .sigstore.json.` };
  }

  return {
    label,
    trust: () => 'own',
    signature: (release) =>
      signature(release).catch((error: unknown) => ({ status: 'unreadable', problem: problemOf(error) })),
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
      return (await folders.folderWith(path))?.exists(path) ?? false;
    },
    async fetch(release, file, options) {
      const path = binaryPath(release, platform);
      // The download does not wait for the layout. It starts in the likeliest folder, which is nearly always right.
      const [likeliest] = folders.possible();
      const download = fetchFrom(likeliest, path, file, options);
      if (await gaveProgram(download, file)) return true;
      const files = await folderFor(path);
      if (files === likeliest) return download;
      file.reset();
      return fetchFrom(files, path, file, options);
    },
  };
}

async function fetchFrom(
  files: ReleaseFiles,
  path: string,
  file: TempFile,
  options: FetchOptions,
): Promise<boolean> {
  const copied = files.copy(path, file, options);
  // The checksum is requested together with the binary. If the binary is missing, this promise is never awaited.
  const expected = options.verify ? readChecksum(files, path, options.fresh) : undefined;
  expected?.catch(() => {});
  if (!(await copied)) return false;
  if (expected) file.check(await expected);
  return true;
}

/** False for each answer that a server gives in the wrong folder: a missing file, a 403, or other content. */
async function gaveProgram(download: Promise<boolean>, file: TempFile): Promise<boolean> {
  try {
    if (!(await download)) return false;
    const [start] = chunksOf(file.path);
    return isProgram(start);
  } catch (error) {
    if (hasCode(error, 'forbidden', 'corrupt')) return false;
    throw error;
  }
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
