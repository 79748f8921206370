// Finds out what typing `kubectl` runs.
import { lstatSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { identifyFound, isKubectlItself } from '../cache/identify.ts';
import { behindLauncher } from '../cache/local-kubectls.ts';
import { unique } from '../collections.ts';
import { bestEffort } from '../errors.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import type { Log } from '../log.ts';
import { formatVersion, type Release } from '../policy/versions/version.ts';
import { type Cluster, supports } from '../policy/versions/window.ts';
import { statOf } from '../system/files.ts';
import { type Host, resolvePath } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { quote } from '../text.ts';
import { cannotStart, examineScript } from './examine-script.ts';

export interface KubectlOnPath {
  path: string;
  /** Our `script`, a `link` to our command line, a real `kubectl`, or another tool's `wrapper`. */
  kind: 'script' | 'link' | 'kubectl' | 'wrapper';
  /** Set only for a real kubectl. */
  version?: string;
}

/**
 * Describes the first kubectl on PATH. A script of ours that cannot start is a problem. So is a real kubectl that does
 * not fit and that hides our script or link. All else is a note.
 */
export async function examinePath(
  clusters: readonly Cluster[],
  maxSkew: number,
  host: Host,
  log: Log,
): Promise<KubectlOnPath | undefined> {
  const found = findPrograms('kubectl', host);
  noteSkippedFiles(found, host, log);
  const [path, ...later] = found;
  if (!path) return undefined;
  const ownKind = kindOfOwnKubectl(path);
  if (ownKind === 'script') await examineScript(path, host, log);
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

/** The version of a real kubectl, or nothing for a wrapper. A wrapper is not run, as it could start a download. */
async function releaseOf(path: string, host: Host): Promise<Release | undefined> {
  const isReal = await isKubectlItself(path).catch(() => false);
  return isReal ? identifyFound(path, host) : undefined;
}

/** Notes each file named kubectl on PATH that we pass over. A shell skips the broken ones without a message. */
function noteSkippedFiles(found: readonly string[], host: Host, log: Log): void {
  // To a shell, an empty entry means the working directory.
  const folders = host.os === 'windows' ? [] : unique((host.env.PATH ?? '').split(':'));
  for (const folder of folders) {
    const path = join(resolvePath(folder, host), 'kubectl');
    if (found.includes(path) || !bestEffort(() => lstatSync(path))) continue;
    if (!statOf(path)) log.info(`${path} is on PATH, but is a link to a file that does not exist.`);
    else if (isAbsolute(folder) && kindOfOwnKubectl(path) === 'script')
      cannotStart(path, 'it is not executable', log);
    else if (isAbsolute(folder)) log.info(`${path} is on PATH, but is not an executable file.`);
    else
      log.info(
        `A shell may run ${path}, through PATH's entry ${quote(folder)}. We skip entries that are not full paths.`,
      );
  }
}
