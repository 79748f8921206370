import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

describe("kuberlr's settings", () => {
  test('a later file beats an earlier one, a variable beats both, and an input beats all', async ({
    scene,
  }) => {
    const [home, named, variable, input] = await Promise.all(
      ['v1.33.1', 'v1.33.2', 'v1.33.3', 'v1.33.4'].map((version) => scene.mirror([version])),
    );
    const file = scene.write(
      'home/.kuberlr/kuberlr.conf',
      `\uFEFFKubeMirrorUrl = "${home.url}"\r\nTimeout = 5\r\n`,
    );
    const KUBERLR_CFG = scene.write('work/other.conf', `kubemirrorurl = "${named.url}"`);
    const run = (mirror, env) =>
      scene.action({ 'cluster-version': '1.33', 'check-latest': true, mirror }, { env });

    const first = await run('');
    expectSuccess(first, { 'kubectl-version': 'v1.33.1' });
    expect(first.log).toContain(`Mirror: ${home.url} (from KubeMirrorUrl in ${file})`);
    expectSuccess(await run('', { KUBERLR_CFG }), { 'kubectl-version': 'v1.33.2' });
    const env = { KUBERLR_CFG, KUBERLR_KUBEMIRRORURL: variable.url };
    expectSuccess(await run('', env), { 'kubectl-version': 'v1.33.3' });
    expectSuccess(await run(input.url, env), { 'kubectl-version': 'v1.33.4' });
  });

  test('fill allow-download, system-path and allow-unsupported', async ({ scene }) => {
    scene.write('tools/kubectl1.28', standIn('v1.28.0'));
    scene.write('home/.kuberlr/kuberlr.conf', `AllowDownload = false\nSystemPath = "${scene.at('tools')}"\n`);
    const result = await scene.action(
      { 'cluster-version': '1.33', 'system-path': '' },
      { env: { KUBERLR_USELATESTIFNOCOMPATIBLE: '1' } },
    );
    expectSuccess(result, { 'kubectl-version': 'v1.28.0' }, /AllowDownload in \S+kuberlr.conf is false/);
  });

  test.for([
    ['KubeMirrorUrl = https://me:hunter2hunter2@mirror', /kuberlr.conf: it is not valid TOML/],
    ['Timeout = "soon"', /Timeout in .*kuberlr.conf "soon" is not valid/],
  ])('%s is an error that names the file', async ([content, pattern], { scene }) => {
    scene.write('home/.kuberlr/kuberlr.conf', content);
    const result = await scene.action({ 'cluster-version': '1.33' });
    expectFailure(result, pattern);
    expect(result.log).not.toContain('hunter2');
  });
});

describe('as with kuberlr', () => {
  test.for(['gone.conf', 'no/folder/kuberlr.conf'])(
    'a KUBERLR_CFG of %s is skipped',
    async (KUBERLR_CFG, { scene }) => {
      scene.write('home/.kuberlr/kuberlr.conf', 'UseLatestIfNoCompatible = true\n');
      const result = await scene.action(
        { 'cluster-version': '1.33', version: '1.29' },
        { env: { KUBERLR_CFG } },
      );
      expectSuccess(result, { 'kubectl-version': 'v1.29.15' }, /1\.29/);
    },
  );

  test.for([
    ['Timeout = 0', {}],
    ['Timeout = 0.001', { KUBERLR_TIMEOUT: '0' }],
  ])('%s with %j is no limit for a probe, a plugin or dispatch', async ([file, env], { scene }) => {
    scene.write('home/.kuberlr/kuberlr.conf', file);
    writePlugin(scene, 'bin/login');
    const use = async (version) =>
      scene.kubeconfig(
        { prod: { ...(await scene.cluster(version)), user: execUser('login') } },
        'home/.kube/config',
      );
    await use('v1.33.5');
    const after = await scene.action({}, { env });
    expectSuccess(after, { 'cluster-version': 'v1.33.5', supported: 'true' });
    expect(after.stderr).toBe('');
    await use('v1.30.1');
    const result = await scene.run(['sh', '-c', 'kubectl get'], { after, env });
    expect(result).toMatchObject({ stdout: 'v1.30.14 get\n', stderr: '' });
  });
});
