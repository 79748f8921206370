import {
  appendFileSync,
  copyFileSync,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { DIST, STORED } from '../support/paths.js';
import { copyPrograms, expectRefusal } from './support/job.js';
import { kubectlExe, machine, SYSTEM32, test, toWindows, versionAt } from './support/scene.js';

const FITS = { code: 0, stdout: 'v1.30.14\nget\na b\n', stderr: '' };
const OUR_FILES = ['kubectl.exe', 'kubectl.exe.skew'];
const INSTALL = ['install', 'v1.33.9', '--link'];

const logIn = async (scene) =>
  scene.kubeconfig({ prod: await scene.cluster('v1.30.2') }, 'home/.kube/config');
const call = (scene, line, env) =>
  scene.cmd(line, { env: { KUBECTL_SKEW_MIRROR: scene.mirror.url, ...env } });
/** On Linux, the scene's own tools are in that folder too. */
const filesInBin = (scene) => scene.files('bin').filter((name) => /kubectl|draft/.test(name));
const isLauncher = (scene) =>
  readFileSync(scene.at('bin/kubectl.exe')).equals(readFileSync(join(DIST, 'launcher.exe')));

/** Runs a command that ends in a folder, for the folder bin. It has to pass. Returns its messages. */
async function inBin(scene, ...args) {
  const { code, stderr } = await scene.cli([...args, scene.win('bin')]);
  expect(code, stderr).toBe(0);
  return stderr;
}

/** Runs `link` from a copy of the command line and of Node, and returns the paths of that copy. */
async function linkCopy(scene) {
  const { dist, node } = copyPrograms(scene, 'npm');
  await logIn(scene);
  const linked = await scene.run([toWindows(node), toWindows(`${dist}/cli.js`), 'link', scene.win('bin')]);
  expect(linked.code, linked.stderr).toBe(0);
  return { dist, node };
}

async function doctor(scene) {
  return JSON.parse((await scene.cli(['doctor', '--json'])).stdout);
}

describe('link', () => {
  test('writes a kubectl.exe that follows the context', async ({ scene }) => {
    await logIn(scene);
    expect(await inBin(scene, 'link')).not.toMatch(/warning|notice/);
    expect(filesInBin(scene)).toEqual(OUR_FILES);
    expect(await call(scene, 'kubectl get "a b"', { NODE_OPTIONS: '--require ./gone' })).toEqual(FITS);
  });

  test('stores its flags, and says which it has dropped', async ({ scene }) => {
    await logIn(scene);
    await inBin(scene, 'link', '--strict', '--version', '1.35', '--cache-dir', scene.win('José'));
    expectRefusal(await call(scene, 'kubectl get'), /--strict \(stored in .*kubectl.exe\) is set/);
    expect(await call(scene, 'kubectl get "a b"', { KUBECTL_SKEW_VERSION: '1.30' })).toEqual(FITS);
    expect(scene.files('José').join()).toContain('1.30.14');
    expect(await inBin(scene, 'link', '--strict')).toMatch(/Dropped .*: --version, --cache-dir\./);
  });

  test('works while the launcher is running', async ({ scene }) => {
    await logIn(scene);
    await inBin(scene, 'link', '--mirror', scene.mirror.url);
    const end = await scene.keepRunning(scene.win('bin/kubectl.exe'));
    await inBin(scene, 'link', '--strict', '--version', '1.35');
    expectRefusal(await call(scene, 'kubectl get'), /--strict/);
    await end();
    await inBin(scene, 'link');
    expect(filesInBin(scene)).toEqual(OUR_FILES);
  });

  test("takes PATH's Node if its own is gone or fails, but none in the working directory", async ({
    scene,
  }) => {
    const { node } = await linkCopy(scene);
    renameSync(node, scene.at('work/node.exe'));
    const Path = `.;".";;..\\work;${scene.win('bin')};"${scene.win('a;b')}";${SYSTEM32}`;
    const env = { Path, KUBECTL_SKEW_MIRROR: scene.mirror.url };
    const get = () => scene.run([scene.win('bin/kubectl.exe'), 'get', 'a b'], { env });
    expectRefusal(await get(), /cannot start.*Node 20\.3 or later is on PATH/);

    scene.write('a;b/README', '');
    renameSync(scene.at('work/node.exe'), scene.at('a;b/node.exe'));
    expect(await get()).toEqual(FITS);
    writeFileSync(node, kubectlExe('v0').subarray(0, 100));
    expect(await get()).toEqual(FITS);
  });

  test('says so if the command line is gone', async ({ scene }) => {
    rmSync((await linkCopy(scene)).dist, { recursive: true });
    expectRefusal(await call(scene, 'kubectl get'), /cli.js is gone.*kubectl-skew link/);
  });
});

describe('doctor', () => {
  test('knows the launcher and its stored settings', async ({ scene }) => {
    await logIn(scene);
    await inBin(scene, 'link', '--max-skew', '0');
    expect(await doctor(scene)).toMatchObject({
      onPath: { path: scene.win('bin/kubectl.exe'), kind: 'script' },
      settings: expect.arrayContaining([
        { name: 'max-skew', value: '0', from: expect.stringContaining('stored') },
      ]),
      local: [],
      notes: [expect.stringContaining('minors that fit')],
      problems: [],
    });
    expect((await scene.cli(['doctor'])).stdout).toContain('kubectl.exe is our launcher');
  });

  test('says what is wrong with a launcher', async ({ scene }) => {
    const { node } = await linkCopy(scene);
    appendFileSync(scene.at('bin/kubectl.exe'), 'another build');
    expect((await doctor(scene)).notes.join()).toMatch(/earlier release.*another installation/);
    rmSync(node);
    expect((await doctor(scene)).problems).toEqual([expect.stringMatching(/node.exe, is gone/)]);
    rmSync(scene.at('bin/kubectl.exe.skew'));
    expect((await doctor(scene)).problems).toEqual([expect.stringMatching(/kubectl.exe.skew is gone/)]);
  });
});

describe('the kubectl.cmd of an earlier release', () => {
  /** Writes the files of an earlier `link --version 1.31` into bin. */
  async function linkAsBefore(scene) {
    await logIn(scene);
    const paths = { NODE: machine.node, CLI: join(DIST, 'cli.js'), SCRIPT: scene.at('bin/kubectl.cmd') };
    const read = (name, spell = (path) => path) =>
      readFileSync(join(STORED, 'linked-cmd-script', name), 'utf8').replace(/PATH_OF_(\w+)/g, (_, which) =>
        spell(toWindows(paths[which])),
      );
    scene.write('bin/kubectl', read('kubectl'));
    scene.write('bin/kubectl.cmd', read('kubectl.cmd').replaceAll('\n', '\r\n'));
    const inJson = (path) => path.replaceAll('\\', '\\\\');
    scene.write('bin/.kubectl-skew/start.cjs', read('.kubectl-skew/start.cjs.txt', inJson));
    scene.write('bin/.kubectl-skew/node.exe', 'a copy, made if the path of Node was not ASCII');
  }

  test('keeps working, and doctor says to link again', async ({ scene }) => {
    await linkAsBefore(scene);
    expect(await call(scene, 'kubectl get')).toEqual({ code: 0, stdout: 'v1.31.9\nget\n', stderr: '' });
    expect((await doctor(scene)).notes.join()).toContain('kubectl.cmd was written by an earlier release');
  });

  test.for([
    [['link'], /Dropped .*: --version\./],
    [INSTALL, /kubectl.cmd chose a kubectl on each call.*one fixed version/],
  ])('is removed by %s', async ([args, message], { scene }) => {
    await linkAsBefore(scene);
    expect(await inBin(scene, ...args)).toMatch(message);
    expect(filesInBin(scene)).toEqual(OUR_FILES);
    expect(existsSync(scene.at('bin/.kubectl-skew'))).toBe(false);
  });

  test.for([[['link']], [INSTALL]])('stays if %s is refused', async ([args], { scene }) => {
    await linkAsBefore(scene);
    scene.write('bin/kubectl.exe', kubectlExe('v1.20.0'));
    const before = scene.files('bin');
    expect(await scene.cli([...args, scene.win('bin')])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Cannot replace'),
    });
    expect(scene.files('bin')).toEqual(before);
  });
});

