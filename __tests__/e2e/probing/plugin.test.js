import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { official } from '../../support/binaries.js';
import { AUTH, TOKEN } from '../../support/cluster.js';
import { freePort } from '../../support/listen.js';
import { EXEC_GROUP, execUser, writePlugin } from '../../support/plugin.js';
import { until } from '../../support/process.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

async function probeAs(scene, user, inputs, options) {
  const kubeconfig = scene.kubeconfig({ prod: { ...(await scene.cluster()), user } });
  return scene.action({ kubeconfig, fallback: 'fail', ...inputs }, options);
}

/** A process that has ended may stay as a zombie until something reaps it. */
function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test('runs once for all its contexts, with its env, no stdin and none of our inputs', async ({ scene }) => {
  const runs = writePlugin(scene, 'bin/login');
  const user = execUser('login', { args: ['a b', '$HOME'], env: [{ name: 'REGION', value: 'eu' }] });
  const [a, b] = await Promise.all([scene.cluster(), scene.cluster()]);
  const kubeconfig = scene.kubeconfig({ a: { ...a, user }, b: { ...b, user } });
  const result = await scene.action(
    { kubeconfig, context: '*' },
    { input: 'typed', env: { AWS_PROFILE: 'ci' } },
  );
  expectSuccess(result, { supported: 'true' });
  expect(result.masks).toEqual([TOKEN]);
  expect(runs()).toMatchObject([
    {
      args: ['a b', '$HOME'],
      stdin: '',
      env: { REGION: 'eu', AWS_PROFILE: 'ci' },
      info: { spec: { interactive: false } },
    },
  ]);
  expect(Object.keys(runs()[0].env).filter((name) => name.startsWith('INPUT_'))).toEqual([]);
});

test('does not run for a server that is open, or cannot be reached', async ({ scene }) => {
  const runs = writePlugin(scene, 'bin/login');
  const user = execUser('login');
  const open = { ...(await scene.cluster('v1.33.5', { auth: AUTH.anyone })), user };
  const kubeconfig = scene.kubeconfig({ open, down: { url: `https://127.0.0.1:${await freePort()}`, user } });
  expectSuccess(
    await scene.action({ kubeconfig, context: '*' }),
    { 'cluster-version': 'v1.33.5' },
    /refused/,
  );
  expect(runs()).toEqual([]);
});

test('a missing one shows its installHint', async ({ scene }) => {
  const result = await probeAs(
    scene,
    execUser('gke-gcloud-auth-plugin', { installHint: 'Ask gcloud for it.' }),
  );
  expectFailure(result, /context "prod".*"gke-gcloud-auth-plugin" is missing.*Ask gcloud for it/s);
});

test('a failing one shows its stderr, and never its stdout', async ({ scene }) => {
  scene.write('bin/login', '#!/bin/sh\necho half-a-credential\necho "session expired" >&2\nexit 7\n');
  const result = await probeAs(scene, execUser('login'));
  expectFailure(result, /context "prod".*"login" failed: it exited with code 7.*session expired/s);
  expect(result.log).not.toContain('half-a-credential');
});

test('one that floods its output is stopped at the limit', async ({ scene }) => {
  expectFailure(await probeAs(scene, execUser('cat', { args: ['/dev/zero'] })), /limit of 1 MiB/);
});

test.for(['its deadline', 'SIGTERM'])(
  'a hung one is ended with its children by %s',
  async (by, { scene }) => {
    const pidFile = scene.at('pid');
    scene.write('bin/login', `#!/bin/sh\ntrap '' TERM\nsleep 600 &\necho $! > ${pidFile}\nwait\n`);
    const cancel = ({ child }) =>
      until(() => existsSync(pidFile) && readFileSync(pidFile, 'utf8')).then(() => child.kill());
    const result = await probeAs(
      scene,
      execUser('login'),
      { timeout: by === 'SIGTERM' ? 60 : 1 },
      { started: by === 'SIGTERM' ? cancel : undefined },
    );
    if (by === 'SIGTERM') expect(result.signal).toBe('SIGTERM');
    else expectFailure(result, /did not finish in 3 s/);
    await expect.poll(() => isRunning(readFileSync(pidFile, 'utf8').trim())).toBe(false);
  },
);

test("its time does not count against the probe's", async ({ scene }) => {
  writePlugin(scene, 'bin/login');
  const user = execUser('sh', { args: ['-c', 'sleep 2.2; exec login'] });
  expectSuccess(await probeAs(scene, user, { timeout: 2 }), { 'cluster-version': 'v1.33.5' });
});

test('kubectl oidc-login works before there is a kubectl', async ({ scene }) => {
  const mirror = await scene.mirror({ 'v1.33.9': official('v1.33.9') });
  mirror.files.set('/release/stable.txt', 'v1.34.0');
  const runs = writePlugin(scene, 'bin/kubectl-oidc_login');
  const result = await probeAs(scene, execUser('kubectl', { args: ['oidc-login', 'get-token'] }));
  expectSuccess(result, { 'cluster-version': 'v1.33.5', 'kubectl-version': 'v1.33.9', source: 'download' });
  expect(runs()).toMatchObject([{ args: ['get-token'] }]);
  expect(mirror.downloads().filter(({ headers }) => !headers.range)).toHaveLength(1);
});

test('v1alpha1 rules out 1.24 and later', async ({ scene }) => {
  writePlugin(scene, 'bin/login');
  const user = execUser('login', { apiVersion: `${EXEC_GROUP}/v1alpha1` });
  const at = async (version) =>
    scene.action({ kubeconfig: scene.kubeconfig({ old: { ...(await scene.cluster(version)), user } }) });
  expectSuccess(await at('v1.24.3'), { 'kubectl-version': 'v1.23.17', supported: 'true' });
  expectFailure(await at('v1.30.1'), /v1alpha1, which ended with kubectl 1.23. Update the plugin/);
});
