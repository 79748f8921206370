import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from './paths.js';

/** npm, git and the Node that runs npm, which may be older than the tests' own. */
export const MACHINE_PATH = process.env.PATH.split(delimiter).filter(
  (folder) => !folder.includes('node_modules'),
);

export const OFFLINE_NPM = { npm_config_offline: 'true', npm_config_update_notifier: 'false' };

/** Runs npm or git with the scene's home, and returns its output. */
export function tool(scene, cwd, program, ...args) {
  const env = { PATH: MACHINE_PATH.join(delimiter), HOME: scene.at('home'), ...OFFLINE_NPM };
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Commits these files and folders of this project, as they stand, to the scene's `repo`, with the tag v1. */
export function commitCopy(scene, names) {
  for (const name of names) cpSync(join(ROOT, name), scene.at('repo', name), { recursive: true });
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'test'], ['tag', 'v1']]) {
    tool(scene, scene.at('repo'), 'git', ...author, ...args);
  }
  return scene.at('repo');
}

/** Commits this project to a repository in the scene, and returns the URL that npm installs it from. */
export function gitUrl(scene) {
  const names = ['package.json', 'package-lock.json', 'LICENSE', 'README.md', 'dist', 'src', 'scripts'];
  return `git+file://${commitCopy(scene, names)}`;
}

/** A text from the docs, with a repository in the scene in place of ours on GitHub. */
export function withLocalGitUrl(scene, text) {
  const local = text.replace(/git\+https:[^#]+\/setup-kubectl-skew\.git/, gitUrl(scene));
  if (local.includes('https:')) throw new Error(`This would leave the machine: ${local}`);
  return local;
}

/** The Node that runs npm. */
export const MACHINE_NODE = realpathSync(machineProgram('node') ?? process.execPath);

/** Packs this project into the scene, and returns the tarball's path. */
export function tarball(scene) {
  return scene.at(tool(scene, ROOT, 'npm', 'pack', '--silent', '--pack-destination', scene.at()));
}

/** The path of one of this machine's programs, if it has that program. */
export function machineProgram(name) {
  return MACHINE_PATH.map((folder) => join(folder, name)).find(existsSync);
}

/** A folder with npm and what npm runs, and so without this machine's kubectl. */
export function toolsForNpm(scene, npm = machineProgram('npm')) {
  mkdirSync(scene.at('npm-tools'));
  symlinkSync(realpathSync(npm), scene.at('npm-tools/npm'));
  for (const name of ['git', 'uname', 'sed', 'basename', 'dirname']) {
    symlinkSync(realpathSync(machineProgram(name)), scene.at('npm-tools', name));
  }
  return scene.at('npm-tools');
}
