import { symlinkSync } from 'node:fs';
import net from 'node:net';
import { describe, expect } from 'vitest';
import { officialPath, standIn } from '../../support/binaries.js';
import { AUTH, versionReply } from '../../support/cluster.js';
import { answer, listen } from '../../support/listen.js';
import { ca, clientPair } from '../../support/pki.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { until } from '../../support/process.js';
import { mintSigstore } from '../../support/signing.js';
import { expectSuccess, test } from '../../support/test.js';

function connectionsTo({ server }) {
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket));
  return sockets;
}

/** A kubeconfig whose cluster answers only once `ready` holds. */
async function answeringWhen(scene, ready) {
  const reply = JSON.stringify(versionReply('v1.33.5'));
  return scene.kubeconfig({
    prod: await scene.cluster('', {
      intercept: (_, response) => until(ready).then(() => answer(response, 200, reply)),
    }),
  });
}

describe('during the probe', () => {
  const trusting = (scene) => ({ env: { NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) } });

  test('the kubectl on PATH is asked, once', async ({ scene }) => {
    const mark = `#!/bin/sh\n# pkg/cmd/portforward\n: > ${scene.at('home/ran')}$$\n`;
    scene.write('bin/kubectl', mark + standIn('v1.33.2'));
    const kubeconfig = await answeringWhen(scene, () => scene.files('home').length > 0);
    expectSuccess(await scene.action({ kubeconfig }), { 'kubectl-version': 'v1.33.2', source: 'system' });
    expect(scene.files('home')).toHaveLength(1);
  });

  test('the mirror gets no connection that the run does not need', async ({ scene }) => {
    symlinkSync(officialPath('v1.33.9'), scene.at('bin/kubectl'));
    const sockets = connectionsTo(await scene.mirror(undefined, { secure: true }));
    const kubeconfig = scene.kubeconfig({ prod: await scene.cluster() });
    expectSuccess(await scene.action({ kubeconfig }, trusting(scene)), { source: 'system' });
    expect(sockets).toEqual([]);
  });
});

test('the binary is asked for on the connection that is open already', async ({ scene }) => {
  const ports = new Map();
  const intercept = ({ url, socket }) => void ports.set(url.split('/').at(-1), socket.remotePort);
  await scene.mirror(undefined, { intercept });
  expectSuccess(await scene.action({ 'cluster-version': '1.33' }), { source: 'download' });
  expect(ports.get('kubectl')).toEqual(expect.any(Number));
  expect(ports.get('kubectl')).toBe(ports.get('stable-1.33.txt'));
});

test.for([
  ['token', undefined, 1],
  ['certificate', { clientCertificateData: clientPair.cert, clientKeyData: clientPair.key }, 2],
])("a plugin's %s is sent, case %#", async ([kind, status, connections], { scene }) => {
  writePlugin(scene, 'bin/login', { status });
  const cluster = await scene.cluster('v1.33.5', { auth: AUTH[kind] });
  const sockets = connectionsTo(cluster);
  expectSuccess(
    await scene.action({ kubeconfig: scene.kubeconfig({ prod: { ...cluster, user: execUser('login') } }) }),
    { supported: 'true' },
  );
  expect(sockets).toHaveLength(connections);
});

test('after a slow plugin, no connection from before it is used', async ({ scene }) => {
  const servers = await Promise.all([scene.cluster(), scene.mirror(undefined, { secure: true })]);
  // Like a firewall, these forget a connection after two seconds, and say nothing.
  for (const { server } of servers) {
    server.on('secureConnection', (socket) => setTimeout(() => socket.cork(), 2000).unref());
  }
  writePlugin(scene, 'bin/login');
  const user = execUser('sh', { args: ['-c', 'sleep 2.5; exec login'] });
  const inputs = { kubeconfig: scene.kubeconfig({ prod: { ...servers[0], user } }), 'download-timeout': 15 };
  const env = { NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) };
  expectSuccess(await scene.action(inputs, { env }), { 'kubectl-version': 'v1.33.9', supported: 'true' });
});

test('a mirror that serves one connection at a time gives a signed install', async ({ scene }) => {
  const [sigstore, mirror] = await Promise.all([mintSigstore(), scene.mirror(['v1.33.9'], { secure: true })]);
  await sigstore.signMirror(mirror.files);
  mirror.server.keepAliveTimeout = 60_000;
  let turn = Promise.resolve();
  const relay = net.createServer((near) => {
    const closed = new Promise((resolve) => near.on('close', resolve));
    turn = turn.then(async () => {
      const far = net.connect(mirror.port, '127.0.0.1').on('error', () => {});
      near.pipe(far).pipe(near);
      await closed;
      far.destroy();
    });
  });
  const { url } = await scene.own(listen(relay, 'https'));
  const env = {
    NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert),
    KUBECTL_SKEW_TRUSTED_ROOT: scene.write('root.json', sigstore.trustedRoot),
  };
  const inputs = {
    kubeconfig: scene.kubeconfig({ prod: await scene.cluster() }),
    mirror: url,
    signature: 'require',
    'download-timeout': 15,
  };
  expectSuccess(await scene.action(inputs, { env }), { 'kubectl-version': 'v1.33.9', verified: 'signature' });
});
