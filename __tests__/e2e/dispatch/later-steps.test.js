// A step with dispatch, and what the job's later steps do to it.
import { rmSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { expect } from 'vitest';
import { officialPath } from '../../support/binaries.js';
import { dispatching } from '../../support/dispatch.js';
import { expectSuccess, test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';

test.for([
  [{ dispatch: true }, 'v1.35.2 system'],
  [{ dispatch: true, 'check-latest': true }, 'v1.36.1 download'],
  [{ dispatch: true, version: 'latest' }, 'v1.36.1 download'],
  [{}, 'v1.36.1 download'],
])(
  "before a login, %j with the runner's 1.35 and the latest 1.36 gives %s",
  async ([inputs, expected], { scene }) => {
    const mirror = await scene.mirror(['v1.35.2', 'v1.36.1']);
    const PATH = scene.env.PATH + delimiter + dirname(officialPath('v1.35.2'));
    const [version, source] = expected.split(' ');
    expectSuccess(await scene.action(inputs, { env: { PATH } }), { 'kubectl-version': version, source });
    expect(mirror.downloads()).toHaveLength(source === 'download' ? 1 : 0);
  },
);

const BOTH = { dispatch: true, strict: true };

test.for([
  [{ dispatch: true }, {}, /Set dispatch to true/],
  [BOTH, { dispatch: true }, /ends strict for the rest of the job. Set strict to true/],
  [BOTH, {}, /Set dispatch and strict to true/],
  [BOTH, BOTH],
  [{ dispatch: true }, BOTH],
  [BOTH, { mode: 'matrix' }],
  [{}, {}],
])('after a step with %j, a step with %j warns of %s', async ([first, second, ...warnings], { scene }) => {
  const after = await scene.action(first);
  expectSuccess(await scene.action(second, { after }), {}, ...warnings);
});

test("a laptop's script on the runner's PATH is no earlier step", async ({ scene }) => {
  expect((await scene.cli(['link', '--strict', scene.at('bin')])).code).toBe(0);
  expectSuccess(await scene.action({}), {});
});

test.for([
  [{ context: 'other' }, /goes to context "current"/],
  [{ kubeconfig: 'kubeconfig' }, /goes to context "current"/],
  [{ kubeconfig: 'kubeconfig' }, /has no cluster/, 'with no default kubeconfig'],
  [{ context: 'same' }],
  [{ context: 'other', 'export-kubeconfig': true }],
  [{}],
])('dispatch with %j gives the notice %s', async ([inputs, notice, hasNoDefault], { scene }) => {
  const [current, other] = [await scene.cluster(), await scene.cluster()];
  scene.kubeconfig({ other });
  if (!hasNoDefault) scene.kubeconfig({ current, other, same: current }, HOME_CONFIG);
  const { notices } = await scene.action({ dispatch: true, ...inputs });
  expect(notices).toEqual(notice ? [expect.stringMatching(notice)] : []);
  for (const text of notices) expect(text).toMatch(/export-kubeconfig.*--context/);
});

test.for([
  ['an input', { 'version-file': 'version' }, {}],
  ['a variable of the job', {}, { KUBECTL_SKEW_VERSION_FILE: 'version' }],
])('a version-file from %s stays as the step read it', async ([, inputs, env], { scene }) => {
  scene.write('work/version', '1.31');
  const shell = await dispatching(scene, inputs, { env });
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
  const call = () => shell('KUBECTL_SKEW_TIMEOUT=20 kubectl get', { env });
  scene.write('work/version', '1.29');
  expect(await call()).toMatchObject({ stdout: 'v1.31.9 get\n', stderr: '' });
  rmSync(scene.at('work/version'));
  expect(await call()).toMatchObject({ stdout: 'v1.31.9 get\n', stderr: '' });
});

test('a later variable changes only its own setting', async ({ scene }) => {
  const env = { KUBECTL_SKEW_VERSION: '1.31', KUBECTL_SKEW_MAX_SKEW: '0' };
  const shell = await dispatching(scene, {}, { env });
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
  const script = 'RUNNER_TOOL_CACHE=~/moved KUBECTL_SKEW_VERSION=">=1.29" kubectl get';
  expect(await shell(script)).toMatchObject({ stdout: 'v1.30.14 get\n', stderr: '' });
  expect(scene.files('cache')).toContain('kubectl-linux/1.30.14/x64/kubectl');
});

test('for clusters that are too far apart, the step advises plain kubectl, which strict covers', async ({
  scene,
}) => {
  const result = await scene.action({ ...BOTH, 'cluster-version': '1.30 1.35' });
  expectSuccess(result, {}, /for them\. Call plain kubectl, which with dispatch follows the context\.$/);
});
