// Runs before the suite, which has no network.
import { officialPath, VERSIONS_FOR_CLUSTERS } from '../../support/binaries.js';

VERSIONS_FOR_CLUSTERS.forEach(officialPath);
