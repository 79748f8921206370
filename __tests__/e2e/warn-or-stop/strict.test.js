// `strict` in a step or a command. ../dispatch/rule.test.js has the dispatched calls.
import { expect } from 'vitest';
import { dispatching, expectRefusal } from '../../support/dispatch.js';
import { freePort } from '../../support/listen.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const down = async (scene) => scene.kubeconfig({ down: { url: `https://127.0.0.1:${await freePort()}` } });

test.for(['install', 'matrix', 'fleet'])(
  'in %s mode, only a kubectl that is known to fit passes',
  async (mode, { scene }) => {
    const mirror = await scene.mirror();
    const softened = { mode, strict: true, version: '1.35', 'allow-unsupported': true, fallback: 'matrix' };
    for (const inputs of [{}, { kubeconfig: await down(scene) }, { 'cluster-version': '1.30' }]) {
      expectFailure(await scene.action({ ...softened, ...inputs }), /because strict is set/);
    }
    expect(mirror.requests).toEqual([]);
    expectSuccess(await scene.action({ ...softened, 'cluster-version': '1.34' }), { supported: 'true' });
  },
);

test.for([
  [['install'], 1],
  [['matrix'], 1],
  [['fleet'], 1],
  [['doctor'], 1],
  [['install', '--version', '1.33'], 1],
  [['install', '1.33'], 0],
  [['doctor', '1.33'], 0],
  [['install', '1.33', '--cluster-version', '1.30', '--allow-unsupported'], 1],
  [['install', '--cluster-version', '1.30'], 0],
])('%j exits with %d, by the flag and by the variable', async ([args, code], { scene }) => {
  expect((await scene.cli([...args, '--strict'])).code).toBe(code);
  expect((await scene.cli(args, { env: { KUBECTL_SKEW_STRICT: 'true' } })).code).toBe(code);
});

test('the kubectl command takes the flag', async ({ scene }) => {
  expectRefusal(
    await scene.cli(['--strict', 'kubectl', '--kubeconfig', await down(scene), 'get']),
    /--strict/,
  );
});

test.for([{}, { dispatch: true }, { 'cluster-version': '1.33' }])(
  'an empty kubeconfig is an error with %j',
  async (inputs, { scene }) => {
    scene.kubeconfig({ other: await scene.cluster() }, 'home/.kube/config');
    expectFailure(await scene.action({ strict: true, kubeconfig: '', ...inputs }), /kubeconfig is empty/);
  },
);

test("with dispatch, the step's own failed probe only warns, and a later variable cannot undo strict", async ({
  scene,
}) => {
  const kubeconfig = await down(scene);
  expectSuccess(
    await scene.action({ dispatch: true, strict: true, kubeconfig }),
    { supported: 'unknown' },
    /refused/,
  );
  const shell = await dispatching(scene, { strict: true });
  expectRefusal(await shell('KUBECTL_SKEW_STRICT=false kubectl --kubeconfig kubeconfig get'), /refused/);
});

test.for([
  [{}, [expect.stringMatching(/calls do not obey it.*strict/)]],
  [{ strict: true }, []],
])('dispatch with fallback: fail and %j gives the notices %j', async ([inputs, notices], { scene }) => {
  const shell = await dispatching(scene, { fallback: 'fail', version: '1.33', ...inputs });
  expect(shell.after.notices).toEqual(notices);
});
