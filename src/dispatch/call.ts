import { resolve } from 'node:path';
import type { Overrides } from '../cluster/kubeconfig/access.ts';
import type { Fields } from '../collections.ts';

/** Which cluster a kubectl command line is for. */
export interface Call {
  kubeconfig?: string;
  context?: string;
  overrides: Overrides;
}

/** kubectl's global flags that take a value. A command's own flags come after it, so these are enough to find it. */
const VALUE_FLAGS = new Set(
  (
    'as as-group as-uid as-user-extra cache-dir certificate-authority client-certificate client-key cluster context ' +
    'kubeconfig kuberc log-flush-frequency namespace password profile profile-output request-timeout server ' +
    'tls-server-name token user username v vmodule'
  ).split(' '),
);
const SHORT_FLAGS: Record<string, string> = { s: 'server', n: 'namespace', v: 'v', h: 'help' };
/** One-letter switches that may stand before -s in one word, as in `-As https://…`. */
const SHORT_WORD = /^-[AiRqtw]*([snvh])(.*)$/s;

const OFFLINE_COMMANDS = ['config', 'completion', 'kustomize', 'help', 'options', 'plugin', 'kuberc'];

/** Reads a command line, up to `--`. Gives nothing if the command needs no cluster. */
export function parseCall(args: readonly string[], cwd: string): Call | undefined {
  const { command, flags } = scan(args);
  const isOn = (name: string): boolean => /^(1|t|true)$/i.test(flags.get(name) ?? '');
  const offline =
    command === undefined || OFFLINE_COMMANDS.includes(command) || (command === 'version' && isOn('client'));
  if (offline || isOn('help')) return undefined;

  const text = (name: string): string | undefined => flags.get(name) || undefined;
  const path = (name: string): string | undefined => text(name) && resolve(cwd, text(name) as string);
  // A flag that names a file also displaces the entry's own data.
  const file = (name: string): Fields =>
    path(name) ? { [name]: path(name), [`${name}-data`]: undefined } : {};
  const given = (...names: string[]): Fields =>
    Object.fromEntries(names.filter(text).map((name) => [name, text(name)]));
  const insecure = {
    'insecure-skip-tls-verify': true,
    'certificate-authority': undefined,
    'certificate-authority-data': undefined,
  };
  return {
    kubeconfig: path('kubeconfig'),
    context: text('context'),
    overrides: {
      clusterName: text('cluster'),
      userName: text('user'),
      cluster: {
        ...(text('server') && { 'tls-server-name': undefined }),
        ...given('server', 'tls-server-name'),
        ...(path('certificate-authority') && { 'insecure-skip-tls-verify': false }),
        ...file('certificate-authority'),
        ...(isOn('insecure-skip-tls-verify') && insecure),
      },
      user: {
        ...(text('token') && { tokenFile: undefined }),
        ...given('token', 'username', 'password'),
        ...file('client-certificate'),
        ...file('client-key'),
      },
    },
  };
}

/** The first word that is no flag, and the last value of each flag. */
function scan(args: readonly string[]): { command?: string; flags: Map<string, string> } {
  const flags = new Map<string, string>();
  let command: string | undefined;
  for (let index = 0; index < args.length && args[index] !== '--'; index++) {
    const arg = args[index] as string;
    const [, long, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    const [, letter = '', rest] = SHORT_WORD.exec(arg) ?? [];
    // kubectl takes "_" for "-" in a flag's name.
    const name = long?.replaceAll('_', '-') ?? SHORT_FLAGS[letter];
    const value = long ? attached : rest ? rest.replace(/^=/, '') : undefined;
    if (name) flags.set(name, value ?? (VALUE_FLAGS.has(name) ? (args[++index] ?? '') : 'true'));
    else if (!arg.startsWith('-')) command ??= arg;
  }
  return { command, flags };
}
