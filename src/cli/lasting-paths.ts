// The paths by which the script starts Node and our command line. Homebrew and pnpm keep each version in a folder of
// its own, and move a symbolic link on an upgrade. Node tells us only where such a link leads, so we look for the link.
import { realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { isSameFile } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';

/** The links in these folders belong to one shell or one project, and so follow a project's .nvmrc. */
const PER_SHELL = /\/(fnm_multishells|\.nvm\/current|node_modules\/\.bin)\//;

/** The paths of the Node that runs us, best first: a link on PATH if there is one, and then Node's own path. */
export function pathsOfNode(host: Host): string[] {
  const link = findPrograms('node', host).find((path) => isLastingLink(path, process.execPath, host));
  return link ? [link, process.execPath] : [process.execPath];
}

/** `startedAs` is the path that Node was given for our cli.js. */
export function pathOfCommandLine(startedAs: string, host: Host): string {
  const file = realpathSync(startedAs);
  // pnpm 10 starts the versioned folder itself, but keeps a link to it in a node_modules further up.
  const inNodeModules: string[] = [];
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    inNodeModules.push(join(folder, 'node_modules', manifest.name, 'dist', 'cli.js'));
  }
  return [...inNodeModules, startedAs].find((path) => isLastingLink(path, file, host)) ?? file;
}

function isLastingLink(path: string, target: string, { env }: Host): boolean {
  const isTemporary = [env.TMPDIR, env.XDG_RUNTIME_DIR].some(
    (folder) => folder && path.startsWith(join(folder, sep)),
  );
  return path !== target && isSameFile(path, target) && !isTemporary && !PER_SHELL.test(path);
}
