// Runs before the suite, which has no network.
import { ALL_OFFICIAL_VERSIONS, officialPath } from '../../support/binaries.js';

ALL_OFFICIAL_VERSIONS.forEach(officialPath);
