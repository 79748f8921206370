import { copyFileSync, existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { TOKEN } from '../support/cluster.js';
import { expectSuccess } from '../support/test.js';
import { copyPrograms, expectRefusal, stepThenLogin } from './support/job.js';
import { fromWindows, kubectlExe, machine, test } from './support/scene.js';

/** A call for the context `old` ran that cluster's kubectl. */
async function expectDispatch(scene, options) {
  const stdout = 'v1.30.14\nget\n--context\nold\n';
  expect(await scene.cmd('kubectl get --context old', options)).toEqual({ code: 0, stdout, stderr: '' });
}

describe('with no inputs, and a login after our step,', () => {
  test('a cmd step runs each line with the kubectl that fits, and fails on the one that fails', async ({
    scene,
  }) => {
    const after = await stepThenLogin(scene);
    scene.write(
      'work/step.cmd',
      '@echo off\r\nkubectl apply\r\nkubectl apply --context old\r\nkubectl exit 7\r\n',
    );
    expect(await scene.cmd('step.cmd', { after })).toEqual({
      code: 7,
      stdout: 'v1.33.9\napply\nv1.30.14\napply\n--context\nold\n',
      stderr: '',
    });
  });

  test('a kubeconfig is found by any name that Windows opens it by', async ({ scene }) => {
    const after = await stepThenLogin(scene);
    const { url } = await scene.cluster('v1.30.1');
    const file = scene.kubeconfig({ old: { url } }, 'work/config');
    const kubectlFor = async (line) => (await scene.cmd(line, { after })).stdout.split('\n')[0];
    // cmd keeps the space before "&&" in the value, and Windows drops it from a path.
    expect(await kubectlFor(`set KUBECONFIG=${file} && kubectl apply`)).toBe('v1.30.14');
    const flags = `-s ${url} --insecure-skip-tls-verify --token ${TOKEN}`;
    for (const name of ['NUL', 'nul:', '.\\NUL', '"NUL "'])
      expect(await kubectlFor(`kubectl apply --kubeconfig ${name} ${flags}`), name).toBe('v1.30.14');
  });

  test('a write is refused if its kubectl does not fit, and the report has every call', async ({ scene }) => {
    const after = await stepThenLogin(scene);
    await expectDispatch(scene, { after });
    const env = { KUBECTL_SKEW_VERSION: '1.35' };
    expectRefusal(
      await scene.cmd('kubectl apply', { after, env }),
      /Refusing to run kubectl, which does not fit/,
    );
    expect(await scene.cmd('kubectl get', { after, env })).toEqual({
      code: 0,
      stdout: 'v1.35.2\nget\n',
      stderr: '',
    });

    const post = await scene.post(after);
    expectSuccess(post, {}, /Refusing to run/, /Running kubectl v1.35.2/);
    expect(post.stdout).toMatch(/"old" +v1.30.2 +v1.30.14 +download +checksum +fitted/);
    expect(post.stdout).toMatch(/"prod" +v1.33.5\S* +none +refused/);
  });

  test('PATH gets only the launcher and its settings', async ({ scene }) => {
    const { path, notices } = await stepThenLogin(scene);
    const folder = fromWindows(path[0]).slice(scene.at().length);
    expect(scene.files(folder)).toEqual(['kubectl.exe', 'kubectl.exe.skew']);
    expect(notices.join()).not.toMatch(/cmd|Windows/);
  });

  test('a call follows a KUBECONFIG in quotes', async ({ scene }) => {
    const after = await stepThenLogin(scene);
    const KUBECONFIG = `"${scene.kubeconfig({ other: await scene.cluster('v1.30.2') }, 'a b/config')}"`;
    expect((await scene.cmd('kubectl get', { after, env: { KUBECONFIG } })).stdout).toBe('v1.30.14\nget\n');
  });

  test.for(['a b (x86)', 'José 100%', '山田'])(
    'a call works with the whole runner under %s',
    async (name, { scene }) => {
      const env = { RUNNER_TEMP: scene.win(name, 'temp'), RUNNER_TOOL_CACHE: scene.win(name, 'cache') };
      const { kubectl } = await stepThenLogin(scene, { ...copyPrograms(scene, name), env });
      expect(await scene.run([kubectl, 'get'], { env })).toEqual({
        code: 0,
        stdout: 'v1.33.9\nget\n',
        stderr: '',
      });
    },
  );
});

describe('a later step', () => {
  test('that hides our kubectl is named by the post step', async ({ scene }) => {
    const step = await stepThenLogin(scene);
    scene.write('kind/kubectl.exe', kubectlExe('v1.35.0'));
    const post = await scene.post(step, { path: [scene.win('kind'), ...step.path] });
    expectSuccess(post, {}, /Another kubectl hid ours.*kind.kubectl\.exe/);
  });

  test.for([
    ['with dispatch', {}, []],
    ['without dispatch', { dispatch: false }, [/ends dispatch/]],
  ])('of our own %s does not count as hiding it', async ([, inputs, warnings], { scene }) => {
    const first = await stepThenLogin(scene);
    const second = await scene.action(inputs, { after: first });
    expectSuccess(second, { 'kubectl-version': 'v1.33.9' }, ...warnings);
    expectSuccess(await scene.post(first, { path: [...second.path, ...first.path] }), {});
  });

  test('passes over the launcher, and reuses the kubectl behind it on PATH', async ({ scene }) => {
    const after = await stepThenLogin(scene);
    scene.write('bin/kubectl.exe', kubectlExe('v1.33.2'));
    expectSuccess(await scene.action({}, { after }), { 'kubectl-version': 'v1.33.2', source: 'system' });
  });
});

describe("a job's launcher refuses", () => {
  test("if the runner's Node is gone or fails, and takes no other", async ({ scene }) => {
    const programs = copyPrograms(scene, 'runner');
    const after = await stepThenLogin(scene, programs);
    writeFileSync(
      `${programs.dist}/dispatch.js`,
      'process.stdout.write(process.execPath); process.exitCode = 1',
    );
    expectRefusal(await scene.cmd('kubectl get', { after }), /killed or cannot start.*runner's Node/);

    writeFileSync(`${programs.dist}/dispatch.js`, "require('node:fs').writeFileSync('ran', '')");
    renameSync(programs.node, scene.at('bin/node.exe'));
    expectRefusal(await scene.cmd('kubectl get', { after }), /killed or cannot start/);
    expect(existsSync(scene.at('work/ran'))).toBe(false);
  });

  test('if our program prints nothing, or a kubectl that cannot start', async ({ scene }) => {
    const programs = { ...copyPrograms(scene, 'runner'), node: machine.node };
    const after = await stepThenLogin(scene, programs);
    writeFileSync(`${programs.dist}/dispatch.js`, '');
    expectRefusal(await scene.cmd('kubectl get', { after }), /killed or cannot start/);
    writeFileSync(`${programs.dist}/dispatch.js`, String.raw`process.stdout.write('C:\\gone\\kubectl.exe')`);
    expectRefusal(await scene.cmd('kubectl get', { after }), /gone.kubectl.exe cannot start/);
  });

  test("if the action's folder is gone", async ({ scene }) => {
    const programs = copyPrograms(scene, 'José');
    const after = await stepThenLogin(scene, programs);
    rmSync(programs.dist, { recursive: true });
    expectRefusal(await scene.cmd('kubectl get', { after }), /José.dist.dispatch.js is gone.*kubectl-path/);
  });

  test('if it is copied elsewhere, with or without its settings', async ({ scene }) => {
    const { kubectl, state } = await stepThenLogin(scene);
    copyFileSync(fromWindows(kubectl), scene.at('bin/kubectl.exe'));
    expectRefusal(await scene.cmd('kubectl get'), /bin.kubectl.exe.skew are missing.*kubectl-path/);
    copyFileSync(fromWindows(`${kubectl}.skew`), scene.at('bin/kubectl.exe.skew'));
    rmSync(fromWindows(state.folder), { recursive: true });
    expectRefusal(await scene.cmd('kubectl get'), /works only in the job.*dispatch: false/);
  });
});
