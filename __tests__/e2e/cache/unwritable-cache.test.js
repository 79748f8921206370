// A cache that cannot be written, with no RUNNER_TEMP: a container that runs with --user, or a read-only home.
import { chmodSync, chownSync, readdirSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { age } from '../../support/dispatch.js';
import { CAN_ISOLATE, isolated } from '../../support/isolation.js';
import { laptop } from '../../support/laptop.js';
import { test } from '../../support/test.js';

const WARNING = /^kubectl-skew: warning: .*KUBECTL_SKEW_CACHE_DIR.*\n$/;

async function arrange(scene) {
  const [mirror, prod, shell] = [await scene.mirror(), await scene.cluster('v1.30.1'), await laptop(scene)];
  const KUBECONFIG = scene.kubeconfig({ prod });
  await shell('kubectl-skew link');
  return {
    mirror,
    prod,
    shell,
    call: (env, wrap) => shell('kubectl get', { env: { KUBECONFIG, ...env }, wrap }),
  };
}

/** No user, not even root, can make a folder inside a file. */
const unwritable = (scene) => ({ XDG_CACHE_HOME: scene.write('a-file', '') });

test.for([
  ['a cache that cannot be written', unwritable],
  ['no home', () => ({ HOME: undefined })],
])('with %s, calls share one private folder', async ([, envOf], { scene }) => {
  const { mirror, prod, call } = await arrange(scene);
  expect(await call(envOf(scene))).toMatchObject({
    stdout: 'v1.30.14 get\n',
    stderr: expect.stringMatching(WARNING),
  });
  expect(await call(envOf(scene))).toMatchObject({ stdout: 'v1.30.14 get\n', stderr: '' });
  expect([mirror.downloads().length, prod.requests.length]).toEqual([1, 1]);
  expect(readdirSync(scene.at('tmp')).map((name) => statSync(scene.at('tmp', name)).mode & 0o777)).toEqual([
    0o700,
  ]);
});

test.for([
  ['others may write to', (folder) => chmodSync(folder, 0o777)],
  ['is a link', (folder) => [renameSync(folder, `${folder}-real`), symlinkSync(`${folder}-real`, folder)]],
  ...(process.getuid() === 0 ? [['another user owns', (folder) => chownSync(folder, 1234, 1234)]] : []),
])('nothing is run from a folder that %s', async ([, spoil], { scene }) => {
  const { mirror, call } = await arrange(scene);
  await call(unwritable(scene));
  spoil(scene.at('tmp', readdirSync(scene.at('tmp'))[0]));
  expect(await call(unwritable(scene))).toMatchObject({
    stdout: 'v1.30.14 get\n',
    stderr: expect.stringMatching(WARNING),
  });
  expect(mirror.downloads()).toHaveLength(2);
});

test('a cache that the user puts into the temporary folder gives no warning, even with no HOME', async ({
  scene,
}) => {
  const { call } = await arrange(scene);
  const env = { HOME: undefined, KUBECTL_SKEW_CACHE_DIR: scene.at('tmp/kubectl-skew-cache') };
  expect(await call(env)).toMatchObject({ code: 0, stderr: '' });
});

test('remove takes a release out of the private folder too', async ({ scene }) => {
  const { shell, call } = await arrange(scene);
  await call(unwritable(scene));
  expect((await shell('kubectl-skew remove 1.30.14', { env: unwritable(scene) })).code).toBe(0);
  expect(scene.files('tmp').filter((path) => path.endsWith('/kubectl'))).toEqual([]);
});

test('with no HOME, a folder that cannot be trusted is named', async ({ scene }) => {
  const { call } = await arrange(scene);
  await call({ HOME: undefined });
  const folder = scene.at('tmp', readdirSync(scene.at('tmp'))[0]);
  chmodSync(folder, 0o755);
  expect((await call({ HOME: undefined })).stderr).toContain(`Each run downloads again, as ${folder}`);
});

test('with no temporary folder either, the error names the variable', async ({ scene }) => {
  const { call } = await arrange(scene);
  const result = await call({ ...unwritable(scene), TMPDIR: scene.at('a-file') });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('KUBECTL_SKEW_CACHE_DIR') });
  expect(result.stderr).not.toContain('was killed');
});

test.skipIf(!CAN_ISOLATE)(
  'a home that has become read-only keeps its last known versions',
  async ({ scene }) => {
    const { prod, call } = await arrange(scene);
    await call();
    age({ memory: scene.at('home/.cache/kubectl-skew/kubectl-skew-memory') }, 300_000);
    await prod.close();
    const home = scene.at('home');
    const wrap = isolated(`mount --bind ${home} ${home}`, `mount -o remount,bind,ro ${home}`);
    expect(await call({}, wrap)).toMatchObject({
      stdout: 'v1.30.14 get\n',
      stderr: expect.stringContaining('last known version'),
    });
  },
);
