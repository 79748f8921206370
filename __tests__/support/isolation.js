import { spawnSync } from 'node:child_process';
import { networkInterfaces } from 'node:os';
import { TOKEN } from './cluster.js';
import { ca } from './pki.js';

/** Whether a process can be given mounts of its own, which some containers and AppArmor profiles forbid. */
export const CAN_ISOLATE = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', '/tmp']).status === 0;

export const HAS_IPV6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');

/** A `wrap` that runs shell commands, such as mounts, in a private namespace, and then the program. */
export function isolated(...commands) {
  const prepare = `(PATH=/usr/bin:/bin:/usr/sbin:/sbin; ${commands.join(' && ')})`;
  // Not sh: dash drops variables with a hyphen in their name, as our inputs have.
  return ['/usr/bin/unshare', '-rm', '/bin/bash', '--norc', '-c', `${prepare} && exec "$@"`, 'sh'];
}

/** The options that make a program run as if in a pod of `cluster`, with a service account. */
export function inPod(scene, { port }) {
  scene.write('run/secrets/kubernetes.io/serviceaccount/token', TOKEN);
  scene.write('run/secrets/kubernetes.io/serviceaccount/ca.crt', ca.cert);
  return {
    wrap: isolated(`mount --bind ${scene.at('run')} /var/run`),
    env: { KUBERNETES_SERVICE_HOST: '127.0.0.1', KUBERNETES_SERVICE_PORT: String(port) },
  };
}

/** A `wrap` in which our test names mean loopback, and no other name is ever sent to a name server. */
export function privateNames(
  scene,
  hosts = scene.write('hosts', '127.0.0.1 localhost api.cluster.test mirror.test\n'),
) {
  const nsswitch = scene.write('nsswitch.conf', 'hosts: files\n');
  return isolated(`mount --bind ${nsswitch} /etc/nsswitch.conf`, `mount --bind ${hosts} /etc/hosts`);
}
