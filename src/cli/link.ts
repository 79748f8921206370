import { lstatSync, readlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CMD_TRAPS } from '../dispatch/cmd-script.ts';
import { writeScript } from '../dispatch/script.ts';
import { bestEffort, failure } from '../errors.ts';
import { warnIfNotOnPath } from '../install/links.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import type { Log } from '../log.ts';
import { mayWriteTo, statOf } from '../system/files.ts';
import { type Host, homeOf, resolvePath } from '../system/host.ts';

/**
 * The `link` command: writes the `kubectl` script, and gives its path. `commandLine` is the path of our cli.js,
 * which the script starts.
 */
export function linkScript(folder: string | undefined, commandLine: string, host: Host, log: Log): string {
  const directory = directoryFor(folder, host);
  const script = join(directory, 'kubectl');
  const onPath = host.os === 'windows' ? `${script}.cmd` : script;
  const foreign = [script, onPath].find((path) => !mayReplace(path));
  if (foreign) {
    throw failure(
      'file',
      `Cannot write ${foreign}: it exists, and is neither our script nor a symbolic link.`,
      'Move it away, or name another directory.',
    );
  }
  const earlierTarget = bestEffort(() => readlinkSync(script));
  writeScript(directory, commandLine, host);
  if (earlierTarget) log.info(`${script} was a link to ${earlierTarget}.`);
  log.info(`Wrote ${onPath}, which chooses a kubectl on each call. To undo this, delete it.`);
  if (host.os === 'windows') log.notice(`On Windows, ${CMD_TRAPS} Use Git Bash, or "call kubectl".`);
  warnIfNotOnPath(onPath, host, log);
  return onPath;
}

function directoryFor(typed: string | undefined, host: Host): string {
  const folder = typed ?? '~/.local/bin';
  if (folder.startsWith('~') && !homeOf(host)) {
    throw failure('usage', 'HOME is not set.', 'Give the full path: kubectl-skew link DIR.');
  }
  const directory = resolvePath(folder, host);
  if (basename(directory) === 'kubectl' && !statOf(directory)?.isDirectory()) {
    throw failure(
      'usage',
      `${directory} would be the script itself.`,
      'Name the directory that it goes into.',
    );
  }
  if (!mayWriteTo(directory)) {
    throw failure(
      'file',
      `${directory} is not a directory that this user can write to or create.`,
      'Name another directory.',
    );
  }
  return directory;
}

function mayReplace(path: string): boolean {
  const stats = bestEffort(() => lstatSync(path));
  return !stats || stats.isSymbolicLink() || kindOfOwnKubectl(path) === 'script';
}
