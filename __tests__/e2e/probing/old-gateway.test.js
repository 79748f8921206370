// Servers behind a TLS 1.2 gateway that has no secure renegotiation.
import { expect } from 'vitest';
import { officialPath } from '../../support/binaries.js';
import { startOldGateway } from '../../support/old-gateway.js';
import { ca } from '../../support/pki.js';
import { startProxy } from '../../support/proxy.js';
import { expectSuccess, test } from '../../support/test.js';

const behindGateway = async (scene, server) => scene.own(startOldGateway(await server));

test.for(['directly', 'through a proxy', 'through a proxy behind such a gateway'])(
  'a cluster is reached %s, as kubectl reaches it',
  async (way, { scene }) => {
    const { url } = await behindGateway(scene, scene.cluster('v1.33.5', { plain: true }));
    const plainProxy = await scene.own(startProxy());
    const proxy = way.endsWith('gateway') ? await behindGateway(scene, plainProxy) : plainProxy;
    const cluster = way === 'directly' ? {} : { 'proxy-url': proxy.url };
    scene.kubeconfig({ prod: { url, cluster } }, 'home/.kube/config');
    expect((await scene.run([officialPath('v1.33.9'), 'version'])).stdout).toContain(
      'Server Version: v1.33.5',
    );
    expectSuccess(await scene.action(), { 'cluster-version': 'v1.33.5' });
  },
);

test('a mirror is reached', async ({ scene }) => {
  const { url } = await behindGateway(scene, scene.mirror());
  const env = { NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) };
  expectSuccess(await scene.action({ mirror: url, version: '1.33' }, { env }), { source: 'download' });
});
