import { chmodSync, constants, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { memo, once } from '../collections.ts';
import { bestEffort } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import {
  checkReportedVersion,
  mayReuseSystemKubectl,
  mayReuseUnverified,
  verificationOf,
  whyNotReusable,
} from '../policy/verification/verification.ts';
import { goArch } from '../policy/versions/platform.ts';
import { formatVersion, parseRelease } from '../policy/versions/version.ts';
import type { LocalCheck, World } from '../policy/world.ts';
import type { Settings } from '../settings/settings.ts';
import { hashFile } from '../system/digest.ts';
import { isAllowed, isFile, namesIn } from '../system/files.ts';
import { type Host, homeOf } from '../system/host.ts';
import { removeAbandonedFiles } from '../system/replace-file.ts';
import { findPrograms } from '../system/which.ts';
import { cachePath, hideEntry, listEntries, ourCaches } from './cache.ts';
import { identifyFound, isKubectlItself } from './identify.ts';
import { type EntryRecord, isUnverifiedLink, matchesRecord, readRecord } from './record.ts';

/** Finds and checks the kubectls that are on this machine already. */
export function localKubectls(settings: Settings, host: Host, log: Log): World['local'] {
  const { cacheDir, platform, checksum } = settings;
  const native = platform.arch === host.arch;
  const home = homeOf(host);
  const caches = ourCaches(cacheDir, platform, host);
  const asked = new Map<string, ReturnType<typeof identifyFound>>();
  const ask = (path: string): ReturnType<typeof identifyFound> =>
    memo(asked, path, () => identifyFound(path, host));

  function named(): Kubectl[] {
    caches.map(cachePath).forEach(removeAbandonedFiles);
    return [
      ...caches.flatMap(listEntries),
      ...listEntries({ root: cacheDir, tool: 'kubectl', platform }),
      ...(native ? settings.systemPath.flatMap(inDirectory) : []),
      ...(home ? inDirectory(join(home, '.kuberlr', `${platform.os}-${goArch(platform)}`)) : []),
    ];
  }

  function inDirectory(directory: string): Kubectl[] {
    const pattern =
      platform.os === 'windows' ? /^kubectl\.?(1\.\d+)(\.\d+)?\.exe$/i : /^kubectl\.?(1\.\d+)(\.\d+)?$/;
    return namesIn(directory).flatMap((name): Kubectl[] => {
      const [, minor, patch] = pattern.exec(name) ?? [];
      const release = minor && parseRelease(minor + (patch ?? '.0'));
      const path = join(directory, name);
      if (!release || !isFile(path)) return [];
      return [{ release, patchIsUnknown: !patch, path, source: 'system', inOurCache: false }];
    });
  }

  const findOnPath = once(async (): Promise<string | undefined> => {
    if (!native || !mayReuseSystemKubectl(settings)) return undefined;
    for (const path of findPrograms('kubectl', host).map((file) => behindLauncher(file, host))) {
      if (await isKubectlItself(path).catch(() => false)) return path;
    }
  });

  async function onPath(): Promise<Kubectl[]> {
    const path = await findOnPath();
    if (!path) return [];
    // Skip a kubectl on PATH that links into our cache. The cache's own checks cover it, and may have found it
    // damaged.
    const real = (file: string): string => bestEffort(() => realpathSync(file)) ?? file;
    const target = real(path);
    const isCached = caches.some((cache) => target.startsWith(real(cachePath(cache)) + sep));
    if (isCached || named().some((kubectl) => real(kubectl.path) === target)) return [];
    const release = await ask(path);
    if (!release) log.debug(`${path} does not tell its version`);
    return release ? [{ release, path, source: 'system', inOurCache: false }] : [];
  }

  function whyUnusable({ path, release, inOurCache }: Kubectl, record?: EntryRecord): string | undefined {
    const pinned = typeof checksum === 'object';
    if (pinned && bestEffort(() => hashFile(path, checksum.algorithm)) !== checksum.hex) {
      return 'It does not have the given checksum.';
    }
    const forbidden = whyNotReusable(release, record, settings);
    if (forbidden) return forbidden;
    if (record) {
      if (!matchesRecord(path, record)) {
        hideEntry(path);
        return 'It has changed since it was cached.';
      }
      // A cache that was copied from another machine has often lost its execute bits.
      if (!isAllowed(path, constants.X_OK)) bestEffort(() => chmodSync(path, 0o755));
      return isAllowed(path, constants.X_OK) ? undefined : 'It is not executable.';
    }
    if (!mayReuseUnverified(settings) && isUnverifiedLink(path))
      return 'It is a link to an unverified download.';
    if (!native && inOurCache && !pinned) return 'It has no record, and cannot be run on this machine.';
  }

  async function check(kubectl: Kubectl): Promise<LocalCheck> {
    const skip = (reason: string): LocalCheck => {
      log.info(`Skipping ${kubectl.path}. ${reason}`);
      return { whyUnusable: reason };
    };
    const record = kubectl.inOurCache ? readRecord(kubectl.path) : undefined;
    const reason = whyUnusable(kubectl, record);
    if (reason) return skip(reason);

    const { reported } = record ?? {};
    const warning = reported && bestEffort(() => checkReportedVersion(reported, kubectl.release, 'none'));
    if (warning) log.warn(warning);

    const release = record || !native ? kubectl.release : await ask(kubectl.path);
    if (!release) return skip('It does not start as a kubectl.');
    if (release.minor !== kubectl.release.minor) return skip(`It is really ${formatVersion(release)}.`);
    const verified = verificationOf(release, record, settings);
    return { ...kubectl, release, patchIsUnknown: false, verified };
  }

  return { named, onPath, check };
}

/** Chocolatey puts only a launcher on PATH. Returns the real binary for that launcher, and else `path`. */
export function behindLauncher(path: string, { env: { ChocolateyInstall: root } }: Host): string {
  const isLauncher = root && path.toLowerCase() === join(root, 'bin', 'kubectl.exe').toLowerCase();
  return isLauncher ? join(root, 'lib/kubernetes-cli/tools/kubernetes/client/bin/kubectl.exe') : path;
}
