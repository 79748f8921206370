import { expect } from 'vitest';
import { test } from '../support/test.js';
import { ACTION, runWorkflow, workflowOf } from './support/act.js';
import { versionsIn } from './support/kubectl.js';
import { v31, v34 } from './support/servers.js';
import { writeAws } from './support/user.js';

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
