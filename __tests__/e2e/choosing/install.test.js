import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect } from 'vitest';
import cases from '../../cases/server-versions.json';
import { official, standIn } from '../../support/binaries.js';
import { binaryUrl, digest } from '../../support/mirror.js';
import { ROOT } from '../../support/paths.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

test('from a kubeconfig to the official kubectl on PATH, then from the cache', async ({ scene }) => {
  const binary = official('v1.33.9');
  const [cluster, mirror] = await Promise.all([scene.cluster(), scene.mirror({ 'v1.33.9': binary })]);
  const kubeconfig = scene.kubeconfig({ prod: cluster });
  const path = scene.at('cache/kubectl-linux/1.33.9/x64/kubectl');

  const first = await scene.action({ kubeconfig, dispatch: false });
  expectSuccess(first, {});
  expect(first.outputs).toEqual({
    'kubectl-version': 'v1.33.9',
    'kubectl-path': path,
    'cluster-version': 'v1.33.5',
    supported: 'true',
    source: 'download',
    verified: 'checksum',
    'kubectl-versions': '["v1.33.9"]',
    matrix: '{"include":[{"kubectl-version":"v1.33.9","cluster-version":"v1.33.5","context":"prod"}]}',
  });
  expect(first.path).toEqual([dirname(path)]);
  expect(first.summary).toContain(
    '<td>prod</td><td>v1.33.5-eks-113cf36</td><td>1.32, 1.33, 1.34</td><td>v1.33.9</td><td>download</td>',
  );
  expect(digest(readFileSync(path))).toBe(digest(binary));
  expect(statSync(path).mode & 0o777).toBe(0o755);
  expect(scene.files('cache')).toEqual(
    ['x64.complete', 'x64.json', 'x64/kubectl'].map((name) => `kubectl-linux/1.33.9/${name}`),
  );

  const find = "console.error((await import('@actions/tool-cache')).find('kubectl-linux', '1.33.x'))";
  const found = await scene.run(['node', '--input-type=module', '-e', find], { cwd: ROOT });
  expect(found.stderr.trim()).toBe(dirname(path));

  const used = await scene.run(['kubectl', 'version', '--kubeconfig', kubeconfig], { after: first });
  expect(used).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringMatching(/Client Version: v1.33.9.*v1.33.5-eks/s),
  });

  mirror.requests.length = 0;
  expectSuccess(await scene.action({ kubeconfig }), { 'kubectl-path': path, source: 'tool-cache' });
  expect(mirror.requests).toEqual([]);
});

test.for(cases)('reads the version of $kind', async ({ reply, clusterVersion }, { scene }) => {
  await scene.mirror([clusterVersion ? `v1.${clusterVersion.split('.')[1]}.0` : 'v1.35.0']);
  const result = await scene.action({
    kubeconfig: scene.kubeconfig({ c: await scene.cluster('', { reply }) }),
  });
  const warnings = clusterVersion ? [] : [/names no Kubernetes version/];
  expectSuccess(result, { 'cluster-version': clusterVersion ?? '' }, ...warnings);
});

