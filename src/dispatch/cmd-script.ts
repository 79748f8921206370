// Writes `kubectl.cmd`, for cmd and for PowerShell. A .ps1 would never be shown the "--" in `kubectl exec pod -- ls`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkOrCopy } from '../install/links.ts';
import { SCRIPT_MARK } from '../install/own-kubectl.ts';
import { REFUSED_EXIT_CODE } from '../system/exit.ts';
import { makeDirectory } from '../system/files.ts';
import { replaceFile } from '../system/replace-file.ts';
import { RUN_KUBECTL } from './script-call.ts';

/** A folder beside kubectl.cmd. The folder is not on PATH, so a node.exe in it does not hide the user's own. */
const HELPER_FOLDER = '.kubectl-skew';

export const DISPATCHER_GONE =
  'kubectl-skew: error: The kubectl-skew that this script starts is gone. Install it again, and run "kubectl-skew link".';

/** What a .cmd file cannot do. */
export const CMD_TRAPS =
  'kubectl is a .cmd file. A batch file, such as a "shell: cmd" step, ends without an error after its first kubectl, ' +
  'unless it says "call kubectl". pwsh loses the quotes inside an argument such as JSON.';

/** `stepFile` has the settings of the action's step. It is absent for the script that `link` writes. */
export function writeCmdScript(directory: string, dispatcher: string, stepFile: string | undefined): void {
  // cmd reads a batch file in the console's code page, so that file is plain ASCII, and start.cjs has the paths.
  const helpers = join(directory, HELPER_FOLDER);
  makeDirectory(helpers);
  writeFileSync(join(helpers, 'start.cjs'), loaderText(dispatcher, stepFile));
  // Node's path can stand in the batch file only if it is ASCII, and has no "%" that cmd would expand.
  const isPlain = !/[^ -~]|%/.test(process.execPath);
  if (!isPlain) replaceFile(join(helpers, 'node.exe'), (temp) => linkOrCopy(process.execPath, temp));
  const node = isPlain ? process.execPath : `%~dp0${HELPER_FOLDER}\\node.exe`;

  const lines = [
    `rem ${SCRIPT_MARK}`,
    // Move NODE_OPTIONS to another variable, so that our Node does not obey it. Only the !NAME! form copies any
    // value safely.
    'setlocal EnableDelayedExpansion',
    'if defined NODE_OPTIONS set "KUBECTL_SKEW_NODE_OPTIONS=!NODE_OPTIONS!"',
    'setlocal DisableDelayedExpansion',
    'set "NODE_OPTIONS="',
    `set "KUBECTL_SKEW_NODE=${node}"`,
    // If our Node is gone, take node.exe from PATH. A bare "node" would be looked for in the working directory
    // first.
    'if not exist "%KUBECTL_SKEW_NODE%" for %%n in (node.exe) do @if not "%%~$PATH:n"=="" set "KUBECTL_SKEW_NODE=%%~$PATH:n"',
    `"%KUBECTL_SKEW_NODE%" -- "%~dp0${HELPER_FOLDER}\\start.cjs" %*`,
  ];
  const text = lines.map((line) => `@${line}\r\n`).join('');
  replaceFile(join(directory, 'kubectl.cmd'), (temp) => writeFileSync(temp, text));
}

function loaderText(dispatcher: string, stepFile: string | undefined): string {
  const gone = stepFile
    ? "kubectl-skew: error: The action's folder is gone, so no kubectl can be chosen."
    : DISPATCHER_GONE;
  return `const { argv, env } = process;
delete env.KUBECTL_SKEW_NODE;
argv.splice(2, 0, ...${JSON.stringify(stepFile ? [RUN_KUBECTL, stepFile] : [RUN_KUBECTL])});
const dispatcher = ${JSON.stringify(dispatcher)};
if (require('node:fs').existsSync(dispatcher)) require(dispatcher);
else {
  console.error(${JSON.stringify(gone)});
  process.exitCode = ${REFUSED_EXIT_CODE};
}
`;
}
