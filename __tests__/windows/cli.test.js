import { copyFileSync, cpSync, existsSync, renameSync, rmSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { DIST } from '../support/paths.js';
import { fromWindows, machine, test, versionAt } from './support/scene.js';

/** Runs a command that has to pass, and gives what it printed. */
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
  expect(scene.files('home/bin')).toEqual(['kubectl.exe']);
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
    expect(scene.files('links')).toEqual(['kubectl.exe']);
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

describe('link', () => {
  /** Writes the script with a copy of the command line and of Node, and gives a function that calls kubectl. */
  async function link(scene, ...flags) {
    cpSync(DIST, scene.at('package'), { recursive: true });
    copyFileSync(machine.node, scene.at('old-node.exe'));
    scene.kubeconfig({ prod: await scene.cluster('v1.30.2') }, 'home/.kube/config');
    const { code, stderr } = await scene.run([
      scene.win('old-node.exe'),
      scene.win('package/cli.js'),
      'link',
      scene.win('bin'),
      ...flags,
    ]);
    expect([code, stderr]).toEqual([0, expect.stringContaining('call kubectl')]);
    expect(stderr).not.toContain('warning');
    return (line, env) => scene.cmd(line, { env: { KUBECTL_SKEW_MIRROR: scene.mirror.url, ...env } });
  }
  const FITS = { code: 0, stdout: 'v1.30.14\nget\na b\n', stderr: '' };

  test("stores its flags, and hides Node's variables", async ({ scene }) => {
    const call = await link(scene, '--strict', '--version', '1.35');
    expect(await call('kubectl get')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/--strict \(stored in .*kubectl.cmd\) is set/),
    });
    const env = { KUBECTL_SKEW_VERSION: '1.30', NODE_EXTRA_CA_CERTS: 'C:\\gone.pem' };
    expect(await call('kubectl env NODE_EXTRA_CA_CERTS', env)).toEqual({
      code: 0,
      stdout: 'C:\\gone.pem\n',
      stderr: '',
    });
  });

  test('writes a kubectl.cmd that follows the context, whatever NODE_OPTIONS is', async ({ scene }) => {
    const call = await link(scene);
    expect(await call('kubectl get "a b"', { NODE_OPTIONS: '--require ./gone' })).toEqual(FITS);
    expect(await call('kubectl exit 7')).toMatchObject({ code: 7 });
    expect(
      await call('kubectl get', { KUBECTL_SKEW_STRICT: 'true', KUBECTL_SKEW_VERSION: '1.35' }),
    ).toMatchObject({ code: 2, stdout: '' });
  });

  test("takes PATH's Node if its own is gone, and says so if the command line is", async ({ scene }) => {
    const call = await link(scene);
    renameSync(scene.at('old-node.exe'), scene.at('bin/node.exe'));
    scene.write('work/node.exe', 'not a program');
    expect(await call('kubectl get "a b"')).toEqual(FITS);
    rmSync(scene.at('package/cli.js'));
    expect(await call('kubectl get')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('kubectl-skew link'),
    });
  });

  test('replaces only its own files, and install --link removes them with a warning', async ({ scene }) => {
    await link(scene);
    await succeed(scene, ['link', scene.win('bin')]);
    expect((await scene.cli(['install', '--link', scene.win('bin')])).stderr).toContain('one fixed version');
    expect(scene.files('bin').filter((name) => name.startsWith('kubectl'))).toEqual(['kubectl.exe']);
    scene.write('other/kubectl.cmd', '@echo mine');
    expect((await scene.cli(['link', scene.win('other')])).code).toBe(1);
    expect(scene.files('other')).toEqual(['kubectl.cmd']);
  });
});
