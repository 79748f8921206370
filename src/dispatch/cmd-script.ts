// Writes `kubectl.cmd`, for cmd and for PowerShell. A .ps1 would never be shown the "--" in `kubectl exec pod -- ls`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkOrCopy } from '../install/links.ts';

export function writeCmdScript(directory: string, dispatcher: string, args: readonly string[]): void {
  // cmd reads a batch file in the console's code page, so the file is plain ASCII. A script beside it has the paths.
  const loader = [
    'const { argv, env } = process;',
    'if (env.KUBECTL_SKEW_NODE_OPTIONS) env.NODE_OPTIONS = env.KUBECTL_SKEW_NODE_OPTIONS;',
    'delete env.KUBECTL_SKEW_NODE_OPTIONS;',
    `argv.splice(2, 0, ...${JSON.stringify(args)});`,
    `require(${JSON.stringify(dispatcher)});`,
  ];
  writeFileSync(join(directory, '..', 'start.cjs'), `${loader.join('\n')}\n`);
  const isAscii = /^[ -~]*$/.test(process.execPath);
  if (!isAscii) linkOrCopy(process.execPath, join(directory, '..', 'node.exe'));
  const node = isAscii ? process.execPath.replaceAll('%', '%%') : '%~dp0..\\node.exe';

  // The job's NODE_OPTIONS are for kubectl's plugins, not for our Node. Only delayed expansion copies any value safely.
  const lines = [
    'setlocal EnableDelayedExpansion',
    'if defined NODE_OPTIONS set "KUBECTL_SKEW_NODE_OPTIONS=!NODE_OPTIONS!"',
    'setlocal DisableDelayedExpansion',
    'set "NODE_OPTIONS="',
    `"${node}" -- "%~dp0..\\start.cjs" %*`,
  ];
  writeFileSync(join(directory, 'kubectl.cmd'), lines.map((line) => `@${line}\r\n`).join(''));
}
