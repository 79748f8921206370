// The bundle is told that it runs on another platform. __tests__/windows runs it in Windows' own Node.
import { expect } from 'vitest';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

function runOn(scene, [platform, arch], inputs) {
  const values = JSON.stringify({ platform: { value: platform }, arch: { value: arch } });
  const preload = scene.write('platform.cjs', `Object.defineProperties(process, ${values});`);
  return scene.action(inputs, { env: { NODE_OPTIONS: `--require ${preload}` } });
}

test.for([
  [['linux', 'ppc64'], 'linux/ppc64le', 'kubectl-linux/1.33.9/ppc64/kubectl'],
  [['darwin', 'arm64'], 'darwin/arm64', 'kubectl-darwin/1.33.9/arm64/kubectl'],
  [['darwin', 'x64'], 'darwin/amd64', 'kubectl-darwin/1.33.9/x64/kubectl'],
])('%j downloads %s to %s', async ([machine, platform, path], { scene }) => {
  await scene.mirror(['v1.33.9'], { platform });
  for (const source of ['download', 'tool-cache']) {
    const result = await runOn(scene, machine, { 'cluster-version': '1.33' });
    expectSuccess(result, { 'kubectl-path': scene.at('cache', path), source });
  }
});

test('a platform is asked only for the minors that were built for it', async ({ scene }) => {
  const mirror = await scene.mirror(['v1.21.14'], { platform: 'darwin/arm64' });
  const forCluster = (version) => runOn(scene, ['darwin', 'arm64'], { 'cluster-version': version });
  expectFailure(
    await forCluster('1.19'),
    /no build of kubectl for darwin\/arm64 before 1.21.*architecture to amd64/,
  );
  expect(mirror.requests).toEqual([]);
  expectSuccess(await forCluster('1.20'), { 'kubectl-version': 'v1.21.14' });
});
