import { copyFileSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { DIST } from '../support/paths.js';
import { expectSuccess } from '../support/test.js';
import { machine, test, toWindows } from './support/scene.js';

/** Runs a step with dispatch, whose own kubectl is v1.33.9. The context `old` needs v1.30.14. */
async function setUp(scene, options) {
  const clusters = { prod: await scene.cluster(), old: await scene.cluster('v1.30.2') };
  scene.kubeconfig(clusters, 'home/.kube/config');
  const step = await scene.action({ dispatch: true }, options);
  expectSuccess(step, {
    'kubectl-version': 'v1.33.9',
    'kubectl-path': expect.stringMatching(/kubectl\.exe$/),
  });
  return step;
}

/** Copies the action and node.exe into a folder of the scene, and gives the options that run them there. */
function copyPrograms(scene, folder) {
  const [dist, node] = [scene.at(folder, 'action'), scene.at(folder, 'node.exe')];
  cpSync(DIST, dist, { recursive: true });
  copyFileSync(machine.node, node);
  return { dist, node };
}

/** A call for the context `old` ran that cluster's kubectl. */
async function expectDispatch(scene, options) {
  const stdout = 'v1.30.14\nget\n--context\nold\n';
  expect(await scene.cmd('kubectl get --context old', options)).toEqual({ code: 0, stdout, stderr: '' });
}

describe('kubectl.cmd', () => {
  test("runs each call's kubectl, with its arguments, input and exit code", async ({ scene }) => {
    const after = await setUp(scene);
    await expectDispatch(scene, { after });
    const { stdout } = await scene.cmd('kubectl exec "a b" -- ls José -l=x,y!', { after });
    expect(stdout).toBe('v1.33.9\nexec\na b\n--\nls\nJosé\n-l=x,y!\n');
    expect(await scene.cmd('kubectl cat', { after, input: 'kind: Pod\n' })).toMatchObject({
      stdout: 'kind: Pod\n',
    });
    expect(await scene.cmd('kubectl exit 7', { after })).toMatchObject({ code: 7 });
  });

  test('returns to a script that says `call`, and leaves its variables alone', async ({ scene }) => {
    const after = await setUp(scene);
    scene.write('work/step.cmd', '@echo off\r\nset > before\r\ncall kubectl get\r\nset > after\r\n');
    expect(await scene.cmd('step.cmd', { after, env: { NODE_OPTIONS: '--no-warnings' } })).toMatchObject({
      stdout: 'v1.33.9\nget\n',
    });
    const variables = (name) => readFileSync(scene.at('work', name), 'latin1').split('\r\n').sort();
    expect(variables('after')).toEqual(variables('before'));
  });

  test('leaves a note for the post step, and a later step without dispatch warns', async ({ scene }) => {
    const after = await setUp(scene);
    await expectDispatch(scene, { after });
    const post = [machine.node, `${DIST}/post.js`].map(toWindows);
    const { stdout } = await scene.run(post, { env: { STATE_notes: after.state.notes } });
    expect(stdout).toMatch(/"old" +v1.30.2 +v1.30.14 +download +checksum +fitted/);
    expectSuccess(await scene.action({}, { after }), {}, /ends dispatch/);
  });

  test('runs nothing from the working directory', async ({ scene }) => {
    for (const name of ['node', 'chcp', 'cmd']) scene.write(`work/${name}.cmd`, '@echo ran> ran\r\n');
    await expectDispatch(scene, { after: await setUp(scene) });
    expect(existsSync(scene.at('work/ran'))).toBe(false);
  });

  test('follows a KUBECONFIG in quotes', async ({ scene }) => {
    const after = await setUp(scene);
    const KUBECONFIG = `"${scene.kubeconfig({ other: await scene.cluster('v1.30.2') }, 'a b/config')}"`;
    expect((await scene.cmd('kubectl get', { after, env: { KUBECONFIG } })).stdout).toBe('v1.30.14\nget\n');
  });

  test("ignores the job's NODE_OPTIONS, which kubectl still gets", async ({ scene }) => {
    const NODE_OPTIONS = '--require "./not here.js"';
    const options = { after: await setUp(scene), env: { NODE_OPTIONS } };
    await expectDispatch(scene, options);
    expect((await scene.cmd('kubectl env NODE_OPTIONS', options)).stdout).toBe(`${NODE_OPTIONS}\n`);
  });

  test.for(['a b (x86)', 'José', '山田'])(
    'starts with the whole runner under %s',
    async (name, { scene }) => {
      const env = { RUNNER_TEMP: scene.win(name, 'temp'), RUNNER_TOOL_CACHE: scene.win(name, 'cache') };
      await expectDispatch(scene, { after: await setUp(scene, { ...copyPrograms(scene, name), env }), env });
    },
  );

  // RUNNER_TEMP cannot have the percent sign: Wine's cmd.exe would expand it again after %~dp0.
  test.for(['100%', 'José'])('starts with the action and Node under %s', async (name, { scene }) => {
    await expectDispatch(scene, { after: await setUp(scene, copyPrograms(scene, name)) });
  });
});

describe('the notice of what a .cmd file cannot do', () => {
  test('names the remedies', async ({ scene }) => {
    const { notices } = await setUp(scene);
    expect(notices).toHaveLength(1);
    for (const word of ['shell: bash', 'call kubectl', 'kubectl-path']) expect(notices[0]).toContain(word);
  });

  test('is left out without dispatch', async ({ scene }) => {
    const step = await scene.action({ 'cluster-version': '1.33' });
    expectSuccess(step, { source: 'download' });
    expect(step.notices).toEqual([]);
  });
});
