import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { DOWNLOADS } from '../../support/paths.js';

const NODE = join(DOWNLOADS, 'windows/node-22.22.2/node.exe');
/** Root could write to a read-only folder, so Wine runs without that power. */
const AS_USER =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-all'] : [];
/** A heap at a random address sometimes covers 0x7ffe0000, which Windows needs. That process then fails to start. */
const BEFORE_WINE = ['setarch', '--addr-no-randomize', ...AS_USER];

/** What machine.js has for Windows, on Linux: a private Wine, with what .ci/wine installs. */
export function wineIn(directory) {
  const prefix = join(directory, 'wine');
  const env = {
    PATH: process.env.PATH,
    HOME: directory,
    // Wine decodes file names by the locale.
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=;taskkill.exe=n',
  };
  function run(...command) {
    const [program, ...args] = [...BEFORE_WINE, ...command];
    // Wine's services would keep a pipe open.
    execFileSync(program, args, { env, stdio: 'ignore' });
  }
  const compile = (source, output) =>
    execFileSync('x86_64-w64-mingw32-gcc', [
      '-municode',
      '-s',
      '-o',
      output,
      join(import.meta.dirname, source),
    ]);

  return {
    node: NODE,
    systemRoot: 'C:\\windows',
    launcher: { command: [...BEFORE_WINE, 'wine'], env },
    start() {
      if (!existsSync(NODE)) throw new Error('The Windows tests need Wine and node.exe. Run .ci/wine.');
      mkdirSync(prefix);
      // It stays up between tests, and ends by itself if the run is killed.
      run('wineserver', '-p60');
      run('wine', 'wineboot', '-i');
      run('wine', 'winecfg', '-v', 'win10');
      const taskkill = join(prefix, 'drive_c/windows/system32/taskkill.exe');
      rmSync(taskkill);
      compile('taskkill.c', taskkill);
    },
    stop() {
      for (const flag of ['-k', '-w']) spawnSync('wineserver', [flag], { env, stdio: 'ignore' });
    },
    compile,
    toWindows: (path) => `Z:${path.replaceAll('/', '\\')}`,
    fromWindows: (path) => path.replace(/^Z:/i, '').replaceAll('\\', '/'),
    denyWrites(folder) {
      chmodSync(folder, 0o555);
      return () => chmodSync(folder, 0o755);
    },
    mount(drive, folder) {
      const link = join(prefix, 'dosdevices', drive.toLowerCase());
      symlinkSync(folder, link);
      return () => rmSync(link);
    },
  };
}
