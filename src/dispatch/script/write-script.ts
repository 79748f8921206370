// Writes the script named `kubectl` that goes on PATH. For each call, it asks a dispatcher which kubectl to run.
import { chmodSync, constants, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failure } from '../../errors.ts';
import { kindOfOwnKubectl } from '../../install/own-kubectl.ts';
import { executableName } from '../../policy/versions/platform.ts';
import { isAllowed, makeDirectory } from '../../system/files.ts';
import type { Host } from '../../system/host.ts';
import { replaceFile } from '../../system/replace-file.ts';
import { readLinkedLauncher, writeLauncher } from './launcher.ts';
import { type LinkedScript, readShScript, type Script, shScriptText } from './sh-script.ts';

/** Writes `directory/kubectl`, which on Windows is the launcher. */
export function writeScript(directory: string, script: Script, host: Host): void {
  const path = join(directory, executableName('kubectl', host));
  makeDirectory(directory);
  if (host.os === 'windows') writeLauncher(path, script);
  else writeShScript(path, script);
}

function writeShScript(path: string, script: Script): void {
  replaceFile(path, (temp) => {
    writeFileSync(temp, shScriptText(script));
    chmodSync(temp, 0o755);
    if (isAllowed(temp, constants.X_OK)) return;
    // A shell would skip the script without a message, and run the next kubectl on PATH.
    throw failure(
      'file',
      `The script ${path} cannot be run, because its file system is mounted noexec.`,
      `Mount it without noexec, or ${script.step ? 'set {dispatch} to false' : 'name another folder'}.`,
    );
  });
}

/** Reads back what `link` wrote at `path`. Returns nothing for any other file. */
export function readLinkedScript(path: string): LinkedScript | undefined {
  if (kindOfOwnKubectl(path) !== 'script') return undefined;
  return path.endsWith('.exe') ? readLinkedLauncher(path) : readShScript(path);
}
