// What the action's script does when it cannot ask the dispatcher, or cannot run at all.
import { cpSync, rmSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { dispatching, expectRefusal } from '../../support/dispatch.js';
import { CAN_ISOLATE, isolated } from '../../support/isolation.js';
import { DIST } from '../../support/paths.js';
import { expectFailure, test } from '../../support/test.js';

describe.for([
  ['is killed', (scene) => scene.write('action/dispatch.js', "process.kill(process.pid, 'SIGKILL');")],
  ['is gone', (scene) => rmSync(scene.at('action/dispatch.js'))],
])('a dispatcher that %s', ([, harm]) => {
  test.for([
    [{}, {}, '', false],
    [{}, {}, 'True', true],
    [{}, { KUBECTL_SKEW_STRICT: 'true' }, '', true],
    [{ strict: true }, {}, 'false', true],
    [{ strict: false }, {}, 'true', false],
  ])(
    'with the inputs %j, the variables %j and a later %j, refuses: %s',
    async ([inputs, env, later, refuses], { scene }) => {
      cpSync(DIST, scene.at('action'), { recursive: true });
      const shell = await dispatching(scene, inputs, { script: scene.at('action/index.js'), env });
      harm(scene);
      const result = await shell('kubectl get', { env: { KUBECTL_SKEW_STRICT: later } });
      if (refuses) return expectRefusal(result, /was killed or cannot start/);
      expect(result).toMatchObject({
        code: 0,
        stdout: 'v1.35.2 get\n',
        stderr: expect.stringMatching(/^kubectl-skew: warning: .*Running the default kubectl/m),
      });
    },
  );

  test('is replaced by the default kubectl in a shell that stops at the first error', async ({ scene }) => {
    cpSync(DIST, scene.at('action'), { recursive: true });
    const shell = await dispatching(scene, {}, { script: scene.at('action/index.js') });
    harm(scene);
    expect(await shell('bash --posix -e "$(command -v kubectl)" get')).toMatchObject({
      stdout: 'v1.35.2 get\n',
      stderr: expect.stringContaining('Running the default kubectl'),
    });
  });
});

test('the script works in a shell that forbids unset variables', async ({ scene }) => {
  const shell = await dispatching(scene);
  scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
  expect(await shell('bash --posix -u "$(command -v kubectl)" get')).toMatchObject({ code: 0, stderr: '' });
});

test.skipIf(!CAN_ISOLATE)('the step fails if RUNNER_TEMP is mounted noexec', async ({ scene }) => {
  const wrap = isolated(`mount -t tmpfs -o noexec none ${scene.at('temp')}`);
  expectFailure(await scene.action({ dispatch: true }, { wrap }), /noexec/);
});
