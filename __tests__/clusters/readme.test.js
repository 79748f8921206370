// Runs each of the README's snippets as it stands. Each has to deploy k8s/ to the user's one cluster.
import { expect } from 'vitest';
import { codeBlocks } from '../support/markdown.js';
import { test } from '../support/test.js';
import { runWorkflow, workflowOf } from './support/act.js';
import { audit, kubectlsThat, rootOn, v33 } from './support/servers.js';
import { secretOf, writeAws, writeManifests } from './support/user.js';

const snippets = codeBlocks('README.md')
  .filter(({ language }) => /^ya?ml$/.test(language))
  .map(({ code }, index) => ({ code, number: index + 1 }));

test('the README has snippets', () => {
  expect(snippets).not.toEqual([]);
});

test.for(snippets)(
  'snippet $number deploys with a kubectl that fits',
  async ({ code, number }, { scene }) => {
    const name = `readme-${number}`;
    writeManifests(scene, name);
    writeAws(scene, { prod: v33 });
    const requests = audit(v33);
    await runWorkflow(scene, workflowOf(code), { secrets: { KUBECONFIG: secretOf({ prod: v33 }) } });

    expect(await rootOn(scene, v33)('get configmaps -o name')).toContain(`configmap/${name}\n`);
    // The mirror's latest is 1.35, which does not fit.
    await expect.poll(() => kubectlsThat(requests, 'create', 'configmaps')).toEqual(['v1.33.9']);
  },
);
