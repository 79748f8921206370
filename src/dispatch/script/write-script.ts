// Writes the script named `kubectl` that goes on PATH. For each call, it asks a dispatcher which kubectl to run.
import { chmodSync, constants, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failure } from '../../errors.ts';
import { isAllowed, makeDirectory } from '../../system/files.ts';
import type { Host } from '../../system/host.ts';
import { replaceFile } from '../../system/replace-file.ts';
import { writeCmdScript } from './cmd-script.ts';
import { type Script, shScriptText } from './sh-script.ts';

/** Writes `directory/kubectl`, and on Windows `kubectl.cmd` too. */
export function writeScript(directory: string, script: Script, host: Host): void {
  const path = join(directory, 'kubectl');
  makeDirectory(directory);
  replaceFile(path, (temp) => {
    writeFileSync(temp, shScriptText(script));
    chmodSync(temp, 0o755);
    if (isAllowed(temp, constants.X_OK)) return;
    // A shell would skip the script without a message, and run the next kubectl on PATH.
    throw failure(
      'file',
      `The script ${path} cannot be run, because its file system is mounted noexec.`,
      `Mount it without noexec, or ${script.step ? "move the runner's RUNNER_TEMP" : 'name another folder'}.`,
    );
  });
  if (host.os === 'windows') writeCmdScript(directory, script);
}
