// Before a call is refused for an unknown version, the default kubectl asks the server. ../probing/oidc.test.js has
// the case of an expired token.
import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { official, standIn } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import { DISPATCHERS, dispatching, expectRefusal, QUIET, warned } from '../../support/dispatch.js';
import { answer, freePort, silent } from '../../support/listen.js';
import { EXEC_GROUP, execUser } from '../../support/plugin.js';
import { until } from '../../support/process.js';
import { test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';
const FITTED = { ...QUIET, stdout: expect.stringMatching(/^v1.30.14 apply/) };

const withOfficialDefault = (scene) =>
  scene.mirror({ 'v1.30.14': standIn('v1.30.14'), 'v1.35.2': official('v1.35.2') });

/** A cluster that answers only kubectl. */
const onlyForKubectl = (scene, version, options) =>
  scene.cluster(version, {
    intercept: ({ headers }, response) =>
      !headers['user-agent'].startsWith('kubectl') && answer(response, 503),
    ...options,
  });

test.for(DISPATCHERS)(
  'through %s, one 503 refuses no write, and the answer is remembered',
  async ([, start], { scene }) => {
    await withOfficialDefault(scene);
    const shell = await start(scene);
    const prod = await scene.cluster('v1.30.1', {
      intercept: (_, response) => prod.requests.length === 1 && answer(response, 503),
    });
    scene.kubeconfig({ prod }, HOME_CONFIG);
    expect(await shell('kubectl apply; kubectl apply')).toMatchObject(FITTED);
    expect(prod.requests).toHaveLength(2);
  },
);

test('a plugin that opens the tunnel to its cluster gets to do so', async ({ scene }) => {
  await withOfficialDefault(scene);
  const [shell, port] = [await dispatching(scene), await freePort()];
  const credential = {
    apiVersion: `${EXEC_GROUP}/v1beta1`,
    kind: 'ExecCredential',
    status: { token: TOKEN },
  };
  scene.write(
    'bin/login',
    `#!/bin/sh\n: >asked; until [ -e open ]; do sleep 0.02; done; echo '${JSON.stringify(credential)}'`,
  );
  scene.kubeconfig({ prod: { url: `https://127.0.0.1:${port}`, user: execUser('login') } }, HOME_CONFIG);
  const call = shell('kubectl apply');
  await until(() => existsSync(scene.at('work/asked')) || call.child.exitCode !== null);
  await scene.cluster('v1.30.1', { port });
  scene.write('work/open', '');
  expect(await call).toMatchObject(FITTED);
});

test("kubectl gets the call's cluster flags, and kuberc's defaults for that command alone", async ({
  scene,
}) => {
  await scene.mirror({ 'v1.34.5': standIn('v1.34.5'), 'v1.35.2': official('v1.35.2') });
  const shell = await dispatching(scene, { 'max-skew': 0 });
  const [a, b] = [await onlyForKubectl(scene, 'v1.22.1'), await onlyForKubectl(scene, 'v1.34.1')];
  scene.kubeconfig({ a, b }, HOME_CONFIG);
  const context = (command, name) => ({ command, options: [{ name: 'context', default: name }] });
  scene.write('home/.kube/kuberc', {
    apiVersion: 'kubectl.config.k8s.io/v1beta1',
    kind: 'Preference',
    defaults: [context('delete', 'b'), { command: 'version', options: [{ name: 'cluster', default: 'a' }] }],
  });
  expect(await shell('kubectl delete --as jane')).toMatchObject({
    ...QUIET,
    stdout: 'v1.34.5 delete --as jane\n',
  });
  expect([a.requests, b.requests.at(-1).headers['impersonate-user']]).toEqual([[], 'jane']);
});

test('a read does not wait for kubectl to ask, unless strict would refuse it', async ({ scene }) => {
  await scene.mirror({
    'v1.30.14': standIn('v1.30.14'),
    'v1.35.2': standIn('v1.35.2', { otherwise: 'echo "$1" >>calls' }),
  });
  const shell = await dispatching(scene);
  scene.kubeconfig({ prod: await onlyForKubectl(scene) }, HOME_CONFIG);
  expect(await shell('kubectl get')).toMatchObject(warned('503'));
  expectRefusal(await shell('KUBECTL_SKEW_STRICT=true kubectl get'), /503/);
  expect(readFileSync(scene.at('work/calls'), 'utf8')).toBe('get\nversion\n');
});

test('kubectl is ended at our own time limit', async ({ scene }) => {
  await withOfficialDefault(scene);
  const [shell, firewall] = [await dispatching(scene, { timeout: 1 }), await scene.own(silent('http'))];
  scene.kubeconfig({ prod: firewall }, HOME_CONFIG);
  // By itself, kubectl would wait 32 s.
  expectRefusal(await shell('/usr/bin/timeout 25 kubectl apply'), /timed out/);
});
