import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { listEntries, ourCaches } from '../cache/cache.ts';
import { isUnverifiedLink, readRecord, unverifiedFile } from '../cache/record.ts';
import { bestEffort, failure, succeeds } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { executableName } from '../policy/versions/platform.ts';
import { formatMinor, formatVersion } from '../policy/versions/version.ts';
import { hashFile } from '../system/digest.ts';
import { makeDirectory, statOf } from '../system/files.ts';
import { type Host, makeTempDir, resolvePath, splitPaths } from '../system/host.ts';
import { moveAway, removeAbandonedFiles, replaceFile } from '../system/replace-file.ts';
import { findPrograms } from '../system/which.ts';
import { kindOfOwnKubectl, skewFile } from './own-kubectl.ts';

/** Makes `directory/<name>` lead to a binary, in place of our script or an earlier link, and returns that path. */
export function link(
  directory: string,
  name: string,
  kubectl: Kubectl,
  host: Host,
  cacheDir?: string,
): string {
  const path = join(directory, executableName(name, host));
  // The kubectl may itself have been found through the link that is being replaced.
  const target = fs.realpathSync(kubectl.path);
  if (bestEffort(() => fs.realpathSync(path)) === target) return path;
  checkReplaceable(path, host, cacheDir);
  makeDirectory(directory);
  removeAbandonedFiles(directory);
  const isUnverified = host.os === 'windows' && isUnverifiedLink(target);
  if (isUnverified) fs.writeFileSync(unverifiedFile(path), '');
  replaceFile(path, (temp) =>
    host.os === 'windows' ? linkOrCopy(target, temp) : fs.symlinkSync(target, temp),
  );
  if (host.os === 'windows') fs.writeFileSync(skewFile(path), `sha256=${hashFile(path, 'sha256')}\n`);
  if (!isUnverified) fs.rmSync(unverifiedFile(path), { force: true });
  return path;
}

/** Fails if `path` is a file of the user's own. */
export function checkReplaceable(path: string, host: Host, cacheDir?: string): void {
  const stats = bestEffort(() => fs.lstatSync(path));
  if (!stats || kindOfOwnKubectl(path) === 'script') return;
  const isWindows = host.os === 'windows';
  if (isWindows ? bestEffort(() => isOurCopy(path, host, cacheDir)) : stats.isSymbolicLink()) return;
  const fault = isWindows
    ? 'nothing shows that we have put it there'
    : 'it is not our script, and is not a link';
  throw failure('file', `Cannot replace ${path}: ${fault}.`, 'Move it away, or name another directory.');
}

/** On Windows our links are regular files. Earlier releases noted no digest, so a hard link into our cache counts too. */
function isOurCopy(path: string, host: Host, cacheDir?: string): boolean {
  const sha256 = hashFile(path, 'sha256');
  if (bestEffort(() => fs.readFileSync(skewFile(path)).includes(`sha256=${sha256}`))) return true;
  const inodeOf = (file: string): bigint => fs.lstatSync(file, { bigint: true }).ino;
  const entries = cacheDir ? ourCaches(cacheDir, host, host).flatMap(listEntries) : [];
  return entries.some(
    (entry) => inodeOf(entry.path) === inodeOf(path) && readRecord(entry.path)?.sha256 === sha256,
  );
}

/** Links `kubectl` to the first of `kubectls`, for `install --link`. Returns the link's path. */
export function linkFixed(
  directory: string,
  kubectls: readonly Kubectl[],
  cacheDir: string,
  host: Host,
  log: Log,
): string {
  const [kubectl] = kubectls as [Kubectl];
  const script = [executableName('kubectl', host), 'kubectl.cmd']
    .map((name) => join(directory, name))
    .find(kindOfOwnKubectl);
  linkByMinor(directory, kubectls, host, cacheDir);
  const path = link(directory, 'kubectl', kubectl, host, cacheDir);
  if (host.os === 'windows') removeCmdScript(directory);
  if (!script) return path;
  log.warn({
    code: 'file',
    cause: `${script} chose a kubectl on each call.`,
    outcome: `Replacing it with a link to one fixed version, ${formatVersion(kubectl.release)}.`,
    remedy: `To follow the context again, run kubectl-skew link "${directory}".`,
  });
  return path;
}

