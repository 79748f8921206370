import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { documentedOwner } from '../../support/markdown.js';
import { ROOT } from '../../support/paths.js';
import { officialMirror } from './kubectl.js';
import { tool } from './programs.js';

/** How the docs name this action. */
export const ACTION = `${documentedOwner()}/setup-kubectl-skew@v1`;

/** The smallest workflow that runs `steps`, which is the YAML text of a list. */
export function workflowOf(steps) {
  return `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${steps.replace(/^/gm, '      ')}`;
}

/**
 * Runs the text of a workflow under act, with the scene's `work` as the repository. Every job must pass, unless the
 * run `fails`, and no step may warn, unless it `mayWarn`. Returns all that the steps printed.
 */
export async function runWorkflow(
  scene,
  workflow,
  { event = 'push', secrets = {}, inputs = {}, fails = false, mayWarn = false } = {},
) {
  // Only what a runner needs, as act copies the action for each job.
  for (const name of ['action.yml', 'dist'])
    cpSync(join(ROOT, name), scene.at('action', name), { recursive: true });
  // kuberlr's variables keep a workflow, as it is written, off the default mirror and this machine's /usr/bin.
  const variables = {
    KUBERLR_KUBEMIRRORURL: (await officialMirror(scene)).url,
    KUBERLR_SYSTEMPATH: scene.at('system'),
  };
  const each = (flag, values) => Object.entries(values).map(([name, value]) => `${flag}=${name}=${value}`);
  const command = [
    tool('act'),
    event,
    `--workflows=${scene.write('work/.github/workflows/workflow.yml', workflow)}`,
    `--local-repository=${ACTION}=${scene.at('action')}`,
    // On this machine, with no Docker and no servers of act's own.
    '--platform=ubuntu-latest=-self-hosted',
    '--container-daemon-socket=-',
    '--no-cache-server',
    '--action-offline-mode',
    ...each('--env', variables),
    ...each('--secret', { GITHUB_TOKEN: 'not-a-token', ...secrets }),
    ...each('--input', inputs),
  ];
  const { code, stdout, stderr } = await scene.run(command, { env: { ACT_DISABLE_VERSION_CHECK: '1' } });
  expect(code, stdout + stderr).toBe(fails ? 1 : 0);
  if (!mayWarn) expect(stdout).not.toMatch(/::warning|Warning:|WARNING:/);
  return stdout;
}
