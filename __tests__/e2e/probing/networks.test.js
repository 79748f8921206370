// Networks that kubectl copes with. The step, a call and the mirror must cope with them too.
import { readFileSync } from 'node:fs';
import net from 'node:net';
import { describe, expect } from 'vitest';
import { officialPath } from '../../support/binaries.js';
import { dispatching, expectRefusal, QUIET } from '../../support/dispatch.js';
import { CAN_ISOLATE, HAS_IPV6, privateNames } from '../../support/isolation.js';
import { listen } from '../../support/listen.js';
import { ca, certificate, otherCa } from '../../support/pki.js';
import { until } from '../../support/process.js';
import { startProxy } from '../../support/proxy.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';

describe.skipIf(!CAN_ISOLATE)(
  'a host whose first address connects slowly, and whose other address fails',
  () => {
    /**
     * Forwards to `port`. The forwarder is stopped and its queue is full, so the first SYN to it is dropped. It goes on
     * once that has happened, and the client's second SYN, a second later, gets through.
     */
    async function farAway(scene, { port }) {
      const forward = `const net = require('node:net');
      net.createServer((socket) => socket.on('error', () => {}).pipe(net.connect(${port}, '127.0.0.1')).pipe(socket))
        .listen({ host: '127.0.0.1', port: 0, backlog: 1 }, function () { console.log(this.address().port); });`;
      const { child, output } = scene.run(['node', '-e', forward]);
      await until(() => output.stdout);
      const own = Number(output.stdout);
      child.kill('SIGSTOP');
      await until(() => /\) T /.test(readFileSync(`/proc/${child.pid}/stat`, 'utf8')));
      const fill = () =>
        new Promise((done) =>
          net
            .connect(own, '127.0.0.1', done)
            .on('error', () => {})
            .unref(),
        );
      await Promise.all([fill(), fill()]);
      const isWaiting = new RegExp(`:${own.toString(16).toUpperCase().padStart(4, '0')} 02 `);
      until(() => isWaiting.test(readFileSync('/proc/net/tcp', 'utf8'))).then(
        () => child.kill('SIGCONT'),
        () => {},
      );
      return own;
    }
    const twoAddresses = (scene, name) => ({
      wrap: privateNames(scene, scene.write('hosts', `127.0.0.1 ${name}\n127.255.0.2 ${name}\n`)),
    });

    test('is reached by the step, by a call and by kubectl', async ({ scene }) => {
      const [shell, prod] = [await dispatching(scene), await scene.cluster('v1.30.1')];
      const options = twoAddresses(scene, 'api.cluster.test');
      const logIn = async () =>
        scene.kubeconfig(
          { prod: { url: `https://api.cluster.test:${await farAway(scene, prod)}` } },
          HOME_CONFIG,
        );
      await logIn();
      expect((await shell(`${officialPath('v1.35.2')} version`, options)).stdout).toContain('v1.30.1');
      await logIn();
      expect(await shell('kubectl get', options)).toMatchObject({ ...QUIET, stdout: 'v1.30.14 get\n' });
      await logIn();
      expectSuccess(await scene.action({}, options), { supported: 'true' });
    });

    test('is reached as a mirror', async ({ scene }) => {
      const port = await farAway(scene, await scene.mirror());
      const inputs = { mirror: `http://mirror.test:${port}/release`, signature: 'skip', version: '1.33.9' };
      const result = await scene.action(inputs, twoAddresses(scene, 'mirror.test'));
      expectSuccess(result, { source: 'download' });
      expect(result.log).not.toMatch(/timed out|refused/);
    });
  },
);

test.skipIf(!CAN_ISOLATE || !HAS_IPV6)(
  'a host is tried at its IPv4 address first, so an IPv6 address that drops packets costs no time',
  async ({ scene }) => {
    const [shell, prod] = [await dispatching(scene), await scene.cluster('v1.30.1')];
    const dead = net
      .createServer((socket) => socket.on('error', () => {}))
      .listen(prod.port, '::1')
      .unref();
    scene.kubeconfig({ prod: { url: `https://api.cluster.test:${prod.port}` } }, HOME_CONFIG);
    const wrap = privateNames(
      scene,
      scene.write('hosts', '::1 api.cluster.test\n127.0.0.1 api.cluster.test\n'),
    );
    const result = await shell('kubectl get --request-timeout=5s', { wrap }).finally(() => dead.close());
    expect(result).toMatchObject({ ...QUIET, stdout: 'v1.30.14 get --request-timeout=5s\n' });
  },
);

describe('behind a firewall that drops large TLS hellos', () => {
  const firewallBefore = (scene, { port }) =>
    scene.own(
      listen(
        net.createServer((socket) =>
          socket.once('data', (hello) => {
            if (hello.readUInt16BE(3) > 1200) return;
            const onward = net.connect(port, '127.0.0.1').on('error', () => {});
            onward.write(hello);
            socket.pipe(onward).pipe(socket);
          }),
        ),
        'https',
      ),
    );

  test.for([
    ['tlsmlkem=0', true],
    ['http2client=0,tlsmlkem=0', true],
    ['tlsmlkem=0,tlsmlkem=1', false],
    ['', false],
  ])('GODEBUG=%s connects, as it does for kubectl: %s', async ([GODEBUG, connects], { scene }) => {
    const mirror = await firewallBefore(scene, await scene.mirror(undefined, { secure: true }));
    const env = { GODEBUG, SSL_CERT_FILE: scene.write('ca.pem', ca.cert) };
    const logIn = async (version) =>
      scene.kubeconfig({ prod: await firewallBefore(scene, await scene.cluster(version)) }, HOME_CONFIG);
    await logIn('v1.35.1');
    const theirs = await scene.run([officialPath('v1.35.2'), 'version', '--request-timeout=3s'], { env });
    expect(theirs.code).toBe(connects ? 0 : 1);

    const inputs = { mirror: mirror.url, context: 'prod', fallback: 'fail' };
    if (!connects) return expectFailure(await scene.action({ ...inputs, timeout: 1 }, { env }), /timed out/);
    const shell = await dispatching(scene, inputs, { env });
    await logIn('v1.30.1');
    expect(await shell('kubectl get', { env })).toMatchObject({ ...QUIET, stdout: 'v1.30.14 get\n' });
  });
});

test.skipIf(!CAN_ISOLATE)(
  "a mirror's failure through a tunnel that leads only to the cluster names the proxy and NO_PROXY",
  async ({ scene }) => {
    const pair = await certificate('cluster', { issuer: otherCa, names: ['kubernetes'] });
    const tunnel = await scene.own(startProxy({ toPort: (await scene.cluster('', { pair })).port }));
    const { port } = await scene.mirror(undefined, { secure: true });
    const inputs = { mirror: `https://mirror.test:${port}` };
    const env = { HTTPS_PROXY: tunnel.url, SSL_CERT_FILE: scene.write('ca.pem', ca.cert) };
    const options = { env, wrap: privateNames(scene) };
    const remedy = new RegExp(`through the proxy ${tunnel.url}.*list the mirror in NO_PROXY`);
    expectFailure(await scene.action(inputs, options), remedy);

    const shell = await dispatching(scene, inputs, { ...options, env: { ...env, NO_PROXY: 'mirror.test' } });
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
    expectRefusal(await shell('kubectl apply', options), remedy);
  },
);
