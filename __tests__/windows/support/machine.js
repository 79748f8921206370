import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { wineIn } from './wine.js';

const run = (program, ...args) => execFileSync(program, args);
const EVERYONE = '*S-1-1-0';

/** Windows itself, with MinGW's gcc on PATH, as on a hosted runner. */
const native = {
  node: process.execPath,
  systemRoot: process.env.SystemRoot,
  /** What goes before a Windows program to start it, and the variables that this needs. */
  launcher: { command: [], env: process.env },
  start() {},
  stop() {},
  compile: (source, output) => run('gcc', '-municode', '-s', '-o', output, join(import.meta.dirname, source)),
  /** A path as Windows programs write it, and back. */
  toWindows: (path) => path,
  fromWindows: (path) => path,
  /** Lets nothing be created in a folder. Returns the function that undoes it. */
  denyWrites(folder) {
    run('icacls', folder, '/deny', `${EVERYONE}:(WD,AD)`);
    return () => run('icacls', folder, '/remove:d', EVERYONE);
  },
  /** Makes a folder the root of a drive. Returns the function that undoes it. */
  mount(drive, folder) {
    run('subst', drive, folder);
    return () => run('subst', drive, '/d');
  },
};

/** Where Windows programs run. `directory` is for its own files. */
export const machineIn = (directory) => (process.platform === 'win32' ? native : wineIn(directory));
