import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = join(ROOT, 'dist');
/** Ignored by git: the official binaries, and the servers that .ci/run unpacks. */
export const DOWNLOADS = join(ROOT, '.cache');
/** Files as earlier releases stored them, which every release has to read. Add to them, and never change one. */
export const STORED = join(ROOT, '__tests__/cases/stored');
