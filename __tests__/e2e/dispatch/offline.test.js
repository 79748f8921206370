// A kubectl that follows the context, while its cluster or its mirror is out of reach.
import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { versionReply } from '../../support/cluster.js';
import { age, DISPATCHERS, expectRefusal, linked, QUIET, warned } from '../../support/dispatch.js';
import { answer, freePort, silent } from '../../support/listen.js';
import { mirrorFiles } from '../../support/mirror.js';
import { STORED } from '../../support/paths.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { startProxy } from '../../support/proxy.js';
import { test } from '../../support/test.js';

const DAY_MS = 86_400_000;

/** The current cluster. With no `version`, it never answers. */
async function clusterOf(scene) {
  const cluster = await scene.cluster('', {
    intercept: (_, response) =>
      !cluster.version ||
      setTimeout(answer, cluster.delayMs, response, 200, JSON.stringify(versionReply(cluster.version))),
  });
  scene.kubeconfig({ prod: cluster, other: await scene.cluster('v1.22.1') }, 'home/.kube/config');
  return Object.assign(cluster, { version: 'v1.30.1' });
}

describe.for(DISPATCHERS)('through %s', ([, start]) => {
  test('completion and plugins never probe or download, and get the last known kubectl', async ({
    scene,
  }) => {
    const mirror = await scene.mirror();
    const shell = await start(scene);
    const cluster = await clusterOf(scene);
    for (const name of ['ctx', 'view_secret-all', 'create-foo'])
      scene.write(`bin/kubectl-${name}`, '#!/bin/sh\n');
    const calls = ["__complete get pods ''", '__completeNoDesc ge', 'ctx', 'view-secret all x', 'create foo'];
    async function expectQuick(version, script = calls.map((call) => `kubectl ${call}`).join('; ')) {
      const requests = () => cluster.requests.length + mirror.requests.length;
      const before = requests();
      const { stdout, stderr } = await shell(script);
      expect([new Set(stdout.match(/^\S+/gm)), stderr, requests()]).toEqual([new Set([version]), '', before]);
    }

    await expectQuick('v1.35.2');
    expect((await shell('kubectl get')).stdout).toBe('v1.30.14 get\n');
    age(shell, 30 * DAY_MS);
    await shell('kubectl --context other get');
    await expectQuick('v1.30.14');
    await expectQuick('v1.22.17', "kubectl __complete get --context other ''");
    await shell('kubectl not-on-path');
    expect(cluster.requests).toHaveLength(2);
  });

  test('a read whose probe fails goes by the last known version, and an upgrade is still noticed', async ({
    scene,
  }) => {
    const shell = await start(scene);
    const cluster = await clusterOf(scene);
    await shell('kubectl get');
    age(shell, 300_000);
    await cluster.close();
    const firewall = await scene.own(silent('https', cluster.port));
    expect(await shell('kubectl get --request-timeout 1; kubectl get --request-timeout 1')).toMatchObject({
      ...warned(/in 1 s.*last known version, v1.30.1/),
      stdout: 'v1.30.14 get --request-timeout 1\n'.repeat(2),
    });
    await firewall.close();
    await scene.cluster('v1.33.1', { port: cluster.port });
    age(shell, 30_000);
    expect(await shell('kubectl get')).toMatchObject({ stdout: 'v1.33.9 get\n', ...QUIET });
  });
});

test('a last known version that an earlier release stored is still read', async ({ scene }) => {
  const shell = await linked(scene);
  const stored = join(STORED, 'last-known-format-1');
  cpSync(join(stored, 'kubectl-skew-memory'), shell.memory, { recursive: true });
  age(shell, 30 * DAY_MS);
  // The file's name depends on the server's URL and CA, so the kubeconfig is stored too. This proxy refuses the
  // probe, so that the URL is never contacted.
  const proxy = await scene.own(startProxy({ login: 'not:given' }));
  const env = { KUBECONFIG: join(stored, 'kubeconfig'), HTTPS_PROXY: proxy.url };
  expect(await shell('kubectl get', { env })).toMatchObject({
    stdout: 'v1.30.14 get\n',
    stderr: expect.stringContaining('last known version, v1.30.1'),
  });
});

