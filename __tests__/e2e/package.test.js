import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { official } from '../support/binaries.js';
import { ROOT } from '../support/paths.js';
import { test } from '../support/test.js';

/** npm, git and the Node that runs npm, which may be older than the tests' own. */
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
const MACHINE_NODE = realpathSync(
  PATH.map((folder) => join(folder, 'node')).find(existsSync) ?? process.execPath,
);

function tool(scene, cwd, program, ...args) {
  const env = {
    PATH: PATH.join(delimiter),
    HOME: scene.at('home'),
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

const SOURCES = {
  'a tarball': (scene) =>
    scene.at(tool(scene, ROOT, 'npm', 'pack', '--silent', '--pack-destination', scene.at())),
  'a git URL'(scene) {
    const git = (cwd, ...args) =>
      tool(scene, cwd, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
    for (const name of [
      'package.json',
      'package-lock.json',
      'LICENSE',
      'README.md',
      'dist',
      'src',
      'scripts',
    ]) {
      cpSync(join(ROOT, name), scene.at('repo', name), { recursive: true });
    }
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'test']]) git(scene.at('repo'), ...args);
    return `git+file://${scene.at('repo')}`;
  },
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
