// Writes `kubectl.cmd`, for cmd and for PowerShell. A .ps1 would never be shown the "--" in `kubectl exec pod -- ls`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkOrCopy } from '../../install/links.ts';
import { SCRIPT_MARK } from '../../install/own-kubectl.ts';
import { REFUSED_EXIT_CODE } from '../../system/exit.ts';
import { makeDirectory } from '../../system/files.ts';
import { replaceFile } from '../../system/replace-file.ts';
import { NODE_VARIABLES, RUN_KUBECTL } from './script-call.ts';
import { DISPATCHER_GONE, type Script } from './sh-script.ts';

/** A folder beside kubectl.cmd. The folder is not on PATH, so a node.exe in it does not hide the user's own. */
const HELPER_FOLDER = '.kubectl-skew';

/** What a .cmd file cannot do. */
export const CMD_TRAPS =
  'kubectl is a .cmd file. A batch file, such as a "shell: cmd" step, ends without an error after its first kubectl, ' +
  'unless it says "call kubectl". pwsh loses the quotes inside an argument such as JSON.';

export function writeCmdScript(directory: string, script: Script): void {
  // cmd reads a batch file in the console's code page, so that file is plain ASCII, and start.cjs has the paths.
  const helpers = join(directory, HELPER_FOLDER);
  makeDirectory(helpers);
  writeFileSync(join(helpers, 'start.cjs'), loaderText(script, join(directory, 'kubectl.cmd')));
  // Node's path can stand in the batch file only if it is ASCII, and has no "%" that cmd would expand.
  const isPlain = !/[^ -~]|%/.test(process.execPath);
  if (!isPlain) replaceFile(join(helpers, 'node.exe'), (temp) => linkOrCopy(process.execPath, temp));
  const node = isPlain ? process.execPath : `%~dp0${HELPER_FOLDER}\\node.exe`;

  const lines = [
    `rem ${SCRIPT_MARK}`,
    // Hide Node's variables from our Node. Only the !NAME! form copies any value safely.
    'setlocal EnableDelayedExpansion',
    ...NODE_VARIABLES.map((name) => `if defined ${name} set "KUBECTL_SKEW_${name}=!${name}!"`),
    'setlocal DisableDelayedExpansion',
    ...NODE_VARIABLES.map((name) => `set "${name}="`),
    `set "KUBECTL_SKEW_NODE=${node}"`,
    // If our Node is gone, take node.exe from PATH. A bare "node" would be looked for in the working directory
    // first.
    'if not exist "%KUBECTL_SKEW_NODE%" for %%n in (node.exe) do @if not "%%~$PATH:n"=="" set "KUBECTL_SKEW_NODE=%%~$PATH:n"',
    `"%KUBECTL_SKEW_NODE%" -- "%~dp0${HELPER_FOLDER}\\start.cjs" %*`,
  ];
  const text = lines.map((line) => `@${line}\r\n`).join('');
  replaceFile(join(directory, 'kubectl.cmd'), (temp) => writeFileSync(temp, text));
}

function loaderText({ dispatcher, step, stored }: Script, path: string): string {
  const gone = step
    ? "kubectl-skew: error: The action's folder is gone, so no kubectl can be chosen."
    : DISPATCHER_GONE;
  return `const { argv, env } = process;
delete env.KUBECTL_SKEW_NODE;
Object.assign(env, ${JSON.stringify(stored ? { KUBECTL_SKEW_SCRIPT: path, KUBECTL_SKEW_STORED: stored } : {})});
argv.splice(2, 0, ...${JSON.stringify(step ? [RUN_KUBECTL, step.root] : [RUN_KUBECTL])});
const dispatcher = ${JSON.stringify(dispatcher)};
if (require('node:fs').existsSync(dispatcher)) require(dispatcher);
else {
  console.error(${JSON.stringify(gone)});
  process.exitCode = ${REFUSED_EXIT_CODE};
}
`;
}
