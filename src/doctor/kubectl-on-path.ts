// Finds out what typing `kubectl` runs.
import { lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { identifyFound, isKubectlItself } from '../cache/identify.ts';
import { behindLauncher } from '../cache/local-kubectls.ts';
import { unique } from '../collections.ts';
import { bestEffort } from '../errors.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import type { Log } from '../log.ts';
import { formatVersion, type Release } from '../policy/version.ts';
import { type Cluster, supports } from '../policy/window.ts';
import { statOf } from '../system/files.ts';
import { type Host, splitPaths } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';

export interface KubectlOnPath {
  path: string;
  /** Our `script`, a `link` to our command line, a real `kubectl`, or another tool's `wrapper`. */
  kind: 'script' | 'link' | 'kubectl' | 'wrapper';
  /** Only a real kubectl has one. */
  version?: string;
}

/** Only a real kubectl that does not fit, and that hides our script or link, is logged as a problem. */
export async function examinePath(
  clusters: readonly Cluster[],
  maxSkew: number,
  host: Host,
  log: Log,
): Promise<KubectlOnPath | undefined> {
  for (const link of danglingLinks(host))
    log.info(`${link} is on PATH, but is a link to a file that does not exist.`);
  const [path, ...later] = findPrograms('kubectl', host);
  if (!path) return undefined;
  const ownKind = kindOfOwnKubectl(path);
  if (ownKind) return { path, kind: ownKind };

  const release = await releaseOf(behindLauncher(path, host), host);
  const hidden = later.find(kindOfOwnKubectl);
  const hides = hidden ? ` It hides ${hidden}, which would choose a kubectl on each call.` : '';
  if (!release) {
    log.info(`"kubectl" runs the wrapper ${path}, so its version is not known.${hides}`);
    return { path, kind: 'wrapper' };
  }

  const version = formatVersion(release);
  const misfit = clusters.find((cluster) => !supports(release.minor, cluster, maxSkew));
  const fit = misfit ? `, and does not fit cluster ${formatVersion(misfit.version)}` : '';
  const cause = `"kubectl" runs ${path}, which is ${version}${fit}.${hides}`;
  if (misfit && hidden)
    log.warn({ code: 'file', cause, remedy: `Move ${dirname(hidden)} to the front of PATH.` });
  else if (misfit || hidden) log.info(cause);
  return { path, kind: 'kubectl', version };
}

/** A wrapper is not run, as that could start a download. */
async function releaseOf(path: string, host: Host): Promise<Release | undefined> {
  const isReal = await isKubectlItself(path).catch(() => false);
  return isReal ? identifyFound(path, host) : undefined;
}

/** A shell skips these without a message. */
function danglingLinks(host: Host): string[] {
  const paths = unique(splitPaths(host.env.PATH ?? '', host)).map((folder) => join(folder, 'kubectl'));
  return paths.filter((path) => bestEffort(() => lstatSync(path)) && !statOf(path));
}
