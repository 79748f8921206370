import { expect } from 'vitest';
import { test } from '../support/test.js';
import { ACTION, runWorkflow, workflowOf } from './support/act.js';
import { versionsIn } from './support/kubectl.js';
import { rootOn, v31, v34 } from './support/servers.js';
import { writeAws, writeManifests } from './support/user.js';

const STEPS = `
- uses: ${ACTION}
  with:
    dispatch: true
- run: aws eks update-kubeconfig --name old
- run: kubectl version --warnings-as-errors
- run: aws eks update-kubeconfig --name new
- run: kubectl version --warnings-as-errors
`;

test('a workflow that logs in to two distant clusters after our step gets no skew warning', async ({
  scene,
}) => {
  writeAws(scene, { old: v31, new: v34 });
  const printed = await runWorkflow(scene, workflowOf(STEPS));
  expect(versionsIn(printed)).toEqual(['v1.31.9', v31.version, 'v1.35.2', v34.version]);
  expect(printed).not.toMatch(/version difference/);
});

test('under strict, an old version does not deploy after a later login, and no version does', async ({
  scene,
}) => {
  writeAws(scene, { prod: v34 });
  writeManifests(scene, 'strict-app');
  const deploying = (version) =>
    workflowOf(`
- uses: actions/checkout@v7
- uses: ${ACTION}
  with:
    dispatch: true
    strict: true
    version: "${version}"
- run: aws eks update-kubeconfig --name prod
- run: kubectl apply -f k8s/
`);
  const configMaps = () => rootOn(scene, v34)('get configmaps -o name');

  expect(await runWorkflow(scene, deploying('1.31'), { fails: true, mayWarn: true })).toMatch(
    /does not fit.*Refusing to run/,
  );
  expect(await configMaps()).not.toContain('strict-app');
  expect(await runWorkflow(scene, deploying(''))).not.toContain('kubectl-skew: warning');
  expect(await configMaps()).toContain('strict-app');
});
