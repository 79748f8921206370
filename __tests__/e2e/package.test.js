import { expect } from 'vitest';
import { official } from '../support/binaries.js';
import { gitUrl, MACHINE_NODE, tarball, tool } from '../support/npm.js';
import { test } from '../support/test.js';

const SOURCES = {
  'a tarball': tarball,
  'a git URL': gitUrl,
};

test.for(Object.keys(SOURCES))(
  'installed from %s, it holds only what it needs and does the main job',
  async (source, { scene }) => {
    scene.write('project/package.json', '{}');
    tool(scene, scene.at('project'), 'npm', 'install', '--no-audit', '--no-fund', SOURCES[source](scene));
    const files = scene
      .files('project/node_modules/setup-kubectl-skew')
      .filter((file) => !file.startsWith('dist/vendor/'));
    expect(files).toEqual([
      'LICENSE',
      'README.md',
      'dist/cli.js',
      'dist/licenses.txt',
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
