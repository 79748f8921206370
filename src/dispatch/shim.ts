import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkByMinor, linkOrCopy, type PathEntry } from '../install/links.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { type GivenSettings, variableOf } from '../settings/definitions.ts';
import type { Settings } from '../settings/settings.ts';
import { ourVariables } from '../settings/variables.ts';
import { makeDirectory } from '../system/files.ts';
import { type Env, type Host, makeTempDir } from '../system/host.ts';
import { replaceFile, writeJson } from '../system/replace.ts';
import { isPlainAscii } from '../text.ts';

/** What a step leaves for its dispatcher. It may hold the mirror's token, so only this user can read it. */
export interface DispatchConfig {
  settings: Settings;
  /** What `settings` were made from, for a later step that sets other `KUBECTL_SKEW_` variables. */
  given: GivenSettings;
  variables: Env;
  cwd: string;
  /** The step's own kubectl. */
  kubectl: string;
}

/** The dispatcher's exit code when a later step's variables allow no kubectl. After any other failure, the default one runs. */
export const REFUSED = 2;

/** Makes a directory whose `kubectl` runs `script`, the dispatcher. The path to report is still the real binary's. */
export function installShim(
  kubectls: readonly Kubectl[],
  script: string,
  { settings, given }: Pick<DispatchConfig, 'settings' | 'given'>,
  host: Host,
): PathEntry | undefined {
  const [first] = kubectls;
  if (!first) return undefined;
  const root = makeTempDir(host);
  const [directory, config] = [join(root, 'bin'), join(root, 'dispatch.json')];
  const saved: DispatchConfig = {
    settings: forEachCall(settings, host),
    given: Object.fromEntries(Object.entries(given).filter(([name]) => variableOf(name))),
    variables: ourVariables(host),
    cwd: host.cwd,
    kubectl: first.path,
  };
  writeJson(config, saved, 0o600);

  makeDirectory(directory);
  // Node only names the kubectl, and the shell becomes it. Node's own exec would undo nohup, and re-encode the arguments.
  const which = `NODE_OPTIONS= ${[process.execPath, '--', script, 'which', config].map(forSh).join(' ')} "$@"`;
  const shim = [
    '#!/bin/sh',
    // Input from a pipe or a file is kubectl's alone. A terminal is for a credential plugin too.
    `set -- "$([ -t 0 ] || exec </dev/null; ${which} || [ $? = ${REFUSED} ] || printf %s ${forSh(first.path)})" "$@"`,
    `[ -n "$1" ] || exit ${REFUSED}`,
    // kubectl would pass it on to credential plugins.
    'unset KUBECTL_SKEW_MIRROR_TOKEN',
    'exec "$@"\n',
  ].join('\n');
  replaceFile(join(directory, 'kubectl'), (path) => writeFileSync(path, shim, { mode: 0o755 }));
  if (host.os === 'windows') writeCmdShim(directory, script, config);
  linkByMinor(directory, kubectls, host);
  return { directory, path: first.path };
}

/** Each call names its own cluster, and runs on this machine. */
function forEachCall(settings: Settings, { os, arch }: Host): Settings {
  const noCluster = { kubeconfig: undefined, contexts: [], statedClusters: undefined, upgradeTo: undefined };
  return { ...settings, ...noCluster, platform: { os, arch } };
}

function forSh(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** For cmd, and for PowerShell too: a .ps1 would never be shown the "--" in `kubectl exec pod -- ls`. */
function writeCmdShim(directory: string, script: string, config: string): void {
  // cmd reads a batch file in the console's code page, so the file is plain ASCII. A script beside it has the paths.
  const loader = [
    'const { argv, env } = process;',
    'if (env.KUBECTL_SKEW_NODE_OPTIONS) env.NODE_OPTIONS = env.KUBECTL_SKEW_NODE_OPTIONS;',
    'delete env.KUBECTL_SKEW_NODE_OPTIONS;',
    `argv.splice(2, 0, 'run', ${JSON.stringify(config)});`,
    `require(${JSON.stringify(script)});`,
  ];
  writeFileSync(join(directory, '..', 'start.cjs'), `${loader.join('\n')}\n`);
  const isAscii = isPlainAscii(process.execPath);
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

export const CMD_SHIM_NOTICE =
  'With {dispatch} on Windows, kubectl is a .cmd file. A "shell: cmd" step ends, without an error, after its first ' +
  'kubectl unless it says "call kubectl". pwsh loses the quotes inside an argument such as JSON. Use "shell: bash", ' +
  '"call kubectl", or the binary in the kubectl-path output.';
