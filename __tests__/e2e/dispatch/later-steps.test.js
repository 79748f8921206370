// A step with dispatch, and what the job's later steps do to it.
import { rmSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { describe, expect } from 'vitest';
import { officialPath } from '../../support/binaries.js';
import { kubeconfigOf } from '../../support/cluster.js';
import { dispatching, QUIET } from '../../support/dispatch.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';

test.for([
  [{}, 'v1.35.2 system'],
  [{ 'check-latest': true }, 'v1.36.1 download'],
  [{ version: 'latest' }, 'v1.36.1 download'],
  [{ dispatch: false }, 'v1.36.1 download'],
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

const [STRICT, PLAIN] = [{ strict: true }, { dispatch: false }];

test.for([
  [{}, PLAIN, /Set dispatch to true/],
  [STRICT, {}, /ends strict for the rest of the job. Set strict to true/],
  [STRICT, PLAIN, /Set dispatch and strict to true/],
  [STRICT, STRICT],
  [{}, STRICT],
  [STRICT, { mode: 'matrix' }],
  [PLAIN, PLAIN],
  [{}, {}],
])('after a step with %j, a step with %j warns of %s', async ([first, second, ...warnings], { scene }) => {
  const after = await scene.action(first);
  expectSuccess(await scene.action(second, { after }), {}, ...warnings);
});

test("a laptop's script on the runner's PATH is no earlier step", async ({ scene }) => {
  expect((await scene.cli(['link', '--strict', scene.at('bin')])).code).toBe(0);
  expectSuccess(await scene.action(PLAIN), {});
});

test('a second use of the action that finds an earlier login leaves each call its own cluster', async ({
  scene,
}) => {
  scene.kubeconfig({ first: await scene.cluster('v1.31.1') }, HOME_CONFIG);
  const shell = await dispatching(scene, {}, { after: await scene.action() });
  scene.kubeconfig({ second: await scene.cluster('v1.34.1') }, HOME_CONFIG);
  expect(await shell('kubectl rollout undo x')).toMatchObject({
    ...QUIET,
    stdout: 'v1.34.5 rollout undo x\n',
  });
});

describe('when plain kubectl in later steps would use the context "current"', () => {
  async function arrange(scene) {
    const [current, other] = [await scene.cluster(), await scene.cluster()];
    const user = { token: 'the-token-of-an-admin' };
    const config = kubeconfigOf({
      current,
      other,
      same: { url: `${current.url}/` },
      admin: { ...current, user },
    });
    config.contexts.push({ name: 'shop', context: { ...config.contexts[0].context, namespace: 'shop' } });
    scene.write(HOME_CONFIG, config);
    scene.kubeconfig({ current: other });
    scene.kubeconfig({ renamed: current }, 'work/copy');
    return current;
  }

  test.for([
    [{ context: 'other' }, 'another server'],
    [{ kubeconfig: 'kubeconfig' }, 'another server'],
    [{ kubeconfig: 'kubeconfig', dispatch: false }, 'another server'],
    [{ context: 'other', 'cluster-version': '1.33' }, 'another server'],
    [{ context: 'admin', 'cluster-version': '1.33' }, 'another user'],
    [{ context: 'shop' }, 'the namespace "default"'],
  ])('%j fails for %s', async ([inputs, difference], { scene }) => {
    await arrange(scene);
    const flags = inputs.kubeconfig ? '--kubeconfig and --context' : '--context';
    const remedy = new RegExp(
      `set export-kubeconfig to true.*passes ${flags} itself, set export-kubeconfig to false`,
    );
    expectFailure(
      await scene.action(inputs),
      `context "current" of this machine, and so ${difference}`,
      remedy,
    );
  });

  test.for([
    { context: 'same' },
    { kubeconfig: 'copy' },
    { context: 'other, current' },
    { context: 'other', 'export-kubeconfig': true },
    { context: 'other', 'export-kubeconfig': false },
    { context: 'other', mode: 'matrix' },
  ])('%j passes with no notice', async (inputs, { scene }) => {
    await arrange(scene);
    const result = await scene.action(inputs);
    expectSuccess(result, { supported: 'true' });
    expect(result.notices).toEqual([]);
  });

  test('its cluster is not probed', async ({ scene }) => {
    const current = await arrange(scene);
    await scene.action({ context: 'other' });
    expect(current.requests).toEqual([]);
  });
});

test.for([
  [{}, {}, 1],
  [{}, { KUBECONFIG: 'gone' }, 1],
  [{ 'export-kubeconfig': true }, {}, 0],
  [{ 'export-kubeconfig': false }, {}, 0],
])('when later steps have no cluster, %j and %j give %i notice', async ([inputs, env, count], { scene }) => {
  const kubeconfig = scene.kubeconfig({ prod: await scene.cluster() });
  const result = await scene.action({ kubeconfig, ...inputs }, { env });
  expectSuccess(result, { supported: 'true' });
  expect(result.notices).toEqual(Array(count).fill(expect.stringMatching(/no cluster.*export-kubeconfig/)));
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
  expect(await call()).toMatchObject({ stdout: 'v1.31.9 get\n', ...QUIET });
  rmSync(scene.at('work/version'));
  expect(await call()).toMatchObject({ stdout: 'v1.31.9 get\n', ...QUIET });
});

test('a later variable changes only its own setting', async ({ scene }) => {
  const env = { KUBECTL_SKEW_VERSION: '1.31', KUBECTL_SKEW_MAX_SKEW: '0' };
  const shell = await dispatching(scene, {}, { env });
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
  const script = 'RUNNER_TOOL_CACHE=~/moved KUBECTL_SKEW_VERSION=">=1.29" kubectl get';
  expect(await shell(script)).toMatchObject({ stdout: 'v1.30.14 get\n', ...QUIET });
  expect(scene.files('cache')).toContain('kubectl-linux/1.30.14/x64/kubectl');
});

test('strict accepts clusters that are too far apart, as each call gets its own kubectl', async ({
  scene,
}) => {
  const inputs = { ...STRICT, 'cluster-version': '1.30 1.35' };
  const result = await scene.action(inputs);
  expectSuccess(result, { 'kubectl-versions': '["v1.30.14","v1.35.2"]' });
  expect(result.log).toContain('Plain kubectl follows the context.');
  expectFailure(await scene.action({ ...inputs, ...PLAIN }), /too far apart.*strict is set/);
});
