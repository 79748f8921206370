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
    const softened = {
      mode,
      dispatch: false,
      strict: true,
      version: '1.35',
      'allow-unsupported': true,
      fallback: 'matrix',
    };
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

test('a later variable cannot undo the input', async ({ scene }) => {
  const shell = await dispatching(scene, { strict: true });
  expectRefusal(
    await shell(`KUBECTL_SKEW_STRICT=false kubectl --kubeconfig ${await down(scene)} get`),
    /refused/,
  );
});

test('fallback: fail needs an answer from a cluster that was found, and no cluster', async ({ scene }) => {
  const before = await scene.action({ fallback: 'fail', strict: true });
  expectSuccess(before, { supported: 'unknown' });
  expect(before.notices).toEqual([]);
  const env = { KUBECONFIG: await down(scene) };
  expectFailure(await scene.action({ fallback: 'fail' }, { env }), /refused.*because fallback is fail/);
});

test('install fails after a failed probe, unless --fallback matrix is given', async ({ scene }) => {
  const env = { KUBECONFIG: await down(scene) };
  expect(await scene.cli(['install'], { env })).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/refused.*nothing would check the calls.*--fallback matrix/),
  });
  expect(await scene.cli(['install', '--fallback', 'matrix'], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1.34.5'),
  });
  expect((await scene.cli(['install'])).code).toBe(0);
  expect((await scene.cli(['install', '--cluster-version', '1.30,1.35'])).code).toBe(0);
});
