import { execFileSync } from 'node:child_process';
import net from 'node:net';
import { describe, expect } from 'vitest';
import { AUTH, TOKEN, versionReply } from '../../support/cluster.js';
import { CAN_ISOLATE, isolated, privateNames } from '../../support/isolation.js';
import { answer, freePort, listen, silent } from '../../support/listen.js';
import { base64, ca, certificate, otherCa } from '../../support/pki.js';
import { startProxy } from '../../support/proxy.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const VERSION = JSON.stringify(versionReply('v1.33.5'));
const answering = (intercept, options) => (scene) =>
  scene.cluster('', { intercept: (...both) => intercept(...both) || true, ...options });
const withCertificate = (options) => async (scene) =>
  scene.cluster('', { pair: await certificate('server', { issuer: ca, ...options }) });
const behind = (start, scheme) => async (scene) => ({
  ...(await scene.cluster()),
  cluster: { 'proxy-url': `${scheme}://127.0.0.1:${(await scene.own(start())).port}` },
});

function probe(scene, entry, inputs, options) {
  return scene.action(
    { kubeconfig: scene.kubeconfig({ prod: entry }), fallback: 'fail', ...inputs },
    options,
  );
}

describe('an error names the context, the cause and the remedy', () => {
  test.for([
    [
      'refused',
      async () => ({ url: `https://127.0.0.1:${await freePort()}` }),
      /connection was refused\..* Check that the cluster is running/,
    ],
    [
      'untrusted',
      withCertificate({ issuer: otherCa, names: ['127.0.0.1'] }),
      /not trusted\. .*certificate-authority-data/,
    ],
    [
      'wrong name',
      withCertificate({ names: ['other.test'] }),
      /wrong name: it is for DNS:other.test.*tls-server-name/,
    ],
    ['expired', withCertificate({ names: ['127.0.0.1'], expired: true }), /has expired\..* Renew/],
    ['401', answering((_, response) => answer(response, 401, VERSION)), /401 Unauthorized\. .*renew them/],
    ['403', answering((_, response) => answer(response, 403, VERSION)), /403 Forbidden\..* Allow this user/],
    [
      'a retired auth-provider',
      async (scene) => ({ ...(await scene.cluster()), user: { 'auth-provider': { name: 'gcp' } } }),
      /401.*dropped in 1.26/,
    ],
    [
      'a proxy that does not speak TLS',
      behind(startProxy, 'https'),
      /does not speak TLS, at or behind the proxy https:/,
    ],
    [
      'a login page',
      answering((_, response) => answer(response, 200, '<html>v1.33.5</html>')),
      /not a version, but a page/,
    ],
    ['a huge reply', answering((_, response) => response.write(' '.repeat(2 ** 21))), /limit of 1 MiB/],
    [
      'endless redirects',
      answering((_, response) => answer(response, 302, '', { location: '/version' })),
      /limit of 10 redirects/,
    ],
    [
      'no TLS',
      async (scene) => ({ url: (await scene.cluster('', { plain: true })).url.replace('http', 'https') }),
      /does not speak TLS/,
    ],
    [
      'no scheme',
      answering((_, response) => answer(response, 400), { plain: true }),
      /start the server with https:/,
    ],
    [
      'a proxy that wants a login',
      behind(() => startProxy({ login: 'a:b' }), 'http'),
      /proxy .* answered 407.*proxy-url/,
    ],
  ])('%s', async ([, start, pattern], { scene }) => {
    expectFailure(
      await probe(scene, await start(scene)),
      /^Cannot read the version of context "prod" \(http/,
      pattern,
    );
  });

  test.skipIf(!CAN_ISOLATE)('name not found', async ({ scene }) => {
    const result = await probe(scene, { url: 'https://unknown.test' }, {}, { wrap: privateNames(scene) });
    expectFailure(result, /context "prod".*host name was not found\..* Check the server's name/);
  });
});

// Each of these would hang for ever, so that the process ends at all shows the deadline.
describe('timeout ends the probe, and the process', () => {
  const halfHandshake = () =>
    listen(
      net.createServer((socket) => socket.write(Buffer.from([22, 3, 3, 1, 0, 2]))),
      'https',
    );
  test.for([
    ['a silent server', answering(() => {})],
    ['a silent port', (scene) => scene.own(silent())],
    ['a stalled handshake', (scene) => scene.own(halfHandshake())],
    ['a silent http proxy', behind(silent, 'http')],
    ['a silent https proxy', behind(silent, 'https')],
    ['a silent socks proxy', behind(silent, 'socks5')],
    [
      'a trickle',
      answering((_, response) => {
        const timer = setInterval(() => response.write(' '), 50);
        response.on('close', () => clearInterval(timer)).write(VERSION);
      }),
    ],
  ])('%s', async ([, start], { scene }) => {
    expectFailure(
      await probe(scene, await start(scene), { timeout: 1 }),
      /timed out.* in 1 s(, at or behind the proxy \S+)?\. .* If the cluster is private/,
    );
  });

  test.skipIf(!CAN_ISOLATE)('a name look-up that never returns', async ({ scene }) => {
    execFileSync('mkfifo', [scene.at('hosts')]);
    const wrap = privateNames(scene, scene.at('hosts'));
    const entry = { url: 'https://unknown.test' };
    expectFailure(await probe(scene, entry, { timeout: 1 }, { wrap }), /timed out/);
    expectSuccess(
      await probe(scene, entry, { timeout: 1, fallback: 'matrix' }, { wrap }),
      { supported: 'unknown' },
      /timed out/,
    );
  });

  test('a reply that is cut is never read as a version', async ({ scene }) => {
    const cluster = await answering((_, response) => {
      response
        .writeHead(200, { 'content-length': VERSION.length + 1 })
        .write(VERSION, () => response.destroy());
    })(scene);
    expectFailure(await probe(scene, cluster, { timeout: 1 }), /cut before the reply was complete/);
  });

  test('a wait that would pass it is not begun', async ({ scene }) => {
    const cluster = await answering((_, response) => answer(response, 429, '', { 'retry-after': '3600' }))(
      scene,
    );
    expectFailure(await probe(scene, cluster), /429/);
    expect(cluster.requests).toHaveLength(1);
  });
});

test('a redirect to another origin carries neither token nor certificate', async ({ scene }) => {
  const target = await scene.cluster('v1.33.5', { auth: AUTH.anyone });
  const { url } = await answering((_, response) =>
    answer(response, 302, '', { location: `${target.url}/version` }),
  )(scene);
  const { cert, key } = await certificate('admin', { issuer: ca });
  const user = { token: TOKEN, 'client-certificate-data': base64(cert), 'client-key-data': base64(key) };
  expectSuccess(await probe(scene, { url, user }), { 'cluster-version': 'v1.33.5' });
  expect(target.requests.map(({ headers, certified }) => [headers.authorization, certified])).toEqual([
    [undefined, false],
  ]);
});

test.skipIf(!CAN_ISOLATE)('in-cluster uses the service account', async ({ scene }) => {
  const { port } = await scene.cluster();
  scene.write('account/ca.crt', ca.cert);
  scene.write('account/token', TOKEN);
  const folder = '/var/run/secrets/kubernetes.io';
  const wrap = isolated(
    'mount -t tmpfs none /var/run',
    `mkdir -p ${folder}`,
    `cp -r ${scene.at('account')} ${folder}/serviceaccount`,
  );
  const env = { KUBERNETES_SERVICE_HOST: '127.0.0.1', KUBERNETES_SERVICE_PORT: port };
  expectSuccess(await scene.action({ kubeconfig: 'In-Cluster' }, { env, wrap }), {
    'cluster-version': 'v1.33.5',
  });
  expectSuccess(await scene.action({}, { env, wrap }), { 'cluster-version': '' });
});

test('a 403 for a user who impersonates names the impersonation', async ({ scene }) => {
  const cluster = await scene.cluster('', { intercept: (_, response) => answer(response, 403) });
  const kubeconfig = scene.kubeconfig({ prod: { ...cluster, user: { token: TOKEN, as: 'admin' } } });
  const result = await scene.action({ kubeconfig, fallback: 'fail' });
  expectFailure(result, /impersonates "admin"/);
  expect(result.log).not.toContain('public-info-viewer');
});