describe('which release is downloaded', () => {
  test.for([
    ['v1.28.3-gke.1234', { patch: 'zero' }, 'v1.28.0'],
    ['v1.28.5-eks-abc123', { patch: 'zero' }, 'v1.28.0'],
    ['v1.28.3+k3s1', { patch: 'ZERO' }, 'v1.28.0'],
    ['v1.33.5', { patch: 'cluster' }, 'v1.33.5'],
    ['v1.33.6', { patch: 'cluster' }, 'v1.33.0'],
    ['1.33', {}, 'v1.33.9'],
    ['1.33', { version: 'latest' }, 'v1.34.5'],
    ['1.35', { version: 'LATEST' }, 'v1.35.2'],
    ['1.33', { version: 'latest', 'max-skew': 0 }, 'v1.33.9'],
    ['1.33', { version: '1.32' }, 'v1.32.3'],
    ['1.33', { version: 'v1.33.7' }, 'v1.33.7'],
    ['1.33', { version: '!=1.33' }, 'v1.34.5'],
    ['1.33', { version: '>=1.30, <1.33.8' }, 'v1.33.7'],
    ['1.36', {}, 'v1.35.2'],
    ['1.31, 1.33', {}, 'v1.32.3'],
    ['["v1.33.5-gke.1", "1.34"]', {}, 'v1.34.5'],
  ])('%s with %j gives %s', async ([cluster, inputs, expected], { scene }) => {
    const result = await scene.action({ 'cluster-version': cluster, ...inputs });
    expectSuccess(result, { 'kubectl-version': expected, supported: 'true' });
  });

  test("tries the stable release, two patches back, the cluster's own and .0, then the next minor", async ({
    scene,
  }) => {
    const mirror = await scene.mirror(['v1.32.3']);
    mirror.files.set('/release/stable-1.33.txt', 'v1.33.9\n');
    expectSuccess(await scene.action({ 'cluster-version': 'v1.33.2' }), { 'kubectl-version': 'v1.32.3' });
    const order = ['v1.33.9', 'v1.33.8', 'v1.33.7', 'v1.33.2', 'v1.33.0', 'v1.34.0', 'v1.32.3'];
    expect(mirror.downloads().map(({ url }) => url)).toEqual(order.map((version) => binaryUrl(version)));
  });

  test('an exact pre-release can be pinned', async ({ scene }) => {
    await scene.mirror(['v1.35.2', 'v1.36.0-rc.1']);
    expectSuccess(await scene.action({ 'cluster-version': '1.35', version: 'v1.36.0-rc.1' }), {
      'kubectl-version': 'v1.36.0-rc.1',
    });
  });

  test('an exact version is never replaced', async ({ scene }) => {
    scene.write('system/kubectl1.33.9', standIn('v1.33.9'));
    const result = await scene.action({
      'cluster-version': '1.33',
      version: '1.33.6',
      'allow-unsupported': true,
    });
    expectFailure(result, /has none of these for linux\/amd64: v1.33.6\./, /only v1.33.9/);
  });

  test.for(['arm64', 'AArch64'])(
    'the architecture %s is cached apart, and is not run',
    async (architecture, { scene }) => {
      await scene.mirror(
        { 'v1.33.9': Buffer.from('\x7fELF for another machine') },
        { platform: 'linux/arm64' },
      );
      scene.write('system/kubectl1.33.9', standIn('v1.33.9'));
      const result = await scene.action({ 'cluster-version': '1.33', architecture });
      expectSuccess(result, { 'kubectl-path': scene.at('cache/kubectl-linux/1.33.9/arm64/kubectl') });
    },
  );
});

describe('with no cluster, as a stand-in for Azure/setup-kubectl', () => {
  test.for([
    ['', 'v1.35.2'],
    ['latest', 'v1.35.2'],
    ['v1.31.0', 'v1.31.0'],
    ['1.31.0', 'v1.31.0'],
    ['1.30', 'v1.30.14'],
    ['^1.30', 'v1.35.2'],
    ['<1.33', 'v1.32.3'],
  ])('version %j installs %s', async ([version, expected], { scene }) => {
    const result = await scene.action(
      { version },
      { env: { KUBERNETES_SERVICE_HOST: '127.0.0.1', KUBERNETES_SERVICE_PORT: '1' } },
    );
    expectSuccess(result, { 'kubectl-version': expected, supported: 'unknown', 'cluster-version': '' });
    expect((await scene.run([result.outputs['kubectl-path'], 'apply'])).stdout).toBe(`${expected} apply\n`);
  });

  test('an old local kubectl is not taken for the latest', async ({ scene }) => {
    scene.write('system/kubectl1.30', standIn('v1.30.0'));
    scene.write('home/.kube/config', 'apiVersion: v1\nkind: Config\n');
    expectSuccess(await scene.action(), { 'kubectl-version': 'v1.35.2' });
    expectSuccess(await scene.action(), { 'kubectl-version': 'v1.35.2', source: 'tool-cache' });
  });

  test('without dispatch, fallback: fail wants a cluster or a version', async ({ scene }) => {
    expectFailure(
      await scene.action({ fallback: 'fail', dispatch: false }),
      /No kubeconfig names a cluster.*Set kubeconfig/,
    );
    expectSuccess(await scene.action({ fallback: 'fail', dispatch: false, version: '1.33' }), {
      'kubectl-version': 'v1.33.9',
    });
  });
});

test('the bundle runs with no runner at all', async ({ scene }) => {
  const unset = [
    'GITHUB_OUTPUT',
    'GITHUB_ENV',
    'GITHUB_PATH',
    'GITHUB_STEP_SUMMARY',
    'RUNNER_TEMP',
    'RUNNER_TOOL_CACHE',
  ];
  const result = await scene.action(
    { 'cluster-version': '1.33' },
    { env: Object.fromEntries(unset.map((name) => [name, undefined])) },
  );
  expect(result.code, result.log).toBe(0);
  expect(scene.files('home')).toContain('.cache/kubectl-skew/kubectl-linux/1.33.9/x64/kubectl');
});
