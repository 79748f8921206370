// What the action's script does when it cannot ask the dispatcher, or cannot run at all.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { dispatching, expectRefusal } from '../../support/dispatch.js';
import { CAN_ISOLATE, isolated } from '../../support/isolation.js';
import { DIST } from '../../support/paths.js';
import { expectFailure, test } from '../../support/test.js';

const ALLOWED = { KUBECTL_SKEW_ALLOW_UNSUPPORTED: 'True' };

async function withKilledDispatcher(scene, inputs, env) {
  cpSync(DIST, scene.at('action'), { recursive: true });
  const shell = await dispatching(scene, inputs, { script: scene.at('action/index.js'), env });
  scene.write('action/dispatch.js', "process.kill(process.pid, 'SIGKILL');");
  return shell;
}

describe('a dispatcher that is killed', () => {
  test.for([
    [{}, {}, {}, true],
    [{ 'allow-unsupported': true }, {}, {}, false],
    [{}, ALLOWED, {}, false],
    [{}, {}, ALLOWED, false],
    [{ 'allow-unsupported': false }, {}, ALLOWED, true],
    [{ strict: true }, ALLOWED, { KUBECTL_SKEW_STRICT: 'false' }, true],
    [{}, ALLOWED, { KUBECTL_SKEW_STRICT: 'true' }, true],
  ])(
    'with the inputs %j, the variables %j and the later variables %j, refuses even a read: %s',
    async ([inputs, env, later, refuses], { scene }) => {
      const shell = await withKilledDispatcher(scene, inputs, env);
      const result = await shell('kubectl get', { env: later });
      if (refuses) return expectRefusal(result, /was killed or cannot start.*allow-unsupported/);
      expect(result).toMatchObject({ code: 0, stdout: 'v1.35.2 get\n' });
      expect(result.stderr).not.toContain('kubectl-skew');
    },
  );

  test('is replaced by the default kubectl in a shell that stops at the first error', async ({ scene }) => {
    const shell = await withKilledDispatcher(scene, { 'allow-unsupported': true });
    expect((await shell('bash --posix -e "$(command -v kubectl)" get')).stdout).toBe('v1.35.2 get\n');
  });
});

test.for([
  ["the job's folder", (_, { state }) => state.folder],
  ['the action', (scene) => scene.at('action')],
  ["the runner's Node", (scene) => scene.at('node')],
])('a copy of the script gives one message where %s is missing', async ([, pathOf], { scene }) => {
  cpSync(DIST, scene.at('action'), { recursive: true });
  cpSync(process.execPath, scene.at('node'));
  const wrap = ['bash', '-c', `shift; exec ${scene.at('node')} "$@"`, 'sh'];
  const { after } = await dispatching(scene, {}, { script: scene.at('action/index.js'), wrap });
  cpSync(join(after.path[0], 'kubectl'), scene.at('work/copy'));
  rmSync(pathOf(scene, after), { recursive: true });
  const result = await scene.run([scene.at('work/copy'), 'version', '--client']);
  expectRefusal(result, /^[^\n]*works only in the job.*kubectl-path output, or set dispatch: false\.\n$/);
});

test('a remembered call does not load the code that decides', async ({ scene }) => {
  cpSync(DIST, scene.at('action'), { recursive: true });
  const shell = await dispatching(scene, {}, { script: scene.at('action/index.js') });
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
  await shell('kubectl get');
  for (const name of ['decide-anew.js', 'vendor']) rmSync(scene.at('action', name), { recursive: true });
  expect(await shell('kubectl apply')).toMatchObject({ stdout: 'v1.30.14 apply\n', stderr: '' });
});

test('the script works in a shell that forbids unset variables', async ({ scene }) => {
  const shell = await dispatching(scene);
  scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
  expect(await shell('bash --posix -u "$(command -v kubectl)" get')).toMatchObject({ code: 0, stderr: '' });
});

test.skipIf(!CAN_ISOLATE)('the step fails if RUNNER_TEMP is mounted noexec', async ({ scene }) => {
  const wrap = isolated(`mount -t tmpfs -o noexec none ${scene.at('temp')}`);
  expectFailure(await scene.action({}, { wrap }), /noexec/);
});
