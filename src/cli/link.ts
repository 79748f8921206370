import { lstatSync, readlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CMD_TRAPS } from '../dispatch/script/cmd-script.ts';
import { readLinkedScript } from '../dispatch/script/sh-script.ts';
import { writeScript } from '../dispatch/script/write-script.ts';
import { bestEffort, failure } from '../errors.ts';
import { warnIfNotOnPath } from '../install/links.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import type { Log } from '../log.ts';
import { checkedSettings } from '../settings/check.ts';
import { givenByInputs } from '../settings/gather.ts';
import { fromStored, toStored } from '../settings/stored.ts';
import { parseValues } from '../settings/values.ts';
import { isSameFile, mayWriteTo, statOf } from '../system/files.ts';
import { type Host, homeOf, resolvePath } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { pathOfCommandLine, pathsOfNode } from './lasting-paths.ts';
import type { Invocation } from './parse-invocation.ts';

/** The `link` command: writes the `kubectl` script, and gives its path. */
export async function linkScript({ flags, operands }: Invocation, host: Host, log: Log): Promise<string> {
  const directory = directoryFor(operands[0], host);
  const stored = await settingsToStore(flags, host, log);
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
  const earlierStored = readLinkedScript(script)?.stored;
  const dispatcher = pathOfCommandLine(__filename, process.argv[1] as string, host);
  writeScript(directory, { nodes: pathsOfNode(host), dispatcher, stored }, host);
  if (earlierTarget) log.info(`${script} was a link to ${earlierTarget}.`);
  log.info(`Wrote ${onPath}, which chooses a kubectl on each call. To undo this, delete it.`);
  logStored(stored, earlierStored, log);
  if (host.os === 'windows') log.notice(`On Windows, ${CMD_TRAPS} Use Git Bash, or "call kubectl".`);
  warnIfNotOnPath(onPath, host, log);
  if (findPrograms('kubectl', host).some((path) => !isSameFile(path, onPath))) {
    log.notice(
      'PATH has another kubectl, which your shell may remember. Run "hash -r", or open a new terminal.',
    );
  }
  return onPath;
}

/** Checks the flags as a call would. Variables and kuberlr's settings are not stored, as each call reads those itself. */
async function settingsToStore(
  flags: Invocation['flags'],
  host: Host,
  log: Log,
): Promise<string | undefined> {
  const given = givenByInputs(flags);
  const values = await parseValues(given, host, log);
  const stored = toStored(given, values);
  checkedSettings(values, host, log);
  return stored;
}

function logStored(stored: string | undefined, earlier: string | undefined, log: Log): void {
  const flagsIn = (json?: string): string[] =>
    Object.keys(fromStored({ stored: json })).map((name) => `--${name}`);
  const kept = flagsIn(stored);
  const dropped = flagsIn(earlier).filter((flag) => !kept.includes(flag));
  if (kept.length > 0) log.info(`Stored in the script: ${kept.join(', ')}.`);
  if (dropped.length > 0) log.notice(`Dropped what the earlier script had stored: ${dropped.join(', ')}.`);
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
