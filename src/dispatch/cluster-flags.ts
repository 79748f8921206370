import { resolve } from 'node:path';
import type { Fields } from '../collections.ts';
import type { Overrides } from '../kubeconfig/connection.ts';
import { isSwitchOn, type KubectlCommand } from './kubectl-command.ts';

/** Which cluster a kubectl command line is for. */
export interface ClusterFlags {
  kubeconfig?: string;
  context?: string;
  overrides: Overrides;
}

/** In these commands, --user names a subject of the binding, and not a user of the kubeconfig. */
const WITH_OWN_USER = ['create rolebinding', 'create clusterrolebinding', 'set subject'];

export function clusterFlagsOf(line: KubectlCommand, cwd: string): ClusterFlags {
  const { command, isPlugin } = line;
  const flags = new Map(line.flags);
  if (WITH_OWN_USER.includes(command.join(' '))) flags.delete('user');
  // A plugin's --server may name any host, and our probe must not send the cluster's credentials there. So ignore a
  // plugin's other flags.
  for (const flag of isPlugin ? flags.keys() : []) {
    if (!['kubeconfig', 'context'].includes(flag)) flags.delete(flag);
  }

  const text = (name: string): string | undefined => flags.get(name) || undefined;
  const path = (name: string): string | undefined => text(name) && resolve(cwd, text(name) as string);
  // A flag such as --client-key also overrides the kubeconfig's client-key-data.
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
        ...(!isPlugin && isSwitchOn(line, 'insecure-skip-tls-verify') && insecure),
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
