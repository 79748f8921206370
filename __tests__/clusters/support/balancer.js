import net from 'node:net';
import { pipeline } from 'node:stream';
import { listen } from '../../support/listen.js';

/**
 * A TCP balancer, which gives each new connection to the server that `choose` names. It serves as a kubeconfig
 * entry with the CA and the user of `entry`.
 */
export async function startBalancer(scene, entry, choose) {
  const server = net.createServer((client) => {
    // Either side may hang up at any time, and that is no fault.
    pipeline(client, net.connect(choose().port, '127.0.0.1'), client, () => {});
  });
  const { url } = await scene.own(listen(server, 'https'));
  return { url, cluster: entry.cluster, user: entry.user };
}

export function roundRobin(scene, servers) {
  let connections = 0;
  return startBalancer(scene, servers[0], () => servers[connections++ % servers.length]);
}
