import { describe, expect } from 'vitest';
import { NPM_VERSIONS, npmPath, official } from '../../support/binaries.js';
import { gitlabJob } from '../../support/gitlab.js';
import { codeBlocks } from '../../support/markdown.js';
import {
  gitUrl,
  MACHINE_NODE,
  OFFLINE_NPM,
  tarball,
  tool,
  toolsForNpm,
  withLocalGitUrl,
} from '../../support/npm.js';
import { test } from '../../support/test.js';

const SOURCES = {
  'a tarball': tarball,
  'a git URL': gitUrl,
};

test.for(Object.keys(SOURCES))(
  'installed from %s, it holds only what it needs and does the main job',
  async (source, { scene }) => {
    scene.write('project/package.json', '{}');
    const flags = ['--no-audit', '--no-fund', '--allow-git=root'];
    tool(scene, scene.at('project'), 'npm', 'install', ...flags, SOURCES[source](scene));
    const files = scene
      .files('project/node_modules/setup-kubectl-skew')
      .filter((file) => !file.startsWith('dist/vendor/'));
    expect(files).toEqual([
      'LICENSE',
      'README.md',
      'dist/cli.js',
      'dist/decide-anew.js',
      'dist/errors.js',
      'dist/exit.js',
      'dist/launcher.exe',
      'dist/licenses.txt',
      'dist/own-commands.js',
      'dist/package.json',
      'package.json',
    ]);

    await scene.mirror({ 'v1.33.9': official('v1.33.9') });
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    const bin = scene.at('project/node_modules/.bin/kubectl-skew');
    expect((await scene.cli(['install'], { program: [MACHINE_NODE, bin] })).stdout).toContain(
      '1.33.9/x64/kubectl',
    );
    for (const program of [[bin], [MACHINE_NODE, bin]]) {
      expect(await scene.cli(['kubectl', 'version'], { program })).toMatchObject({
        code: 0,
        stderr: '',
        stdout: expect.stringContaining('Server Version'),
      });
    }
  },
);

describe.for(NPM_VERSIONS)('npm %s', (version) => {
  /** Runs lines that install the command line, and then installs a kubectl with it. */
  async function expectToInstall(scene, lines, variables) {
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    const PATH = [scene.at('npm/bin'), toolsForNpm(scene, npmPath(version)), scene.env.PATH].join(':');
    const env = { ...variables, ...OFFLINE_NPM, PATH, npm_config_prefix: scene.at('npm') };
    const script = ['npm --version', ...lines, 'kubectl-skew install'].join('\n');
    const { code, stdout, stderr } = await scene.cli(['-ec', script], { program: ['bash'], env });
    expect(code, stderr).toBe(0);
    expect(stdout.split('\n')[0]).toBe(version);
    expect(stdout).toContain('1.33.9/x64/kubectl');
  }

  test.for(['docs/laptop.md', 'docs/command-line.md'])('runs the install line of %s', (page, { scene }) => {
    const [line] = codeBlocks(page)[0].code.split('\n');
    return expectToInstall(scene, [withLocalGitUrl(scene, line)]);
  });

  test("runs the GitLab example's install lines", ({ scene }) => {
    const { variables, before_script: before } = gitlabJob(scene);
    const lines = before.slice(0, before.findIndex((line) => line.startsWith('npm install')) + 1);
    return expectToInstall(scene, lines, { ...variables, KUBECTL_SKEW_SIGNATURE: 'auto' });
  });
});
