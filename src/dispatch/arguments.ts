import { resolve } from 'node:path';
import type { Fields } from '../collections.ts';
import type { Overrides } from '../kubeconfig/connection.ts';
import type { Kuberc } from '../kubeconfig/kuberc.ts';
import { readCommandLine } from './command-line.ts';

/** Which cluster a kubectl command line is for. */
export interface ClusterFlags {
  kubeconfig?: string;
  context?: string;
  overrides: Overrides;
}

const OFFLINE_COMMANDS = ['config', 'completion', 'kustomize', 'help', 'options', 'plugin', 'kuberc'];

/** Their --user is a subject of the binding. */
const WITH_OWN_USER = ['create rolebinding', 'create clusterrolebinding', 'set subject'];

/** Gives nothing if the command needs no cluster. */
export function parseArguments(
  args: readonly string[],
  cwd: string,
  kuberc?: Kuberc,
): ClusterFlags | undefined {
  const line = readCommandLine(args, kuberc);
  if (!line) return undefined;
  const { command, isPlugin, flags } = line;
  const [name = ''] = command;
  const isOn = (flag: string): boolean => /^(1|t|true)$/i.test(flags.get(flag) ?? '');
  if (OFFLINE_COMMANDS.includes(name) || (name === 'version' && isOn('client')) || isOn('help')) {
    return undefined;
  }

  if (WITH_OWN_USER.includes(command.join(' '))) flags.delete('user');
  // A plugin's --server may be anything, and must not be sent the cluster's credentials.
  for (const flag of isPlugin ? flags.keys() : []) {
    if (!['kubeconfig', 'context'].includes(flag)) flags.delete(flag);
  }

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
        ...given('server', 'tls-server-name', 'proxy-url'),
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

/** The value of --kuberc, which kubectl looks for before it knows the command. */
export function kubercFlag(args: readonly string[]): string | undefined {
  const at = args.findIndex((arg) => /^--(kuberc(=.*)?)?$/s.test(arg));
  return args[at] === '--kuberc' ? args[at + 1] : args[at]?.slice('--kuberc='.length);
}
