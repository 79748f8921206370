import { expect } from 'vitest';
import { expectSuccess, test } from '../support/test.js';
import { expectVersions, officialMirror } from './support/kubectl.js';
import { emulating, v34 } from './support/servers.js';

test('a 1.34 that emulates 1.32 gets the one kubectl that fits both', async ({ scene }) => {
  await officialMirror(scene);
  const kubeconfig = scene.kubeconfig({ emulating });
  const after = await scene.action({ kubeconfig, 'export-kubeconfig': true });
  expectSuccess(after, { 'kubectl-version': 'v1.33.9', supported: 'true' });
  expect(after.log).toMatch(/emulates/);
  expectVersions(await scene.run(['kubectl', 'version'], { after }), 'v1.33.9', emulating.version);
});

test('a plain 1.34, which fills in the same fields, is not said to emulate', async ({ scene }) => {
  const result = await scene.action({ kubeconfig: scene.kubeconfig({ v34 }) });
  expectSuccess(result, { 'kubectl-version': 'v1.34.5' });
  expect(result.log).not.toMatch(/emulates/);
});
