// The real world of src/policy: this machine's kubectls, the mirrors and further probes.

import pLimit from 'p-limit';
import { localKubectls } from '../cache/local-kubectls.ts';
import { memo, once } from '../collections.ts';
import type { Log } from '../log.ts';
import { type AskMirrors, openMirrors } from '../mirror/ask-in-order.ts';
import { releasesIn } from '../mirror/directory-mirror.ts';
import type { Mirror } from '../mirror/mirror.ts';
import { findAnyKubectl } from '../policy/choice/fallback.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { checksumForAnyKubectl } from '../policy/verification/verification.ts';
import { formatVersion, type Release } from '../policy/versions/version.ts';
import type { World } from '../policy/world.ts';
import type { Settings } from '../settings/settings.ts';
import { statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { downloadKubectl } from './download-kubectl.ts';

/** How many requests to mirrors, or checks of local kubectls, run side by side. */
const CONCURRENCY = 8;

/** The parts that doctor, sync and a call replace. */
interface Parts extends Pick<World, 'local' | 'probeAgain'> {
  mirrors: AskMirrors;
  /** Returns nothing if the mirror does not have the release. */
  download(release: Release, from: Mirror): Promise<Kubectl | undefined>;
}

export function openWorld(settings: Settings, host: Host, log: Log, parts: Partial<Parts> = {}): World {
  const {
    local = localKubectls(settings, host, log),
    mirrors: ask = openMirrors(settings, host, log),
    download = (release, from) => downloadKubectl(release, from, settings, host, log),
    probeAgain = async () => [],
  } = parts;

  function directory(): ReturnType<World['mirror']['directory']> {
    const paths = settings.mirrors.flatMap((address) => (address.kind === 'directory' ? address.path : []));
    // A path that does not exist may be a mistyped URL with a password in it.
    const path = paths.find(statOf);
    return path ? { path, releases: releasesIn(path, settings.platform) } : undefined;
  }

  return askingOnce({
    local,
    mirror: {
      name: settings.mirrors.map(({ label }) => label).join(', then '),
      latest: (isNeeded) => ask('list', (from) => from.latest(isNeeded)),
      releases: (minor) => ask('list', (from) => from.releases(minor)),
      has: (release) => ask('release', (from) => from.has(release)),
      download: (release) => ask('release', (from) => download(release, from)),
      directory,
    },
    probeAgain,
    log,
  });
}

/** Keeps each answer of `world`, and counts each download among the local kubectls. */
export function askingOnce({ local, mirror, probeAgain, log }: World): World {
  const limit = pLimit(CONCURRENCY);
  const answers = new Map<string, Promise<unknown>>();
  const kept = <T>(question: string, ask: () => Promise<T>): Promise<T> =>
    memo(answers, question, ask) as Promise<T>;
  const named = once(local.named);
  const downloads: Kubectl[] = [];

  async function download(release: Release): Promise<Kubectl | undefined> {
    const kubectl = await mirror.download(release);
    if (kubectl) {
      downloads.push(kubectl);
      answers.set(`check ${kubectl.path}`, Promise.resolve(kubectl));
    }
    return kubectl;
  }

  return {
    local: {
      named: () => [...downloads, ...named()],
      onPath: once(local.onPath),
      check: (kubectl) => kept(`check ${kubectl.path}`, () => limit(() => local.check(kubectl))),
    },
    mirror: {
      ...mirror,
      // Once we have waited long for the latest release, that answer is the better one.
      latest: (isNeeded) =>
        kept(`latest ${isNeeded || answers.has('latest true')}`, () => mirror.latest(isNeeded)),
      releases: (minor) => kept(`releases ${minor}`, () => limit(() => mirror.releases(minor))),
      has: (release) => kept(`has ${formatVersion(release)}`, () => limit(() => mirror.has(release))),
      download: (release) => kept(`download ${formatVersion(release)}`, () => download(release)),
    },
    probeAgain: (context) => kept(`probe ${context}`, () => probeAgain(context)),
    log,
  };
}

/** Starts asking the kubectl on PATH for its version, so that the wait overlaps with a request. */
export function checkPathEarly(local: World['local']): void {
  // If the cache or `system-path` has a kubectl, the kubectl on PATH is rarely needed.
  if (local.named().length === 0) local.onPath().catch(() => {});
}

/** Some kubectl that runs on this machine, for a credential plugin. */
export function anyKubectl(settings: Settings, host: Host, log: Log): Promise<Kubectl> {
  const checksum = checksumForAnyKubectl(settings, host.arch);
  const here = { ...settings, checksum, platform: { ...settings.platform, arch: host.arch } };
  return findAnyKubectl(here, openWorld(here, host, log));
}
