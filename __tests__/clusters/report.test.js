import { expect } from 'vitest';
import { codeBlocks } from '../support/markdown.js';
import { test } from '../support/test.js';
import { ACTION, runWorkflow, workflowOf } from './support/act.js';
import { audit, kubectlsThat, v31, v34 } from './support/servers.js';
import { writeAws, writeManifests } from './support/user.js';

const STEPS = `
- uses: actions/checkout@v7
- uses: ${ACTION}
- run: aws eks update-kubeconfig --name prod && kubectl apply -f k8s/
- run: aws eks update-kubeconfig --name legacy && kubectl apply -f k8s/ 2>/dev/null || true
  env:
    KUBECTL_SKEW_VERSION: "1.35"
`;

test("the job's end shows both clusters and a hidden refusal, in the README's table", async ({ scene }) => {
  writeAws(scene, { prod: v34, legacy: v31 });
  writeManifests(scene, 'reported-app');
  const [prod, legacy] = [v34, v31].map(audit);
  const printed = await runWorkflow(scene, workflowOf(STEPS), { mayWarn: true });
  await expect.poll(() => kubectlsThat(prod, 'create', 'configmaps')).toEqual(['v1.35.2']);
  expect(legacy().filter(({ kubectl }) => kubectl)).toEqual([]);

  const [job, post] = printed.split(/Run Post \S+setup-kubectl-skew/);
  expect(job).not.toMatch(/warning/i);
  const { code: table } = codeBlocks('README.md').find(({ code }) => code.startsWith('Context'));
  expect(post.replace(/^.*? \| /gm, '')).toContain(table);
  expect(post.match(/::warning::.*/g)).toEqual([
    expect.stringMatching(/"1.35" does not fit cluster v1.31.4.*Refusing.*Remove or change/),
  ]);
});
