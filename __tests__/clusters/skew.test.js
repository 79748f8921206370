// Why this action exists: a kubectl outside the skew policy can damage what it touches, and say that all went well.
import { expect } from 'vitest';
import { officialPath } from '../support/binaries.js';
import { expectSuccess, test } from '../support/test.js';
import { startDeploymentController } from './support/control-plane.js';
import { officialMirror } from './support/kubectl.js';
import { rootOn, v34 } from './support/servers.js';

/** A limit for the whole pod. kubectl 1.31 is older than this field. */
const RESOURCES = { limits: { memory: '256Mi' } };

function deployment(name, image) {
  const labels = { app: name };
  return JSON.stringify({
    apiVersion: 'apps/v1',
    kind: 'Deployment',
    metadata: { name },
    spec: {
      selector: { matchLabels: labels },
      template: { metadata: { labels }, spec: { resources: RESOURCES, containers: [{ name, image }] } },
    },
  });
}

test('rollout undo on 1.34 drops a memory limit with kubectl 1.31, and keeps it with ours', async ({
  scene,
}) => {
  await officialMirror(scene);
  const kubeconfig = scene.kubeconfig({ prod: v34 });
  startDeploymentController(scene, '1.34', kubeconfig);
  const root = rootOn(scene, v34);
  const after = await scene.action({ kubeconfig, 'export-kubeconfig': true });
  expectSuccess(after, { supported: 'true' });

  /** Rolls out two revisions, undoes the second with `kubectl`, and returns the pod's spec. */
  async function undoWith(kubectl, name) {
    for (const revision of [1, 2]) {
      await root('apply -f -', deployment(name, `app:${revision}`));
      const noted = `{.metadata.annotations.deployment\\.kubernetes\\.io/revision}=${revision}`;
      await root(`wait deployment/${name} --for=jsonpath=${noted}`);
    }
    const undo = await scene.run([kubectl, 'rollout', 'undo', `deployment/${name}`], { after });
    expect(undo).toMatchObject({ code: 0, stdout: expect.stringContaining('rolled back') });
    const { spec } = JSON.parse(await root(`get deployment/${name} -o json`)).spec.template;
    expect(spec.containers[0].image).toBe('app:1');
    return spec;
  }

  expect((await undoWith(officialPath('v1.31.9'), 'pinned')).resources).toBeUndefined();
  expect((await undoWith('kubectl', 'chosen')).resources).toEqual(RESOURCES);
});
