// The bundle takes its platform from Node, so these tests pass another one to the flow that it calls.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { installShim } from '../../src/dispatch/shim.ts';
import { createLog } from '../../src/log.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { setup } from '../../src/setup.ts';
import { expose } from '../../src/store/links.ts';
import { findPrograms } from '../../src/system/which.ts';
import { standIn } from '../support/binaries.js';
import { kubeconfigOf } from '../support/cluster.js';
import { test } from '../support/test.js';

const ignore = () => {};
const log = createLog({
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  mask: ignore,
  progress: ignore,
});

async function runOn(scene, [os, arch], mirror, inputs, env) {
  const host = { os, arch, cwd: scene.at('work'), env: { ...scene.env, ...env } };
  const settings = await readSettings(
    { mirror: mirror.url, 'system-path': scene.at('system'), ...inputs },
    host,
    log,
  );
  return { host, settings, ...(await setup(settings, host, log)) };
}

test.for([
  [['linux', 'ppc64'], 'linux/ppc64le', 'kubectl-linux/1.33.9/ppc64/kubectl'],
  [['darwin', 'arm64'], 'darwin/arm64', 'kubectl-darwin/1.33.9/arm64/kubectl'],
  [['darwin', 'x64'], 'darwin/amd64', 'kubectl-darwin/1.33.9/x64/kubectl'],
  [['windows', 'x64'], 'windows/amd64', 'kubectl-windows/1.33.9/x64/kubectl.exe'],
  [['windows', 'ia32'], 'windows/386', 'kubectl-windows/1.33.9/ia32/kubectl.exe'],
])('%j downloads %s to %s', async ([machine, platform, path], { scene }) => {
  const mirror = await scene.mirror(['v1.33.9'], { platform });
  for (const source of ['download', 'tool-cache']) {
    const { kubectls } = await runOn(scene, machine, mirror, { 'cluster-version': '1.33' });
    expect(kubectls).toMatchObject([{ path: scene.at('cache', path), source }]);
  }
});

test('a platform is asked only for the minors that were built for it', async ({ scene }) => {
  const mirror = await scene.mirror(['v1.21.14'], { platform: 'darwin/arm64' });
  const forCluster = (version) => runOn(scene, ['darwin', 'arm64'], mirror, { 'cluster-version': version });
  await expect(forCluster('1.19')).rejects.toThrow(
    /no build of kubectl for darwin\/arm64 before 1.21.*architecture to amd64/,
  );
  expect(mirror.requests).toEqual([]);
  expect((await forCluster('1.20')).releases).toEqual([{ minor: 21, patch: 14 }]);
});

test('Windows splits lists at ";", and links kubectl.exe', async ({ scene }) => {
  const { contexts, ...rest } = kubeconfigOf({ prod: await scene.cluster() });
  const KUBECONFIG = [scene.write('work/a:1', { contexts }), scene.write('work/b', rest)].join(';');
  scene.write('other/kubectl1.33.2.EXE', standIn('v1.33.2'));
  scene.write('other/kubectl1.33.4', standIn('v1.33.4'));
  const inputs = { 'system-path': `${scene.at('system')};${scene.at('other')}` };
  const { kubectls, host } = await runOn(scene, ['windows', 'x64'], await scene.mirror(), inputs, {
    KUBECONFIG,
  });
  expect(kubectls).toMatchObject([{ release: { minor: 33, patch: 2 } }]);
  expect(readdirSync(expose(kubectls, host).directory)).toEqual(['kubectl.exe']);
});

test('Windows takes the first home that holds a kubeconfig', async ({ scene }) => {
  const mirror = await scene.mirror(['v1.33.9'], { platform: 'windows/amd64' });
  const cluster = await scene.cluster();
  const env = { HOMEDRIVE: scene.at('drive'), HOMEPATH: '/me', USERPROFILE: scene.at('profile') };
  for (const home of ['profile', 'drive/me', 'home']) {
    scene.kubeconfig({ [home]: cluster }, `${home}/.kube/config`);
    expect((await runOn(scene, ['windows', 'x64'], mirror, {}, env)).clusters).toMatchObject([
      { context: home },
    ]);
  }
});

test('Windows finds a plugin by PATHEXT', ({ scene }) => {
  for (const name of ['login', 'login.cmd']) scene.write(`tools/${name}`, '@echo off');
  const host = {
    os: 'windows',
    cwd: scene.at('work'),
    env: { PATH: `${scene.at('bin')};${scene.at('tools')}`, PATHEXT: '.EXE;.CMD' },
  };
  expect(findPrograms('login', host)).toEqual([scene.at('tools/login.cmd')]);
});

test('Windows gets a dispatcher for bash and one for cmd and pwsh', async ({ scene }) => {
  const mirror = await scene.mirror(['v1.33.9'], { platform: 'windows/amd64' });
  const { kubectls, settings, host } = await runOn(scene, ['windows', 'x64'], mirror, {
    'cluster-version': '1.33',
  });
  const { directory } = installShim(kubectls, 'D:\\100% mine\\dispatch.js', settings, host);
  expect(readdirSync(directory)).toEqual(['kubectl', 'kubectl.cmd']);
  expect(readFileSync(`${directory}/kubectl.cmd`, 'utf8')).toMatch(
    /^@".*" "D:\\100%% mine\\dispatch.js" "run" ".*" %\*\r\n$/,
  );
});
