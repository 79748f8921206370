import { describe, expect } from 'vitest';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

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
    [
      'mise.lock',
      '[[tools.helm]]\nversion = "3"\n[[tools.kubectl]]\nversion = "1.33.7"\n[tools.kubectl.platforms.linux-x64]\nsize = 1\n',
      'v1.33.7',
    ],
    ['mise.ci.lock', '[tools."aqua:kubernetes/kubectl"]\nversion = "1.33.8"\n', 'v1.33.8'],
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

  test.for([
    ['devbox.json', '{\n  "packages": ["kubectl@1.33"]\n}\n'],
    ['devbox.json', '{"packages":["kubectl@1.33"]}'],
    ['.env', 'KUBECTL_VERSION=1.33.2\n'],
    ['versions.sh', 'export KUBECTL=1.33.2\nexport HELM=3\n'],
    ['versions.yaml', 'kubectl: 1.33.2\n'],
    ['Makefile', 'KUBECTL_VERSION ?= 1.33.2\n'],
    ['Dockerfile', 'ARG KUBECTL=1.33.2\n'],
    ['.prototools', 'kubectl = "1.33.2"\n'],
    ['pyproject.toml', '[project]\nname = "x"\n'],
  ])(
    '%s, case %#, gets the list of formats and no advice to change it',
    async ([name, content], { scene }) => {
      const result = await scene.action({ 'version-file': scene.write(`work/${name}`, content) });
      expectFailure(result, /\.tool-versions, mise.toml, mise.lock, aqua.yaml/);
      expect(result.errors[0]).not.toContain('Add');
    },
  );

  test("mise's lock file is read in its own folder too", async ({ scene }) => {
    const file = scene.write('work/.config/mise/config.lock', '[[tools.kubectl]]\nversion = "1.33.7"\n');
    expectSuccess(await scene.action({ 'version-file': file }), { 'kubectl-version': 'v1.33.7' });
  });

  test('loses to version', async ({ scene }) => {
    const inputs = { 'version-file': scene.write('work/.tool-versions', TOOL_VERSIONS), version: '1.34' };
    expectSuccess(await scene.action(inputs), { 'kubectl-version': 'v1.34.5' });
  });
});

describe("aqua's version-file", () => {
  const aqua = (packages) =>
    '---\n# aqua\nregistries:\n- type: standard\n  ref: v4.220.0 # renovate\npackages:\n' +
    `- name: kubernetes/kubectl-convert@v1.31.9\n- name: ahmetb/kubectx@v0.9.5\n${packages}\n`;

  test.for([
    ['aqua.yaml', aqua('- name: kubernetes/kubectl@v1.33.5')],
    ['aqua.yml', aqua('- name: "kubernetes/kubectl@v1.33.5" # pinned').replaceAll('\n', '\r\n')],
    ['.aqua.yaml', aqua('- name: kubernetes/kubectl\n  version: v1.33.5')],
    ['.aqua/aqua.yaml', aqua('- {registry: standard, name: kubernetes/kubernetes/kubectl@v1.33.5}')],
    ['list.yaml', '- name: kubernetes/kubectl@v1.33.5\n'],
    ['aqua/imports/kubectl.yaml', 'packages:\n  - name: kubernetes/kubectl@v1.33.5\n'],
  ])('%s is read', async ([name, content], { scene }) => {
    scene.write(`work/${name}`, content);
    expectSuccess(await scene.action({ 'version-file': name }), { 'kubectl-version': 'v1.33.5' });
  });

  test.for(['# - name: kubernetes/kubectl@v1.33.5', '- name: kubernetes/kubectl'])(
    'with %j is refused',
    async (line, { scene }) => {
      expectFailure(
        await scene.action({ 'version-file': scene.write('work/aqua.yaml', aqua(line)) }),
        /aqua.yaml/,
      );
    },
  );
});
