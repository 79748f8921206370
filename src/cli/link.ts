import { readlinkSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unverifiedFile } from '../cache/record.ts';
import { readLinkedScript, writeScript } from '../dispatch/script/write-script.ts';
import { bestEffort, failure } from '../errors.ts';
import { checkReplaceable, removeCmdScript, warnIfNotOnPath } from '../install/links.ts';
import type { Log } from '../log.ts';
import { executableName } from '../policy/versions/platform.ts';
import { checkedSettings } from '../settings/check.ts';
import { givenByInputs } from '../settings/gather.ts';
import { fromStored, toStored } from '../settings/stored.ts';
import { parseValues } from '../settings/values.ts';
import { isSameFile, mayWriteTo, statOf } from '../system/files.ts';
import { type Host, homeOf, resolvePath } from '../system/host.ts';
import { removeAbandonedFiles } from '../system/replace-file.ts';
import { findPrograms } from '../system/which.ts';
import { pathOfCommandLine, pathsOfNode } from './lasting-paths.ts';
import type { Invocation } from './parse-invocation.ts';

/** The `link` command: writes the `kubectl` script, and returns its path. */
export async function linkScript({ flags, operands }: Invocation, host: Host, log: Log): Promise<string> {
  const directory = directoryFor(operands[0], host);
  // Only the flags are stored. Each call reads the variables and kuberlr's settings itself.
  const given = givenByInputs(flags);
  const values = await parseValues(given, host, log);
  const stored = toStored(given, values);
  const { cacheDir } = checkedSettings(values, host, log);
  const script = join(directory, executableName('kubectl', host));
  checkReplaceable(script, host, cacheDir);
  const earlierTarget = bestEffort(() => readlinkSync(script));
  const earlier = readLinkedScript(script) ?? readLinkedScript(join(directory, 'kubectl'));
  const dispatcher = pathOfCommandLine(process.argv[1] as string, host);
  writeScript(directory, { nodes: pathsOfNode(host), dispatcher, stored }, host);
  if (host.os === 'windows') removeCmdScript(directory);
  rmSync(unverifiedFile(script), { force: true });
  removeAbandonedFiles(directory);
  if (earlierTarget) log.info(`${script} was a link to ${earlierTarget}.`);
  log.info(`Wrote ${script}, which chooses a kubectl on each call. To undo this, delete it.`);
  logStored(stored, earlier?.stored, log);
  warnIfNotOnPath(script, host, log);
  if (findPrograms('kubectl', host).some((path) => !isSameFile(path, script))) {
    log.notice(
      'PATH has another kubectl, which your shell may remember. Run "hash -r", or open a new terminal.',
    );
  }
  return script;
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
