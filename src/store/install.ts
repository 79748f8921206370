import { mkdirSync } from 'node:fs';
import { Failure } from '../failure.ts';
import type { Log } from '../log.ts';
import { type Mirror, Mismatch } from '../mirror/mirror.ts';
import { executableName } from '../policy/platform.ts';
import { formatVersion, type Release } from '../policy/version.ts';
import type { Settings } from '../settings/settings.ts';
import { readChunks } from '../system/files.ts';
import { type Host, makeTempDir } from '../system/host.ts';
import { canStore, ourShelf, type Shelf, shelfPath, spareRoot, storeEntry } from './cache.ts';
import { createDraft, type Draft, draftPath } from './draft.ts';
import { identifyDownloaded } from './identify.ts';
import type { Kubectl } from './kubectl.ts';

const PROGRESS_MS = 100;

/** Downloads a release into the cache: fetch, verify, try, and only then store. Nothing, if the mirror does not have it. */
export async function install(
  release: Release,
  mirror: Mirror,
  settings: Settings,
  host: Host,
  log: Log,
): Promise<Kubectl | undefined> {
  const { platform, checksum } = settings;
  const name = `kubectl ${formatVersion(release)}`;
  const shelf = writableShelf(release, settings, host, log);
  const draft = createDraft(draftPath(shelfPath(shelf), executableName('kubectl', platform)));

  async function fetch(fresh: boolean): Promise<boolean> {
    draft.reset();
    const found = await withProgress(name, draft, log, () =>
      mirror.fetch(release, draft, { verify: checksum === undefined, fresh }),
    );
    if (found && typeof checksum === 'object') draft.check(checksum);
    if (found && isPage(draft.path)) throw new Mismatch('is empty, or is a web page');
    return found;
  }

  /** Wrong bytes get one more try. Nothing that happens then is a reason to take another version. */
  async function fetchAgain(first: unknown): Promise<true> {
    if (!(first instanceof Mismatch)) throw first;
    log.info(`The download of ${name} ${first.message}. Trying once more.`);
    const outcome = await fetch(true).catch((error: unknown) => error);
    if (outcome === true) return true;
    const remedy =
      typeof checksum === 'object'
        ? 'Check that checksum is the one for this version and platform'
        : 'Check the mirror, and any proxy that may answer with a login page';
    throw new Failure(
      `The download of ${name} from ${settings.mirror.label} ${(outcome instanceof Mismatch ? outcome : first).message}. Nothing was installed. ${remedy}.`,
    );
  }

  try {
    if (!(await fetch(false).catch(fetchAgain))) return undefined;
    const sha256 = draft.seal();
    const actual = platform.arch === host.arch ? await identifyDownloaded(draft.path, host) : release;
    if (typeof actual === 'string' || actual.minor !== release.minor) {
      const flaw = typeof actual === 'string' ? actual : `is really ${formatVersion(actual)}`;
      throw new Failure(
        `The download of ${name} from ${settings.mirror.label} ${flaw}. Nothing was installed. Check that the mirror has the ` +
          `right file for this platform, and that programs may run from ${shelf.root}.`,
      );
    }
    const path = storeEntry(shelf, release, draft.path, { sha256, verified: checksum !== 'skip' });
    return { release, path, source: 'download', ours: true };
  } finally {
    draft.discard();
  }
}

function writableShelf(release: Release, { cacheDir, platform }: Settings, host: Host, log: Log): Shelf {
  let shelf = ourShelf(cacheDir, platform);
  if (!canStore(shelf, release)) {
    shelf = ourShelf(spareRoot(host) ?? makeTempDir(host), platform);
    log.info(`The cache ${cacheDir} is read-only, so downloads go to ${shelf.root}.`);
  }
  mkdirSync(shelfPath(shelf), { recursive: true });
  return shelf;
}

/** Without a checksum, this is all that keeps a login page from being run as a shell script. */
function isPage(path: string): boolean {
  let start = '';
  readChunks(path, (chunk) => {
    start = chunk.toString('utf8', 0, 512).trimStart();
    return true;
  });
  return start === '' || /^[<{]/.test(start);
}

async function withProgress<T>(label: string, draft: Draft, log: Log, work: () => Promise<T>): Promise<T> {
  const began = Date.now();
  const tell = (done: boolean): void =>
    log.progress({ label, ...draft.progress(), elapsedMs: Date.now() - began, done });
  const timer = setInterval(tell, PROGRESS_MS, false);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    tell(true);
  }
}
