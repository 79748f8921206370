import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = join(ROOT, 'dist');
/** Ignored by git: the official binaries, and the servers that .ci/run unpacks. */
export const DOWNLOADS = join(ROOT, '.cache');
