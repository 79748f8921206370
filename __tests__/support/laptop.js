// A laptop: no runner's variables, and the packed command line installed globally by npm.
import { tarball, tool } from './npm.js';

/** Returns a shell there, with ~/.local/bin first on PATH. */
export async function laptop(scene) {
  const prefix = scene.at('npm');
  tool(
    scene,
    scene.at(),
    'npm',
    'install',
    '--global',
    '--prefix',
    prefix,
    '--no-audit',
    '--no-fund',
    tarball(scene),
  );
  const PATH = [scene.at('home/.local/bin'), scene.at('npm/bin'), scene.env.PATH].join(':');
  const base = { PATH, RUNNER_TEMP: undefined, RUNNER_TOOL_CACHE: undefined };
  const shell = (script, { env, ...options } = {}) =>
    scene.cli(['--norc', '-c', script], { program: ['bash'], env: { ...base, ...env }, ...options });
  return Object.assign(shell, { PATH, cli: scene.at('npm/lib/node_modules/setup-kubectl-skew/dist/cli.js') });
}
