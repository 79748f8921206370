// This needs port 53 on loopback, which is free only in this suite's own network.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect } from 'vitest';
import { isolated } from '../support/isolation.js';
import { test } from '../support/test.js';

test('names that DNS never answers do not hold up the other clusters', async ({ scene }) => {
  const dns = createSocket('udp4').bind(53, '127.0.0.1');
  await once(dns, 'listening');
  await scene.own({ close: () => dns.close() });
  const files = {
    'resolv.conf': 'nameserver 127.0.0.1\noptions timeout:30\n',
    'nsswitch.conf': 'hosts: files dns\n',
    hosts: '127.0.0.1 api.cluster.test\n',
  };
  const wrap = isolated(
    ...Object.entries(files).map(([name, text]) => `mount --bind ${scene.write(name, text)} /etc/${name}`),
  );

  const silent = Array.from({ length: 8 }, (_, index) => [
    `private-${index}`,
    { url: `https://private-${index}.test` },
  ]);
  const prod = { url: `https://api.cluster.test:${(await scene.cluster()).port}` };
  const kubeconfig = scene.kubeconfig({ ...Object.fromEntries(silent), prod });
  const { outputs } = await scene.action({ kubeconfig, context: '*', timeout: 3 }, { wrap });
  expect(JSON.parse(outputs.matrix).include.filter((row) => row['cluster-version'])).toMatchObject([
    { context: 'prod', 'cluster-version': 'v1.33.5' },
  ]);
});
