import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { CMD_TRAPS } from '../dispatch/cmd-script.ts';
import { writeScript } from '../dispatch/script.ts';
import { bestEffort, failure } from '../errors.ts';
import { warnIfNotOnPath } from '../install/links.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import type { Log } from '../log.ts';
import { isFile } from '../system/files.ts';
import { type Host, homeOf, resolvePath } from '../system/host.ts';

/** The `link` command: writes a `kubectl` that asks `commandLine`, our own file, on each call. Gives its path. */
export function linkScript(folder: string | undefined, commandLine: string, host: Host, log: Log): string {
  if (!folder && !homeOf(host))
    throw failure('usage', 'HOME is not set.', 'Name a directory: kubectl-skew link DIR.');
  const directory = resolvePath(folder ?? '~/.local/bin', host);
  if (isFile(directory)) throw failure('usage', `${directory} is a file.`, 'Name a directory.');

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
  writeScript(directory, commandLine, host);
  log.info(`Wrote ${onPath}, which chooses a kubectl on each call. To undo this, delete it.`);
  if (host.os === 'windows') log.notice(`On Windows, ${CMD_TRAPS} Use Git Bash, or "call kubectl".`);
  warnIfNotOnPath(onPath, host, log);
  return onPath;
}

function mayReplace(path: string): boolean {
  const stats = bestEffort(() => lstatSync(path));
  return !stats || stats.isSymbolicLink() || kindOfOwnKubectl(path) === 'script';
}
