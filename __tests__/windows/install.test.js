import { readFileSync } from 'node:fs';
import { win32 } from 'node:path';
import { describe, expect } from 'vitest';
import { binaryUrl } from '../support/mirror.js';
import { expectFailure, expectSuccess } from '../support/test.js';
import { fromWindows, kubectlExe, machine, SYSTEM32, test, versionAt } from './support/scene.js';

const STATED = { 'cluster-version': '1.33' };

describe('installs', () => {
  test("downloads the cluster's kubectl.exe, puts it on PATH without dispatch, and reuses it", async ({
    scene,
  }) => {
    const kubeconfig = scene.kubeconfig({ prod: await scene.cluster() });
    const first = await scene.action({ kubeconfig, dispatch: false });
    const path = scene.win('cache/kubectl-windows/1.33.9/x64/kubectl.exe');
    expectSuccess(first, { 'kubectl-path': path, 'cluster-version': 'v1.33.5', source: 'download' });
    expect(first.path).toEqual([win32.dirname(path)]);
    expect((await scene.cmd('kubectl get', { after: first })).stdout).toBe('v1.33.9\nget\n');

    const second = await scene.action({ kubeconfig, 'allow-download': false }, { after: first });
    expectSuccess(second, { 'kubectl-path': path, source: 'tool-cache' });
  });

  test('keeps nothing of a download with the wrong checksum', async ({ scene }) => {
    scene.mirror.files.set(binaryUrl('v1.33.9', 'windows/amd64'), kubectlExe('v1.33.8'));
    expectFailure(await scene.action(STATED), /checksum|SHA-256/i);
    expect(scene.files('cache')).toEqual([]);
  });

  test('installs from a directory, into a cache with a space and an accent in its path', async ({
    scene,
  }) => {
    for (const [url, file] of scene.mirror.files)
      if (url.includes('1.33')) scene.write(`a mirror${url}`, file);
    const env = { RUNNER_TOOL_CACHE: scene.win('José & co') };
    const result = await scene.action({ ...STATED, mirror: scene.win('a mirror') }, { env });
    expectSuccess(result, { 'kubectl-path': expect.stringContaining(env.RUNNER_TOOL_CACHE) });
    expect(versionAt(result.outputs['kubectl-path'])).toBe('v1.33.9');
  });

  test('gives each of several clusters its kubectl1.M', async ({ scene }) => {
    const [old, recent] = [await scene.cluster('v1.29.3'), await scene.cluster('v1.34.1')];
    const step = await scene.action({
      kubeconfig: scene.kubeconfig({ old, recent }),
      context: '*',
      'max-skew': 0,
    });
    expectSuccess(step, { 'kubectl-versions': '["v1.29.15","v1.34.5"]' });
    const { stdout } = await scene.cmd('kubectl1.29.exe&& kubectl1.34.exe', { after: step });
    expect(stdout).toBe('v1.29.15\nv1.34.5\n');
  });
});

describe('a kubectl that is already there', () => {
  test.for([
    ['in system-path', 'system/kubectl1.33.2.EXE'],
    ["in kuberlr's folder", 'home/.kuberlr/windows-amd64/kubectl1.33.2.exe'],
    ['on PATH', 'bin/kubectl.exe'],
  ])('is reused %s', async ([, path], { scene }) => {
    scene.write(path, kubectlExe('v1.33.2'));
    const result = await scene.action({ ...STATED, dispatch: false });
    expectSuccess(result, { 'kubectl-version': 'v1.33.2', source: 'system' });
    expect(versionAt(`${result.path[0]}\\kubectl.exe`)).toBe('v1.33.2');
  });

  test('is reused from a PATH entry in quotes', async ({ scene }) => {
    scene.write('a b/kubectl.exe', kubectlExe('v1.33.2'));
    const result = await scene.action(STATED, { env: { Path: `"${scene.win('a b')}";${SYSTEM32}` } });
    expectSuccess(result, { 'kubectl-version': 'v1.33.2', source: 'system' });
  });

  test("is reused from behind Chocolatey's launcher", async ({ scene }) => {
    scene.write('choco/bin/kubectl.exe', kubectlExe('v1.33.2', { launcher: true }));
    scene.write('choco/lib/kubernetes-cli/tools/kubernetes/client/bin/kubectl.exe', kubectlExe('v1.33.2'));
    const env = { ChocolateyInstall: scene.win('choco'), Path: `${scene.win('choco/bin')};${SYSTEM32}` };
    const result = await scene.action(STATED, { env });
    expectSuccess(result, { 'kubectl-version': 'v1.33.2', source: 'system' });
    expect(readFileSync(fromWindows(result.outputs['kubectl-path'])).equals(kubectlExe('v1.33.2'))).toBe(
      true,
    );
  });

  test('is passed over in the working directory, and when it is only a launcher', async ({ scene }) => {
    scene.write('work/kubectl.exe', kubectlExe('v1.33.1'));
    scene.write('bin/kubectl.exe', kubectlExe('v1.33.2', { launcher: true }));
    const result = await scene.action(STATED, { env: { Path: `.;".";;${scene.env.Path}` } });
    expectSuccess(result, { 'kubectl-version': 'v1.33.9', source: 'download' });
  });
});

describe('a step that verifies does not reuse an unverified download', () => {
  const VERIFIED = { 'kubectl-version': 'v1.29.15', source: 'download' };

  test("through an earlier step's link", async ({ scene }) => {
    const after = await scene.action({
      'cluster-version': '1.29, 1.34',
      'max-skew': 0,
      checksum: 'skip',
      dispatch: false,
    });
    expect(after).toMatchObject({ code: 0, outputs: { 'kubectl-version': 'v1.29.15' } });
    expectSuccess(await scene.action({ 'cluster-version': '1.29' }, { after }), VERIFIED);
  });

  test.for([
    ['on PATH', 'bin'],
    ['in system-path', 'system'],
  ])('through a --link %s', async ([, folder], { scene }) => {
    const flags = ['--cluster-version=1.29,1.34', '--max-skew=0', '--checksum=skip'];
    expect(await scene.cli(['install', ...flags, '--link', scene.win(folder)])).toMatchObject({ code: 0 });
    expectSuccess(await scene.action({ 'cluster-version': '1.29' }), VERIFIED);
  });
});

describe("kuberlr's settings", () => {
  test.for([
    ['%USERPROFILE%', 'home/.kuberlr'],
    ['%ProgramData%', 'ProgramData/kuberlr'],
    ['%APPDATA%', 'home/AppData/Roaming/kuberlr'],
  ])('are read under %s', async ([, folder], { scene }) => {
    scene.write(`${folder}/kuberlr.conf`, 'AllowDownload = false\r\n');
    expectFailure(await scene.action(STATED), /AllowDownload|allow-download/);
    expect(scene.mirror.requests).toEqual([]);
  });

  test('are read from a KUBERLR_CFG in quotes', async ({ scene }) => {
    scene.write('my settings/kuberlr.conf', 'AllowDownload = false');
    const env = { KUBERLR_CFG: '"..\\my settings\\kuberlr.conf"' };
    expectFailure(
      await scene.action(STATED, { env }),
      /AllowDownload in .*my settings.kuberlr.conf is false/,
    );
  });

  test('are not read from \\etc or \\usr\\etc, which any user can create', async ({ scene }) => {
    for (const folder of ['etc', 'usr/etc'])
      scene.write(`drive/${folder}/kuberlr.conf`, 'AllowDownload = false');
    scene.defer(machine.mount('K:', scene.at('drive')));
    expectSuccess(await scene.action(STATED, { cwd: 'K:\\' }), { source: 'download' });
  });
});
