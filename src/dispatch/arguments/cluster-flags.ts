import type { Fields } from '../../collections.ts';
import type { Overrides } from '../../kubeconfig/connection.ts';
import { type Host, pathAsOpened } from '../../system/host.ts';
import { isOn, type KubectlCommand } from './kubectl-command.ts';

/** Which cluster a kubectl command line is for. */
export interface ClusterFlags {
  kubeconfig?: string;
  context?: string;
  overrides: Overrides;
  /** A flag changes how requests are made, as --request-timeout does. kubectl then never uses a pod's own cluster. */
  changesRequests: boolean;
}

const MS_BY_UNIT: Record<string, number> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
};

export function clusterFlagsOf(line: KubectlCommand, host: Host): ClusterFlags {
  // A plugin's --server may name any host, and our probe must not send the cluster's credentials there. So for a
  // command that we do not know, only two flags count.
  const counts = (name: string): boolean => !line.isUnknown || ['kubeconfig', 'context'].includes(name);
  const text = (name: string): string | undefined =>
    (counts(name) && line.globalFlags.get(name)) || undefined;
  const path = (name: string): string | undefined => text(name) && pathAsOpened(text(name) as string, host);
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
        ...(isOn(text('insecure-skip-tls-verify')) && insecure),
      },
      user: {
        ...(text('token') && { tokenFile: undefined }),
        ...given('token', 'username', 'password'),
        ...file('client-certificate'),
        ...file('client-key'),
      },
    },
    changesRequests: Boolean(
      text('as') ||
        isOn(text('disable-compression')) ||
        /[1-9]/.test(line.globalFlags.get('request-timeout') ?? ''),
    ),
  };
}

/** The value of --request-timeout, which is whole seconds or a duration of Go's, such as 1m30s. Zero means no limit. */
export function requestTimeoutMs({ globalFlags }: KubectlCommand): number | undefined {
  const text = globalFlags.get('request-timeout')?.replace(/^\+/, '').replace(/^\d+$/, '$&s') ?? '';
  const parts = [...text.matchAll(/([\d.]+)(ns|us|µs|ms|s|m|h)/gy)];
  return (
    parts.reduce((ms, [, number, unit = '']) => ms + Number(number) * (MS_BY_UNIT[unit] ?? 0), 0) || undefined
  );
}
