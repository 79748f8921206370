import { existsSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { fromWindows, test, versionAt } from './support/scene.js';

/** Runs a command that has to pass, and returns what it printed. */
async function succeed(scene, args, options) {
  const { code, stdout, stderr } = await scene.cli(args, options);
  expect(code, stderr).toBe(0);
  return stdout.trim();
}

test('installs into %LOCALAPPDATA%, lists and removes', async ({ scene }) => {
  const options = { env: { RUNNER_TOOL_CACHE: undefined, RUNNER_TEMP: undefined } };
  scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
  const path = await succeed(scene, ['install'], options);
  expect(path).toBe(scene.win('home/AppData/Local/kubectl-skew/kubectl-windows/1.33.9/x64/kubectl.exe'));
  expect(JSON.parse(await succeed(scene, ['list', '--json'], options))).toMatchObject([{ path }]);
  await succeed(scene, ['remove', 'v1.33.9'], options);
  expect(scene.files('home/AppData/Local')).toEqual([]);
});

test("runs the cluster's kubectl with the arguments and exit code intact", async ({ scene }) => {
  scene.kubeconfig({ prod: await scene.cluster('v1.30.2') }, 'home/.kube/config');
  const args = ['patch', '-p', '{"a":"b c"}', '%PATH%', 'José\\'];
  expect((await succeed(scene, ['kubectl', ...args])).split('\n')).toEqual(['v1.30.14', ...args]);
  expect(await scene.cli(['kubectl', 'exit', '7'])).toMatchObject({ code: 7 });
});

test('--link replaces an earlier link', async ({ scene }) => {
  for (const version of ['v1.30.14', 'v1.33.9', 'v1.33.9']) {
    await succeed(scene, ['install', '--version', version, '--link', '~\\bin']);
    expect(versionAt(scene.win('home/bin/kubectl.exe'))).toBe(version);
  }
  expect(scene.files('home/bin')).toEqual(['kubectl.exe', 'kubectl.exe.skew']);
});

describe('while that kubectl runs', () => {
  test.for([
    ['another release', 'v1.33.9'],
    ['the same release', 'v1.30.14'],
  ])('--link links %s', async ([, version], { scene }) => {
    const link = (release) => succeed(scene, ['install', '--version', release, '--link', scene.win('links')]);
    await link('v1.30.14');
    const end = await scene.keepRunning(scene.win('links/kubectl.exe'));
    await link(version);
    expect(versionAt(scene.win('links/kubectl.exe'))).toBe(version);

    await end();
    await link(version);
    expect(scene.files('links')).toEqual(['kubectl.exe', 'kubectl.exe.skew']);
  });

  test('remove takes it out, and a later run frees the space', async ({ scene }) => {
    const path = await succeed(scene, ['install', '--version', 'v1.33.9']);
    const end = await scene.keepRunning(path);
    await succeed(scene, ['remove', 'v1.33.9']);
    expect(existsSync(fromWindows(path))).toBe(false);

    await end();
    expect(JSON.parse(await succeed(scene, ['list', '--json']))).toEqual([]);
    expect(scene.files('cache')).toEqual([]);
  });
});
