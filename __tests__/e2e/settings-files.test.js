import { describe, expect } from 'vitest';
import { standIn } from '../support/binaries.js';
import { expectFailure, expectSuccess, test } from '../support/test.js';

const TOOL_VERSIONS = '# tools\nkubectl-convert 1.30.14\nkubectx 0.9.5\nkubectl   1.32.0 1.31.0 # pinned\n';

describe('version-file', () => {
  test.for([
    ['.tool-versions', TOOL_VERSIONS, 'v1.32.0'],
    ['.tool-versions', `\uFEFF${TOOL_VERSIONS.replaceAll('\n', '\r\n')}`, 'v1.32.0'],
    ['.tool-versions', Buffer.from(`\uFEFF${TOOL_VERSIONS}`, 'utf16le'), 'v1.32.0'],
    ['.tool-versions', 'kubectl >=1.30 <1.33', 'v1.32.3'],
    ['.tool-versions', 'Kubectl\tlatest:1.31', 'v1.31.9'],
    ['mise.toml', '[env]\nkubectl = "x"\n[tools]\nkubectl-ai = "1"\nkubectl = "1.30" # ours\n', 'v1.30.14'],
    [
      '.mise.toml',
      Buffer.from('\uFEFF[tools]\r\n"aqua:kubernetes/kubectl" = { version = "1.33.5" }\r\n', 'utf16le'),
      'v1.33.5',
    ],
    ['mise.toml', 'tools.kubectl = ["1.34", "1.33"]', 'v1.34.5'],
    ['.kubernetes-version', '# the cluster\nv1.33.7\n', 'v1.33.7'],
    ['range.txt', '>= 1.30, < 1.32\r\n', 'v1.31.9'],
  ])('%s, case %#', async ([name, content, expected], { scene }) => {
    scene.write(`work/${name}`, content);
    expectSuccess(await scene.action({ 'version-file': name }), { 'kubectl-version': expected });
  });

  test.for([
    ['.tool-versions', 'kubectl-convert 1.30.14\n', /names no kubectl version/],
    ['.tool-versions', 'kubectl system\n', /the version in .*tool-versions "system" is not a version/],
    ['mise.toml', '[tools]\nkubectl = 1.30\n', /Put it in quotes/],
    ['mise.toml', '[tools\n', /not valid TOML at line 1/],
  ])('%s with %j is refused', async ([name, content, pattern], { scene }) => {
    expectFailure(await scene.action({ 'version-file': scene.write(`work/${name}`, content) }), pattern);
  });

  test('loses to version', async ({ scene }) => {
    const inputs = { 'version-file': scene.write('work/.tool-versions', TOOL_VERSIONS), version: '1.34' };
    expectSuccess(await scene.action(inputs), { 'kubectl-version': 'v1.34.5' });
  });
});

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
    expectSuccess(result, { 'kubectl-version': 'v1.28.0' }, /allow-download is false/);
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