test('the call after a failed login tries again at once', async ({ scene }) => {
  const shell = await linked(scene);
  scene.kubeconfig(
    { prod: { ...(await scene.cluster('v1.30.1')), user: execUser('login') } },
    'home/.kube/config',
  );
  expect((await shell('kubectl get')).stdout).toBe('v1.35.2 get\n');
  writePlugin(scene, 'bin/login', { status: { token: 'an-expired-token' } });
  expect((await shell('kubectl get')).stderr).toContain('401');
  writePlugin(scene, 'bin/login');
  expect(await shell('kubectl get')).toMatchObject({ stdout: 'v1.30.14 get\n', stderr: '' });
});

test.for(DISPATCHERS)(
  '%s notices an upgrade after which the server takes 3 s to answer',
  async ([, start], { scene }) => {
    const shell = await start(scene);
    const cluster = await clusterOf(scene);
    await shell('kubectl get');
    age(shell, 300_000);
    Object.assign(cluster, { version: 'v1.33.1', delayMs: 3000 });
    expect(await shell('kubectl get')).toMatchObject({ stdout: 'v1.33.9 get\n', ...QUIET });
  },
);

test('with no kubectl at all, a plugin says how to get one, and completion says nothing', async ({
  scene,
}) => {
  const mirror = await scene.mirror();
  scene.write('bin/kubectl-ctx', '#!/bin/sh\n');
  expect((await scene.cli(['kubectl', 'ctx'])).stderr).toMatch(/no kubectl.*"kubectl version --client"/);
  expect(await scene.cli(['kubectl', '__complete', ''])).toMatchObject({ stdout: '', stderr: '' });
  expect(mirror.requests).toEqual([]);
});

test('a directory mirror that is not mounted matters only when something is needed from it', async ({
  scene,
}) => {
  for (const [path, content] of mirrorFiles()) scene.write(`share${path}`, content);
  await clusterOf(scene);
  const run = (...args) => scene.cli(args, { env: { KUBECTL_SKEW_MIRROR: scene.at('share') } });
  await run('install');
  renameSync(scene.at('share'), scene.at('elsewhere'));
  expect(await run('kubectl', 'get')).toMatchObject({ code: 0, stdout: 'v1.30.14 get\n', stderr: '' });
  for (const command of ['install', 'list']) {
    expect(await run(command)).toMatchObject({ code: 0, stderr: expect.not.stringContaining('warning') });
  }
  expect(await run('install', '1.33')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/is not a directory.*Mount it/),
  });
});

describe('a remedy names only what its front end takes', () => {
  const down = async (scene) =>
    scene.kubeconfig({ down: { url: `https://127.0.0.1:${await freePort()}` } }, 'home/.kube/config');

  test.for(DISPATCHERS)('%s has no wait and no earlier step', async ([, start], { scene }) => {
    const shell = await start(scene);
    await down(scene);
    const refused = await shell('kubectl apply');
    expectRefusal(refused, /may not fit/);
    scene.kubeconfig({ prod: { ...(await scene.cluster()), user: execUser('gone') } }, 'home/.kube/config');
    const stderr = refused.stderr + (await shell('kubectl apply')).stderr;
    expect(stderr).toMatch(/refused.*Check that the cluster is running.*is missing.*Install it/s);
    expect(stderr).not.toMatch(/wait|step|cluster-version/);
  });

  test('install has flags and no fork, and a linked kubectl has variables', async ({ scene }) => {
    expect((await scene.cli(['install', '--kubeconfig', ''])).stderr).not.toContain('fork');
    expect((await scene.action({ kubeconfig: '' })).errors[0]).toContain('fork');
    await down(scene);
    expect((await scene.cli(['install'])).stderr).toContain('--wait');

    const shell = await linked(scene);
    (await clusterOf(scene)).version = undefined;
    expect((await scene.cli(['--timeout', '0.2', 'kubectl', 'get'])).stderr).toContain('raise --timeout');
    const options = { env: { KUBECTL_SKEW_TIMEOUT: '0.2', KUBECTL_SKEW_CACHE_DIR: scene.at('other') } };
    expect((await shell('kubectl get', options)).stderr).toContain('raise KUBECTL_SKEW_TIMEOUT');
  });
});
