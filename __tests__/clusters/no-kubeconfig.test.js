// With nothing else to go by, kubectl tries localhost:8080. Only here, in a network of their own, may tests do that.
import { expect } from 'vitest';
import { dispatching } from '../support/dispatch.js';
import { test } from '../support/test.js';
import { expectVersions, officialMirror } from './support/kubectl.js';

test('a strict call runs the default in silence, until a server answers at localhost:8080', async ({
  scene,
}) => {
  delete scene.env.KUBERNETES_MASTER;
  await officialMirror(scene);
  const shell = await dispatching(scene, { strict: true });
  scene.write('work/no-context', 'clusters: []');
  for (const call of [
    'kubectl version',
    'KUBECONFIG=missing kubectl version',
    'kubectl version --kubeconfig no-context',
  ]) {
    const { stdout, stderr } = await shell(call);
    expect(stdout).toContain('Client Version: v1.35.2');
    expect(stderr).toMatch(/^The connection to the server localhost:8080 was refused.*\n$/);
  }

  const proxy = await scene.cluster('v1.31.4', { plain: true, auth: () => true, port: 8080 });
  expect((await scene.action()).outputs['cluster-version']).toBe('');
  expect(proxy.requests).toEqual([]);
  expectVersions(await shell('kubectl version'), 'v1.31.9', 'v1.31.4');
});
