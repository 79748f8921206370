import { OFFICIAL_RUNS_HERE, OFFICIAL_VERSIONS, officialPath } from './binaries.js';
import { rebuildIfStale } from './fresh-bundle.js';

/** Runs once, before all tests. */
export default function prepare() {
  if (process.versions.node.split('.')[0] !== '24') {
    throw new Error('The tests need Node 24. Run them with npm test.');
  }
  rebuildIfStale();
  if (OFFICIAL_RUNS_HERE) OFFICIAL_VERSIONS.forEach(officialPath);
  else
    console.warn('The end-to-end tests are left out: the official kubectl that they use is for linux/amd64.');
}
