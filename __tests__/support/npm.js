import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from './paths.js';

/** npm, git and the Node that runs npm, which may be older than the tests' own. */
export const MACHINE_PATH = process.env.PATH.split(delimiter).filter(
  (folder) => !folder.includes('node_modules'),
);

export const OFFLINE_NPM = { npm_config_offline: 'true', npm_config_update_notifier: 'false' };

/** Runs npm or git with the scene's home, and gives its output. */
export function tool(scene, cwd, program, ...args) {
  const env = { PATH: MACHINE_PATH.join(delimiter), HOME: scene.at('home'), ...OFFLINE_NPM };
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Commits this project as it stands to a repository in the scene, and gives the URL that npm installs it from. */
export function gitUrl(scene) {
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
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'test']]) {
    tool(scene, scene.at('repo'), 'git', ...author, ...args);
  }
  return `git+file://${scene.at('repo')}`;
}

/** The Node that runs npm. */
export const MACHINE_NODE = realpathSync(
  MACHINE_PATH.map((folder) => join(folder, 'node')).find(existsSync) ?? process.execPath,
);

/** Packs this project into the scene, and gives the tarball's path. */
export function tarball(scene) {
  return scene.at(tool(scene, ROOT, 'npm', 'pack', '--silent', '--pack-destination', scene.at()));
}

/** A folder with this machine's npm and what that runs, and so without this machine's kubectl. */
export function toolsForNpm(scene) {
  mkdirSync(scene.at('npm-tools'));
  for (const name of ['npm', 'git', 'uname', 'sed', 'basename', 'dirname']) {
    const found = MACHINE_PATH.map((folder) => join(folder, name)).find(existsSync);
    symlinkSync(realpathSync(found), scene.at('npm-tools', name));
  }
  return scene.at('npm-tools');
}
