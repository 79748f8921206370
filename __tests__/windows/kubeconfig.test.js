import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { kubeconfigOf, TOKEN } from '../support/cluster.js';
import { expectFailure, expectSuccess } from '../support/test.js';
import { fromWindows, test } from './support/scene.js';

const FOUND = { 'cluster-version': 'v1.30.2', 'kubectl-version': 'v1.30.14' };
const writeConfig = async (scene, path, version = 'v1.30.2') =>
  scene.kubeconfig({ prod: await scene.cluster(version) }, path);

describe('path lists', () => {
  test('KUBECONFIG is split at semicolons, and its files are merged', async ({ scene }) => {
    const first = scene.write('first', { 'current-context': 'prod' });
    const second = scene.kubeconfig({ other: await scene.cluster(), prod: await scene.cluster('v1.30.2') });
    const KUBECONFIG = `${scene.win('missing')};${first};;${second.replaceAll('\\', '/')}`;
    expectSuccess(await scene.action({}, { env: { KUBECONFIG } }), FOUND);
  });

  test('the input takes ~ and relative paths, and a file as PowerShell writes it', async ({ scene }) => {
    const text = stringify(kubeconfigOf({ prod: await scene.cluster('v1.30.2') })).replaceAll('\n', '\r\n');
    scene.write('home/config', Buffer.from(`\uFEFF${text}`, 'utf16le'));
    scene.write('work/deploy/empty', '');
    expectSuccess(await scene.action({ kubeconfig: 'deploy\\empty;~\\config' }), FOUND);
  });

  test('KUBECONFIG may be in quotes', async ({ scene }) => {
    const KUBECONFIG = `"${await writeConfig(scene, 'a b/config')}"`;
    expectSuccess(await scene.action({}, { env: { KUBECONFIG } }), FOUND);
  });

  test('a semicolon within quotes is part of the path', async ({ scene }) => {
    const KUBECONFIG = `${scene.win('missing')};"${await writeConfig(scene, 'a;b/config')}"`;
    expectSuccess(await scene.action({}, { env: { KUBECONFIG } }), FOUND);
  });

  test('the input may be in quotes', async ({ scene }) => {
    expectSuccess(await scene.action({ kubeconfig: `"${await writeConfig(scene, 'a b/config')}"` }), FOUND);
  });

  test.for(['absolute', 'relative'])(
    'names a missing %s path that holds a commit id',
    async (kind, { scene }) => {
      const path = `a\\${'0a1b2c3d4e'.repeat(4)}\\config`;
      const kubeconfig = kind === 'absolute' ? `${scene.win()}\\${path}` : path;
      expectFailure(await scene.action({ kubeconfig }), path);
    },
  );

  test('does not show a damaged secret that holds a backslash', async ({ scene }) => {
    const secret = Buffer.from(TOKEN.repeat(2)).toString('base64');
    const result = await scene.action({ kubeconfig: `${secret}\\n${secret}` });
    expectFailure(result, /kubeconfig/);
    expect(result.log).not.toContain(secret);
  });
});

describe('homes', () => {
  test.for([
    ['HOME', ['unix', 'share', 'home']],
    ['HOMEDRIVE and HOMEPATH', ['share', 'home']],
    ['USERPROFILE', ['home']],
  ])('the first that holds a kubeconfig wins: %s', async ([, [winner, ...others]], { scene }) => {
    for (const home of ['unix', 'share']) scene.write(`${home}/.profile`, '');
    await writeConfig(scene, `${winner}/.kube/config`);
    for (const home of others) await writeConfig(scene, `${home}/.kube/config`, 'v1.34.1');
    const share = scene.win('share');
    const env = { HOME: scene.win('unix'), HOMEDRIVE: share.slice(0, 2), HOMEPATH: share.slice(2) };
    expectSuccess(await scene.action({}, { env }), FOUND);
  });
});

test('export-kubeconfig gives later steps a file that works from any folder', async ({ scene }) => {
  const tokenFile = scene.write('deploy/secrets/token', TOKEN);
  const prod = { ...(await scene.cluster('v1.30.2')), user: { tokenFile: 'secrets\\token' } };
  const kubeconfig = scene.kubeconfig({ other: await scene.cluster(), prod }, 'deploy/config');
  const after = await scene.action({ kubeconfig, context: 'prod', 'export-kubeconfig': true });
  expectSuccess(after, FOUND);
  expect(after.exported.KUBECONFIG).toContain(scene.win('temp'));
  expect(readFileSync(fromWindows(after.exported.KUBECONFIG), 'utf8')).toContain(`tokenFile: ${tokenFile}`);
  expectSuccess(await scene.action({}, { after }), FOUND);
});
