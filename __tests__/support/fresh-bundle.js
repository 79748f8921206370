import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './paths.js';

/** The tests run dist/, and must not pass on the code that was there before a change to src/. */
export function rebuildIfStale() {
  const script = join(ROOT, 'scripts/bundle.js');
  if (spawnSync(process.execPath, [script, '--check']).status === 0) return;
  console.warn('dist/ is not what src/ builds, so it is built again. Commit it with your change.');
  execFileSync(process.execPath, [script], { stdio: 'inherit' });
}
