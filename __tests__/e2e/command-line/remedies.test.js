// Each test follows the remedy that a message gives, and then expects success.
import { chmodSync } from 'node:fs';
import { expect } from 'vitest';
import { mirrorFiles } from '../../support/mirror.js';
import { DIST } from '../../support/paths.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const shellOf = (scene) => (script) => scene.cli(['--norc', '-c', script], { program: ['bash'] });

test.skipIf(process.getuid() !== 0)(
  "install --link as root says that other users cannot reach root's cache",
  async ({ scene }) => {
    chmodSync(scene.at(), 0o755);
    chmodSync(scene.at('cache'), 0o700);
    const install = (...flags) => scene.cli(['install', '1.33', '--link', scene.at('bin'), ...flags]);
    const asUser = () => scene.run(['sh', '-c', `${scene.at('bin/kubectl')} get`], { uid: 4101, gid: 4101 });

    expect((await install()).stderr).toMatch(/warning: .*"Permission denied".*--cache-dir/);
    expect((await asUser()).stderr).toContain('Permission denied');
    expect((await install('--cache-dir', scene.at('opt'))).stderr).not.toContain('warning');
    expect((await asUser()).stdout).toBe('v1.33.9 get\n');
  },
);

test.for([
  [['--version', '1.30'], 'v1.30.14'],
  [['--cache-dir', 'stored-cache'], 'v1.34.5'],
])(
  'after link %j, a first call that is a plugin says how to get a kubectl',
  async ([flags, version], { scene }) => {
    await scene.cli(['link', scene.at('bin'), ...flags]);
    scene.write('bin/kubectl-ctx', '#!/bin/sh\n');
    const shell = shellOf(scene);
    const [, remedy] = /Run "(.+?)"/.exec((await shell('kubectl ctx')).stderr);
    expect((await shell(remedy)).code).toBe(0);
    expect(await shell('kubectl ctx')).toMatchObject({ stdout: `${version} ctx\n`, stderr: '' });
  },
);

test('doctor finds no problem in a fleet of mixed versions behind our script', async ({ scene }) => {
  scene.kubeconfig(
    { old: await scene.cluster('v1.30.1'), new: await scene.cluster('v1.35.1') },
    'home/.kube/config',
  );
  expect(await scene.cli(['doctor', '--context', '*'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('too far apart'),
  });
  await scene.cli(['link', scene.at('bin')]);
  const { code, stdout } = await scene.cli(['doctor', '--context', '*']);
  expect(code, stdout).toBe(0);
});

test.for([
  { 'cluster-version': '1.28' },
  { version: 'v1.28.0' },
  { version: '<1.30' },
  { version: '<1.30', patch: 'zero' },
  { 'cluster-version': '1.28.0', patch: 'cluster' },
  { 'cluster-version': '1.28.3', patch: 'zero' },
  { 'cluster-version': '1.28.3', version: '<1.28.1' },
])(
  'a directory mirror that lacks %j says what it has, and how to add the release',
  async (inputs, { scene }) => {
    for (const [path, content] of mirrorFiles(['v1.33.9', 'v1.35.2'])) scene.write(`air gap${path}`, content);
    const step = () => scene.action({ mirror: scene.at('air gap'), ...inputs });
    const failed = await step();
    expectFailure(failed, /The directory has v1.35.2, v1.33.9\./);

    scene.write('bin/kubectl-skew', `#!/bin/sh\nexec node ${DIST}/cli.js "$@"`);
    const synced = await shellOf(scene)(/kubectl-skew sync .*/.exec(failed.errors[0])[0]);
    expect(synced.code, synced.stderr).toBe(0);
    expectSuccess(await step(), { source: 'download' });
  },
);