/** Deletes what the `link` of an earlier release wrote on Windows. Git Bash would prefer its sh script to kubectl.exe. */
export function removeCmdScript(directory: string): void {
  const scripts = ['kubectl', 'kubectl.cmd'].map((name) => join(directory, name)).filter(kindOfOwnKubectl);
  if (scripts.length === 0) return;
  for (const path of scripts) fs.rmSync(path);
  const helpers = join(directory, '.kubectl-skew');
  for (const name of ['start.cjs', 'node.exe']) bestEffort(() => moveAway(join(helpers, name), directory));
  bestEffort(() => fs.rmdirSync(helpers));
}

/** Warns if typing `kubectl` would not run the link at `path`. */
export function warnIfNotOnPath(path: string, host: Host, log: Log): void {
  const real = (other: string): string | undefined =>
    bestEffort(() => fs.realpathSync.native(resolvePath(other, host)));
  const directory = dirname(path);
  const [first] = findPrograms('kubectl', host);
  if (!splitPaths(host.env.PATH ?? '', host).some((entry) => real(entry) === real(directory))) {
    log.warn({
      code: 'file',
      cause: `${directory} is not on PATH, so "kubectl" does not run ${path}.`,
      remedy: 'Add that folder to the front of PATH.',
    });
  } else if (first && real(first) !== real(path)) {
    log.warn({
      code: 'file',
      cause: `${first} comes before ${path} on PATH, so "kubectl" runs the first of the two.`,
      remedy: `Move ${directory} to the front of PATH.`,
    });
  }
}

/** Warns if root has made a link that all users find, to a binary that they cannot reach, as in a Dockerfile. */
export function warnIfOnlyForRoot(path: string, host: Host, log: Log): void {
  const isOpenToAll = (file: string): boolean =>
    Boolean((statOf(file)?.mode ?? 0) & 0o001) && (dirname(file) === file || isOpenToAll(dirname(file)));
  if (host.os === 'windows' || process.getuid?.() !== 0) return;
  const target = fs.realpathSync(path);
  if (!isOpenToAll(fs.realpathSync(dirname(path))) || isOpenToAll(target)) return;
  log.warn({
    code: 'file',
    cause: `${path} leads to ${target}, which other users cannot reach. They will get "Permission denied".`,
    remedy: 'Install again with a {cache-dir} that all users can read, such as /opt/kubectl-skew.',
  });
}

/** Makes a hard link, or a copy if `path` is on another volume. On Windows, a symbolic link would need a privilege. */
function linkOrCopy(target: string, path: string): void {
  if (!succeeds(() => fs.linkSync(target, path))) fs.copyFileSync(target, path);
}

/** When several kubectls are needed, makes each callable as `kubectl1.M`. */
export function linkByMinor(
  directory: string,
  kubectls: readonly Kubectl[],
  host: Host,
  cacheDir?: string,
): void {
  if (kubectls.length < 2) return;
  for (const kubectl of kubectls) {
    link(directory, `kubectl${formatMinor(kubectl.release.minor)}`, kubectl, host, cacheDir);
  }
}

/** A directory for PATH, and the kubectl to report. */
export interface PathEntry {
  directory: string;
  path: string;
}

/** The directory for PATH. It holds only kubectl, so that no other tool moves ahead on PATH. */
export function pathEntryFor(kubectls: readonly Kubectl[], host: Host): PathEntry | undefined {
  const [first] = kubectls;
  if (!first) return undefined;
  if (first.inOurCache && kubectls.length === 1) return { directory: dirname(first.path), path: first.path };
  const directory = makeTempDir(host);
  linkByMinor(directory, kubectls, host);
  return { directory, path: link(directory, 'kubectl', first, host) };
}