describe.for([
  ['link', ['link'], isLauncher],
  ['install --link', INSTALL, (scene) => versionAt(scene.win('bin/kubectl.exe')) === 'v1.33.9'],
])('%s', ([, args, isInPlace]) => {
  const linkOld = (scene, ...flags) => inBin(scene, 'install', '--version', 'v1.30.14', ...flags, '--link');

  test.for([
    [
      'the launcher of any release',
      (scene) => scene.write('bin/kubectl.exe', 'MZ\0Written by setup-kubectl-skew.\0'),
    ],
    [
      'a link whose release has left the cache',
      async (scene) => {
        await linkOld(scene, '--checksum=skip');
        rmSync(scene.at('cache/kubectl-windows'), { recursive: true });
      },
    ],
    [
      "an earlier release's hard link, which has no digest beside it",
      async (scene) => {
        await linkOld(scene);
        rmSync(scene.at('bin/kubectl.exe.skew'));
      },
    ],
  ])('replaces %s', async ([, prepare], { scene }) => {
    await prepare(scene);
    await inBin(scene, ...args);
    expect(isInPlace(scene)).toBe(true);
    expect(filesInBin(scene)).toEqual(OUR_FILES);
  });

  test.for([
    [
      "the user's own copy of a release in our cache",
      async (scene) => {
        await scene.cli(['install', '--version', 'v1.30.14']);
        copyFileSync(scene.at('cache/kubectl-windows/1.30.14/x64/kubectl.exe'), scene.at('bin/kubectl.exe'));
      },
    ],
    [
      'a binary that the user has written over our link',
      async (scene) => {
        await linkOld(scene);
        scene.write('bin/kubectl.exe', kubectlExe('v1.30.1'));
      },
    ],
  ])('does not replace %s', async ([, prepare], { scene }) => {
    await prepare(scene);
    const before = versionAt(scene.win('bin/kubectl.exe'));
    const { code, stderr } = await scene.cli([...args, scene.win('bin')]);
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining(`Cannot replace ${scene.win('bin/kubectl.exe')}`),
    ]);
    expect(versionAt(scene.win('bin/kubectl.exe'))).toBe(before);
  });

  test("leaves the user's own scripts alone", async ({ scene }) => {
    const own = ['.kubectl-skew/node.exe', 'kubectl', 'kubectl.cmd'];
    for (const name of own) scene.write(`bin/${name}`, 'mine');
    await inBin(scene, ...args);
    for (const name of own) expect(existsSync(scene.at('bin', name)), name).toBe(true);
  });
});

test('install --link warns that it replaces the launcher', async ({ scene }) => {
  await inBin(scene, 'link');
  expect(await inBin(scene, ...INSTALL)).toMatch(
    /kubectl.exe chose a kubectl on each call.*one fixed version/,
  );
});

test("install --link replaces its own kubectl1.M.exe, and not the user's", async ({ scene }) => {
  const args = ['install', '--cluster-version=1.29,1.34', '--max-skew=0', '--link'];
  await inBin(scene, ...args);
  await inBin(scene, ...args);
  rmSync(scene.at('bin/kubectl1.34.exe'));
  const own = scene.write('bin/kubectl1.34.exe', kubectlExe('v1.34.1'));
  const { code, stderr } = await scene.cli([...args, scene.win('bin')]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(`Cannot replace ${own}`)]);
  expect(versionAt(own)).toBe('v1.34.1');
});
