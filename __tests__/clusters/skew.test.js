// Why this action exists: a kubectl outside the skew policy can damage what it touches, and say that all went well.
import { expect } from 'vitest';
import { officialPath } from '../support/binaries.js';
import { test } from '../support/test.js';
import { ACTION, runWorkflow, workflowOf } from './support/act.js';
import { startDeploymentController } from './support/control-plane.js';
import { audit, kubectlsThat, rootOn, v31, v34 } from './support/servers.js';
import { writeAws, writeManifests } from './support/user.js';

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

/** Rolls out two revisions on the cluster at 1.34. Returns a function that reads the pod's spec. */
async function rollOut(scene, name) {
  startDeploymentController(scene, '1.34', scene.kubeconfig({ prod: v34 }));
  const root = rootOn(scene, v34);
  for (const revision of [1, 2]) {
    await root('apply -f -', deployment(name, `app:${revision}`));
    const noted = `{.metadata.annotations.deployment\\.kubernetes\\.io/revision}=${revision}`;
    await root(`wait deployment/${name} --for=jsonpath=${noted}`);
  }
  return async () => JSON.parse(await root(`get deployment/${name} -o json`)).spec.template.spec;
}

test('rollout undo on 1.34 drops a memory limit with kubectl 1.31, and reports success', async ({
  scene,
}) => {
  const spec = await rollOut(scene, 'harmed');
  const undo = await scene.run([
    officialPath('v1.31.9'),
    '--kubeconfig=kubeconfig',
    'rollout',
    'undo',
    'deploy/harmed',
  ]);
  expect(undo).toMatchObject({ code: 0, stdout: expect.stringContaining('rolled back') });
  const { containers, resources } = await spec();
  expect([containers[0].image, resources]).toEqual(['app:1', undefined]);
});

test('it keeps the limit in a job that has deployed to 1.31, and then uses our step again', async ({
  scene,
}) => {
  const spec = await rollOut(scene, 'chosen');
  writeAws(scene, { old: v31, prod: v34 });
  writeManifests(scene, 'used-twice');
  const [old, prod] = [v31, v34].map(audit);
  const steps = `
- uses: actions/checkout@v7
- uses: ${ACTION}
- run: aws eks update-kubeconfig --name old && kubectl apply -f k8s/
- uses: ${ACTION}
- run: aws eks update-kubeconfig --name prod && kubectl rollout undo deploy/chosen`;
  await runWorkflow(scene, workflowOf(steps));
  await expect.poll(() => kubectlsThat(old, 'create', 'configmaps')).toEqual(['v1.31.9']);
  await expect.poll(() => kubectlsThat(prod, 'patch', 'deployments')).toEqual(['v1.35.2']);
  expect(await spec()).toMatchObject({ containers: [{ image: 'app:1' }], resources: RESOURCES });
});

test('it is refused with kubectl 1.31 pinned, and the Deployment is unchanged', async ({ scene }) => {
  const spec = await rollOut(scene, 'pinned');
  const before = await spec();
  writeAws(scene, { prod: v34 });
  const steps = `
- uses: ${ACTION}
  with:
    version: "1.31"
- run: aws eks update-kubeconfig --name prod && kubectl rollout undo deploy/pinned`;
  const printed = await runWorkflow(scene, workflowOf(steps), { fails: true, mayWarn: true });
  expect(printed).toMatch(/"1.31" does not fit.*Refusing to run kubectl/);
  expect([await spec(), before.containers[0].image]).toEqual([before, 'app:2']);
});
