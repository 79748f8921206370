import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { CAN_ISOLATE, privateNames } from '../../support/isolation.js';
import { answer } from '../../support/listen.js';
import { base64, otherCa } from '../../support/pki.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { startProxy } from '../../support/proxy.js';
import { lacks, microsocks, tinyproxy } from '../../support/services.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const FOUND = { 'cluster-version': 'v1.33.5', supported: 'true' };
/** Longer than a test may take, so that to end at all is to have not waited it out. */
const LONG = 3600;

/** A cluster that answers with `fault` until it is mended. */
const faulty = (fault, user) => async (scene) => {
  let isUp = false;
  const cluster = await scene.cluster('v1.33.5', {
    intercept: (_, response) => !isUp && (fault(response) || true),
  });
  const mend = () => {
    isUp = true;
  };
  return { ...cluster, user, mend };
};
const status = (code, user) => faulty((response) => answer(response, code), user);

async function closed(scene) {
  const cluster = await scene.cluster();
  await once(cluster.server.close(), 'close');
  return { ...cluster, mend: () => cluster.server.listen(cluster.port, '127.0.0.1') };
}

async function unnamed(scene) {
  const { url } = await scene.cluster();
  const hosts = scene.write('hosts', '127.0.0.1 localhost\n');
  return {
    url: url.replace('127.0.0.1', 'api.cluster.test'),
    wrap: privateNames(scene, hosts),
    mend: () => appendFileSync(hosts, '127.0.0.1 api.cluster.test\n'),
  };
}

/** A `started` that calls `act` once an ordinary line of the log, which is the progress, matches. */
const onProgress =
  (pattern, act) =>
  ({ child, output }) => {
    child.stdout.on('data', function look() {
      if (!output.stdout.split('\n').some((line) => !line.startsWith('::') && pattern.test(line))) return;
      child.stdout.off('data', look);
      act();
    });
  };

describe('wait', () => {
  test.for([
    ['an unknown name', unnamed, /not found/],
    ['a refused connection', closed, /refused/],
    ['a cut connection', faulty((response) => response.socket.destroy()), /\bcut\b|reset|timed out/],
    [
      'a cut reply',
      faulty((response) => response.write('{', () => response.destroy())),
      /\bcut\b|reset|timed out/,
    ],
    ['a time-out', faulty(() => {}), /timed out/],
    ...[500, 502, 503, 401, 403].map((code) => [code, status(code), new RegExp(`\\b${code}\\b`)]),
    ["403 for a plugin's user", status(403, execUser('login')), /\b403\b/],
  ])('outlasts %s, and says so meanwhile', async ([, start, cause], { scene, skip }) => {
    skip(start === unnamed && !CAN_ISOLATE, 'needs names');
    writePlugin(scene, 'bin/login');
    const prod = await start(scene);
    const inputs = { kubeconfig: scene.kubeconfig({ prod }), wait: 60, timeout: 1, fallback: 'fail' };
    expectSuccess(
      await scene.action(inputs, { wrap: prod.wrap, started: onProgress(cause, prod.mend) }),
      FOUND,
    );
  });

  test.for([
    ['microsocks', 'socks5', microsocks],
    ['tinyproxy', 'http', tinyproxy],
    ['a proxy that answers 502', 'http', (scene) => scene.own(startProxy())],
  ])(
    'outlasts a refusal behind %s, and does not blame the proxy',
    async ([name, scheme, start], { scene, skip }) => {
      skip(!name.includes(' ') && lacks(name));
      const [prod, { port }] = await Promise.all([closed(scene), start(scene)]);
      const kubeconfig = scene.kubeconfig({
        prod: { ...prod, cluster: { 'proxy-url': `${scheme}://127.0.0.1:${port}` } },
      });
      const failed = await scene.action({ kubeconfig, fallback: 'fail' });
      expectFailure(failed, /cannot be reached through the proxy.*cluster is running/);
      const started = onProgress(/Waiting/, prod.mend);
      expectSuccess(await scene.action({ kubeconfig, wait: 60, fallback: 'fail' }, { started }), FOUND);
    },
  );

  test.for(['matrix', 'fail'])(
    'reports the last cause when it is over, under fallback: %s',
    async (fallback, { scene }) => {
      const prod = await scene.cluster('', {
        intercept: (_, response) => answer(response, prod.requests.length === 1 ? 503 : 403),
      });
      const result = await scene.action({ kubeconfig: scene.kubeconfig({ prod }), wait: 3, fallback });
      if (fallback === 'fail') expectFailure(result, /\b403\b/);
      else expectSuccess(result, { 'kubectl-version': 'v1.34.5', supported: 'unknown' }, /\b403\b/);
    },
  );

  test('does not ask again a cluster that has answered', async ({ scene }) => {
    const [up, late] = await Promise.all([scene.cluster(), status(503)(scene)]);
    const inputs = { kubeconfig: scene.kubeconfig({ up, late }), context: '*', wait: LONG };
    expectSuccess(await scene.action(inputs, { started: onProgress(/\b503\b/, late.mend) }), FOUND);
    expect(up.requests).toHaveLength(1);
  });

  test('is also a flag', async ({ scene }) => {
    const prod = await scene.cluster('v1.33.5', {
      intercept: (_, response) => prod.requests.length === 1 && answer(response, 403),
    });
    const { code, stdout } = await scene.cli([
      'install',
      '--wait',
      '60',
      '--kubeconfig',
      scene.kubeconfig({ prod }),
    ]);
    expect([code, stdout]).toEqual([0, expect.stringContaining('1.33.9')]);
  });

  test.for([{}, { wait: 0 }, { wait: '' }])('is off with %j', async (inputs, { scene }) => {
    const prod = await status(503)(scene);
    const result = await scene.action({ kubeconfig: scene.kubeconfig({ prod }), ...inputs });
    expectSuccess(result, { supported: 'unknown' }, /\b503\b/);
    expect(prod.requests).toHaveLength(1);
  });

  test.for([
    ['an unknown context', { inputs: { context: 'qa' } }, /"qa"/],
    ['a missing token file', { user: { tokenFile: 'gone' } }, /gone/],
    ['a redacted token', { user: { token: 'REDACTED' } }, /--raw/],
    ['a missing plugin', { user: execUser('absent') }, /absent/],
    ['a forbidden plugin', { user: execUser('cat'), env: { KUBERC: 'deny' } }, /kuberc/],
    ['another CA', { cluster: { 'certificate-authority-data': base64(otherCa.cert) } }, /certificate/],
    ['another name', { cluster: { 'tls-server-name': 'other.test' } }, /certificate/],
    ['a wrong path', { path: '/other' }, /\b404\b/],
    ...['-1', '2m', 'true'].map((wait) => [`a wait of ${wait}`, { inputs: { wait } }, /wait/]),
  ])(
    'does not hold up the failure for %s',
    async ([, { inputs, env, path = '', ...entry }, cause], { scene }) => {
      scene.write('work/deny', {
        apiVersion: 'kubectl.config.k8s.io/v1beta1',
        kind: 'Preference',
        credentialPluginPolicy: 'DenyAll',
      });
      const kubeconfig = scene.kubeconfig({ prod: { url: (await scene.cluster()).url + path, ...entry } });
      expectFailure(
        await scene.action({ kubeconfig, wait: LONG, fallback: 'fail', ...inputs }, { env }),
        cause,
      );
    },
  );
});
