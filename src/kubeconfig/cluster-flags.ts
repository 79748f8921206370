// The flags by which a kubectl command chooses its cluster and its credentials.
import type { Fields } from '../collections.ts';
import { isOn } from '../text.ts';
import type { Overrides } from './connection.ts';

export const FILE_FLAGS = [
  'kubeconfig',
  'certificate-authority',
  'client-certificate',
  'client-key',
] as const;

// biome-ignore format: a list
export const CLUSTER_FLAGS = [
  ...FILE_FLAGS, 'context', 'cluster', 'user', 'server', 'tls-server-name', 'insecure-skip-tls-verify', 'proxy-url',
  'token', 'username', 'password', 'as', 'as-group', 'as-uid', 'disable-compression', 'request-timeout',
] as const;

/** By name: the value of each flag that is given and is not empty. Paths are absolute. */
export type ClusterFlags = Partial<Record<(typeof CLUSTER_FLAGS)[number], string>>;

export function overridesOf(flags: ClusterFlags): Overrides {
  const given = (...names: (keyof ClusterFlags)[]): Fields =>
    Object.fromEntries(names.filter((name) => flags[name]).map((name) => [name, flags[name]]));
  // A flag such as --client-key also overrides the kubeconfig's client-key-data.
  const file = (name: keyof ClusterFlags): Fields =>
    flags[name] ? { [name]: flags[name], [`${name}-data`]: undefined } : {};
  const insecure = {
    'insecure-skip-tls-verify': true,
    'certificate-authority': undefined,
    'certificate-authority-data': undefined,
  };
  return {
    clusterName: flags.cluster,
    userName: flags.user,
    cluster: {
      ...(flags.server && { 'tls-server-name': undefined }),
      ...given('server', 'tls-server-name', 'proxy-url'),
      ...(flags['certificate-authority'] && { 'insecure-skip-tls-verify': false }),
      ...file('certificate-authority'),
      ...(isOn(flags['insecure-skip-tls-verify']) && insecure),
    },
    user: {
      ...(flags.token && { tokenFile: undefined }),
      ...given('token', 'username', 'password'),
      ...file('client-certificate'),
      ...file('client-key'),
    },
  };
}

/** Whether a flag changes how requests are made. kubectl then never uses a pod's own cluster. */
export function changesRequests(flags: ClusterFlags): boolean {
  return (
    Boolean(flags.as) || isOn(flags['disable-compression']) || /[1-9]/.test(flags['request-timeout'] ?? '')
  );
}
