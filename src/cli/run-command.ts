import { basename, dirname } from 'node:path';
import { entryPath, listEntries, ourCaches, removeEntry } from '../cache/cache.ts';
import { readRecord } from '../cache/record.ts';
import { unique } from '../collections.ts';
import { Failure, failure, problemOf, withLead } from '../errors.ts';
import { linkFixed, warnIfNotOnPath, warnIfOnlyForRoot } from '../install/links.ts';
import { syncPlatform } from '../install/sync.ts';
import { anyKubectl, openWorld } from '../install/world.ts';
import type { Log } from '../log.ts';
import { listBinaries, warnOfGaps } from '../mirror/write-directory.ts';
import { listRecentReleases } from '../policy/choice/list-releases.ts';
import { listLocal } from '../policy/choice/reuse.ts';
import { formatPlatform, parsePlatform } from '../policy/versions/platform.ts';
import { compareVersions, formatMinor, formatVersion, parseRelease } from '../policy/versions/version.ts';
import { findClusters } from '../probe/clusters.ts';
import { logClusters, warnIfUnverified } from '../report/log-results.ts';
import { outputsOf } from '../report/outputs.ts';
import { mirrorDirectory } from '../settings/mirror-address.ts';
import type { Settings } from '../settings/settings.ts';
import { setup } from '../setup.ts';
import { isFile } from '../system/files.ts';
import { type Host, resolvePath } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { listOf, quote, splitList } from '../text.ts';
import { json } from './json.ts';
import { type Invocation, onlyNamedClusters } from './parse-invocation.ts';

/** Does a command's work, and returns the lines for stdout. */
type Handler = (invocation: Invocation, settings: Settings, host: Host, log: Log) => Promise<string[]>;

const install: Handler = async ({ flags, operands }, settings, host, log) => {
  // As in kuberlr, `install 1.33` fetches that version whatever the current context is.
  const { plan } = await setup(
    operands.length > 0 ? onlyNamedClusters(flags, settings) : settings,
    host,
    log,
  );
  const [first] = plan.kubectls;
  if (first && flags.link) {
    const path = linkFixed(resolvePath(flags.link, host), plan.kubectls, settings.cacheDir, host, log);
    log.info(`Linked ${path}.`);
    warnIfNotOnPath(path, host, log);
    warnIfOnlyForRoot(path, host, log);
  }
  return first && flags.json !== 'true' ? [first.path] : json(outputsOf(plan, first?.path ?? ''));
};

const listKubectls: Handler = async ({ flags }, settings, host, log) => {
  const kubectls = await listLocal(openWorld({ ...settings, includeUnverified: true }, host, log));
  const rows = kubectls.map(({ release, source, path }) => ({
    version: formatVersion(release),
    source,
    path,
  }));
  if (rows.length === 0) log.info('There is no kubectl on this machine. Get one with kubectl-skew install.');
  return flags.json === 'true'
    ? json(rows)
    : rows.map(({ version, source, path }) => `${version.padEnd(9)} ${source.padEnd(10)}  ${path}`);
};

const listRemote: Handler = async ({ flags }, settings, host, log) => {
  if (!settings.allowDownload) {
    throw failure(
      'usage',
      '--remote asks the mirror, and {allow-download} is false.',
      'Add --allow-download.',
    );
  }
  const versions = (await listRecentReleases(settings, openWorld(settings, host, log))).map(formatVersion);
  return flags.json === 'true' ? json(versions) : versions;
};

const remove: Handler = async ({ operands: [text = ''] }, { cacheDir, platform }, host, log) => {
  const release = parseRelease(text);
  if (!release) {
    throw failure(
      'usage',
      `${quote(text)} is not a release.`,
      'Give one such as v1.33.2, as kubectl-skew list prints it.',
    );
  }
  const caches = ourCaches(cacheDir, platform, host);
  const entries = caches.flatMap(listEntries);
  const builds = entries.filter((entry) => compareVersions(entry.release, release) === 0);
  // A damaged entry is not listed, so it is looked for by its path.
  const usualPaths = caches.map((cache) => entryPath(cache, release));
  const paths = unique([...usualPaths, ...builds.map(({ path }) => path)]).filter(isFile);
  if (paths.length === 0) {
    const cached = unique(entries.map((kubectl) => formatVersion(kubectl.release)));
    throw failure(
      'file',
      `kubectl ${formatVersion(release)} is not in the cache ${cacheDir}.`,
      cached.length > 0 ? `It holds ${listOf(cached)}.` : 'It is empty, so there is nothing to remove.',
    );
  }
  const foreign = paths.find((path) => !readRecord(path));
  if (foreign) {
    throw failure(
      'file',
      `Cannot remove ${foreign}: there is no record that we have put it there.`,
      'If you do not need that file, delete it yourself.',
    );
  }
  const onPath = ['kubectl', `kubectl${formatMinor(release.minor)}`].flatMap(
    (name) => findPrograms(name, host)[0] ?? [],
  );
  paths.forEach(removeEntry);
  log.info(`Removed kubectl ${formatVersion(release)}.`);
  for (const dangling of onPath.filter((path) => !isFile(path))) {
    log.warn({
      code: 'file',
      cause: `${dangling}, the ${basename(dangling)} on PATH, led to that release and no longer works.`,
      remedy: `Delete it, or run "kubectl-skew install --link ${dirname(dangling)}".`,
    });
  }
  return [];
};

const sync: Handler = async ({ flags, operands: [directory = ''] }, given, host, log) => {
  const platforms = splitList(flags.platform || formatPlatform(host), /[\s,]/).map((text) => {
    const platform = parsePlatform(text);
    if (platform) return platform;
    throw failure(
      'usage',
      `--platform ${quote(text)} is not a platform of kubectl.`,
      'Give one such as linux/amd64, darwin/arm64 or windows/amd64.',
    );
  });
  const root = mirrorDirectory(resolvePath(directory, host));
  if (isFile(root)) throw failure('usage', `${root} is a file.`, 'Name a directory.');
  const settings = onlyNamedClusters(flags, given);
  const clusters = await findClusters(settings, host, log, {
    anyKubectl: () => anyKubectl(settings, host, log),
  });
  logClusters(clusters.clusters, log);
  warnIfUnverified(settings, log);
  for (const platform of platforms) {
    await syncPlatform(root, clusters, { ...settings, platform }, host, log).catch((error: unknown) => {
      throw new Failure(withLead(`Cannot sync ${formatPlatform(platform)}`, problemOf(error)));
    });
  }

  const binaries = listBinaries(root);
  warnOfGaps(binaries, log);
  const rows = binaries.map(({ release, ...rest }) => ({ version: formatVersion(release), ...rest }));
  return flags.json === 'true'
    ? json(rows)
    : rows.map(({ version, platform, path }) => `${version.padEnd(9)} ${platform.padEnd(13)}  ${path}`);
};

export const commands = {
  install,
  matrix: (invocation, settings, ...rest) => install(invocation, { ...settings, mode: 'matrix' }, ...rest),
  fleet: (invocation, settings, ...rest) => install(invocation, { ...settings, mode: 'fleet' }, ...rest),
  list: (invocation, ...rest) =>
    (invocation.flags.remote === 'true' ? listRemote : listKubectls)(invocation, ...rest),
  remove,
  sync,
} satisfies Record<string, Handler>;
