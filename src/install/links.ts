import { copyFileSync, linkSync, lstatSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isUnverifiedLink, unverifiedFile } from '../cache/record.ts';
import { bestEffort, failure } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { executableName } from '../policy/versions/platform.ts';
import { formatMinor, formatVersion } from '../policy/versions/version.ts';
import { makeDirectory, statOf } from '../system/files.ts';
import { type Host, makeTempDir, resolvePath, splitPaths } from '../system/host.ts';
import { removeAbandonedFiles, replaceFile } from '../system/replace-file.ts';
import { findPrograms } from '../system/which.ts';
import { kindOfOwnKubectl } from './own-kubectl.ts';

/** Makes `directory/<name>` lead to a binary, in place of any earlier link, and gives that path. */
export function link(directory: string, name: string, kubectl: Kubectl, host: Host): string {
  const path = join(directory, executableName(name, host));
  // The kubectl may itself have been found through the link that is being replaced.
  const target = realpathSync(kubectl.path);
  if (bestEffort(() => realpathSync(path)) === target) return path;
  // Never replace a regular file. On Windows our own links are regular files, so we cannot tell there.
  if (host.os !== 'windows' && bestEffort(() => !lstatSync(path).isSymbolicLink())) {
    throw failure(
      'file',
      `Cannot link ${path}: it exists, and is not a link.`,
      'Move it away, or name another directory.',
    );
  }
  makeDirectory(directory);
  removeAbandonedFiles(directory);
  const isUnverified = host.os === 'windows' && isUnverifiedLink(target);
  if (isUnverified) writeFileSync(unverifiedFile(path), '');
  replaceFile(path, (temp) => (host.os === 'windows' ? linkOrCopy(target, temp) : symlinkSync(target, temp)));
  if (!isUnverified) rmSync(unverifiedFile(path), { force: true });
  return path;
}

/** Takes our script, or a link to our command line, out of `directory`, to make room for a link to `kubectl`. */
export function removeOwnKubectl(directory: string, kubectl: Kubectl, log: Log): void {
  const paths = ['kubectl', 'kubectl.cmd'].map((name) => join(directory, name)).filter(kindOfOwnKubectl);
  if (paths.length === 0) return;
  for (const path of paths) rmSync(path);
  log.warn({
    code: 'file',
    cause: `${paths[0]} chose a kubectl on each call.`,
    outcome: `Replacing it with a link to one fixed version, ${formatVersion(kubectl.release)}.`,
    remedy: `To follow the context again, run kubectl-skew link "${directory}".`,
  });
}

/** Warns if typing `kubectl` would not run the link at `path`. */
export function warnIfNotOnPath(path: string, host: Host, log: Log): void {
  const real = (other: string): string | undefined =>
    bestEffort(() => realpathSync.native(resolvePath(other, host)));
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
  const target = realpathSync(path);
  if (!isOpenToAll(realpathSync(dirname(path))) || isOpenToAll(target)) return;
  log.warn({
    code: 'file',
    cause: `${path} leads to ${target}, which other users cannot reach. They will get "Permission denied".`,
    remedy: 'Install again with a {cache-dir} that all users can read, such as /opt/kubectl-skew.',
  });
}

/** Makes a hard link, or a copy if `path` is on another volume. On Windows, a symbolic link would need a privilege. */
export function linkOrCopy(target: string, path: string): void {
  try {
    linkSync(target, path);
  } catch {
    copyFileSync(target, path);
  }
}

/** When several kubectls are needed, makes each callable as `kubectl1.M`. */
export function linkByMinor(directory: string, kubectls: readonly Kubectl[], host: Host): void {
  if (kubectls.length < 2) return;
  for (const kubectl of kubectls) {
    link(directory, `kubectl${formatMinor(kubectl.release.minor)}`, kubectl, host);
  }
}

/** A directory for PATH, and the kubectl to report. */
export interface PathEntry {
  directory: string;
  path: string;
}

/**
 * The directory to put on PATH for the first of `kubectls`. It holds only kubectl, so that no other tool moves
 * ahead on PATH.
 */
export function pathEntryFor(kubectls: readonly Kubectl[], host: Host): PathEntry | undefined {
  const [first] = kubectls;
  if (!first) return undefined;
  if (first.inOurCache && kubectls.length === 1) return { directory: dirname(first.path), path: first.path };
  const directory = makeTempDir(host);
  linkByMinor(directory, kubectls, host);
  return { directory, path: link(directory, 'kubectl', first, host) };
}
