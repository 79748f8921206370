import { chmodSync, constants, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { memo, once } from '../collections.ts';
import type { Log } from '../log.ts';
import { goArch } from '../policy/platform.ts';
import { formatVersion, parseRelease } from '../policy/version.ts';
import type { Settings } from '../settings/settings.ts';
import { hashFile } from '../system/digest.ts';
import { bestEffort, isFile, namesIn, statOf } from '../system/files.ts';
import { type Host, homeOf } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { isAllowed, listShelf, ourShelf, shelfPath, spareRoot, unmarkEntry } from './cache.ts';
import { sweepDrafts } from './draft.ts';
import { identifyFound, isKubectlItself } from './identify.ts';
import type { Kubectl } from './kubectl.ts';
import { matchesRecord, readRecord } from './record.ts';

/** The kubectls that are on this machine already. */
export interface Locals {
  /** Those whose version their place tells, in the order of preference between equals. Nothing is run. */
  named(): Kubectl[];
  /** The named ones, then the one on PATH, which has to be asked. */
  all(): Promise<Kubectl[]>;
  /** Whether it is whole, starts, and has the checksum that the settings ask for. */
  isFit(kubectl: Kubectl): Promise<boolean>;
}

export function findLocals(settings: Settings, host: Host, log: Log): Locals {
  const { cacheDir, platform, checksum } = settings;
  const native = platform.arch === host.arch;
  const home = homeOf(host);
  const shelves = [cacheDir, spareRoot(host)].flatMap((root) => (root ? ourShelf(root, platform) : []));
  const asked = new Map<string, ReturnType<typeof identifyFound>>();
  const ask = (path: string): ReturnType<typeof identifyFound> =>
    memo(asked, path, () => identifyFound(path, host));
  const sweep = once(() => shelves.map(shelfPath).forEach(sweepDrafts));

  function named(): Kubectl[] {
    sweep();
    return [
      ...shelves.flatMap(listShelf),
      ...listShelf({ root: cacheDir, tool: 'kubectl', platform }),
      ...(native ? settings.systemPath.flatMap(inDirectory) : []),
      ...(home ? inDirectory(join(home, '.kuberlr', `${platform.os}-${goArch(platform)}`)) : []),
    ];
  }

  function inDirectory(directory: string): Kubectl[] {
    const pattern =
      platform.os === 'windows' ? /^kubectl\.?(1\.\d+)(\.\d+)?\.exe$/i : /^kubectl\.?(1\.\d+)(\.\d+)?$/;
    return namesIn(directory).flatMap((name): Kubectl[] => {
      const [, minor, patch = '.0'] = pattern.exec(name) ?? [];
      const release = minor && parseRelease(minor + patch);
      const path = join(directory, name);
      return release && isFile(path) ? [{ release, path, source: 'system', ours: false }] : [];
    });
  }

  const onPath = once(async (): Promise<Kubectl[]> => {
    const path = native ? findPrograms('kubectl', host).find(isKubectlItself) : undefined;
    if (!path) return [];
    // One that an earlier step put on PATH is judged as the entry that it is, even one that was found damaged.
    const real = (file: string): string => bestEffort(() => realpathSync(file)) ?? file;
    const target = real(path);
    const isCached = shelves.some((shelf) => target.startsWith(real(shelfPath(shelf)) + sep));
    if (isCached || named().some((kubectl) => real(kubectl.path) === target)) return [];
    const release = await ask(path);
    if (!release) log.debug(`${path} does not tell its version`);
    return release ? [{ release, path, source: 'system', ours: false }] : [];
  });

  async function flawOf({ path, release, ours }: Kubectl): Promise<string | undefined> {
    const pinned = typeof checksum === 'object';
    if (pinned && bestEffort(() => hashFile(path, checksum.algorithm)) !== checksum.hex) {
      return 'does not have the given checksum';
    }
    const record = ours ? readRecord(path) : undefined;
    if (record) {
      if (!matchesRecord(path, record)) {
        unmarkEntry(path);
        return 'has changed since it was cached';
      }
      if (!record.verified && checksum === undefined) return 'was cached without verification';
      // Copying a cache between machines tends to lose the mode.
      if (!isAllowed(path, constants.X_OK)) bestEffort(() => chmodSync(path, 0o755));
      return isAllowed(path, constants.X_OK) ? undefined : 'is not executable';
    }
    if (!native) return ours && !pinned ? 'has no record, and cannot be tried on this machine' : undefined;
    const actual = await ask(path);
    if (!actual) return 'does not start as a kubectl';
    return actual.minor === release.minor ? undefined : `is really ${formatVersion(actual)}`;
  }

  const verdicts = new Map<string, Promise<boolean>>();
  return {
    named,
    all: async () => [...named(), ...(await onPath())],
    isFit: (kubectl) =>
      memo(verdicts, `${kubectl.path} ${statOf(kubectl.path)?.mtimeMs}`, async () => {
        const flaw = await flawOf(kubectl);
        if (flaw) log.info(`Passing over ${kubectl.path}: it ${flaw}.`);
        return !flaw;
      }),
  };
}
