import { limiter, unique } from '../collections.ts';
import { MirrorFailure } from '../mirror/mirror.ts';
import { type Need, narrowed } from '../policy/need.ts';
import type { Release } from '../policy/version.ts';
import { reuse } from './reuse.ts';
import { downloadableMinors, startSearch } from './search.ts';
import type { Supply } from './supply.ts';
import { NO_DOWNLOADS, unavailable } from './unavailable.ts';

const SIDE_BY_SIDE = 8;

/** For each minor of `need`, the release that a download would give, best first. Throws Unavailable if there is none. */
export async function list(need: Need, supply: Supply): Promise<Release[]> {
  if (!supply.settings.allowDownload) return listLocal(need, supply);
  try {
    return await listPublished(need, supply);
  } catch (error) {
    throw error instanceof MirrorFailure ? await unavailable(need, error.message, supply) : error;
  }
}

async function listLocal(need: Need, supply: Supply): Promise<Release[]> {
  const present = unique((await supply.locals.all()).map(({ release }) => release.minor));
  const minors = need.minors.filter((minor) => present.includes(minor));
  const found = await Promise.all(minors.map((minor) => reuse(narrowed(need, [minor]), supply.locals)));
  const releases = found.flatMap((kubectl) => kubectl?.release ?? []);
  if (releases.length === 0) throw await unavailable(need, NO_DOWNLOADS, supply);
  return releases;
}

async function listPublished(need: Need, supply: Supply): Promise<Release[]> {
  const minors = await downloadableMinors(need, supply);
  const mirror = await supply.mirror();
  const search = startSearch(need, supply);
  const ifThere = async (release: Release): Promise<Release | undefined> =>
    (await mirror.has(release)) ? release : undefined;
  const inTurn = limiter(SIDE_BY_SIDE);
  const found = await Promise.all(minors.map((minor) => inTurn(() => search.first([minor], ifThere))));
  const releases = found.flatMap((release) => release ?? []);
  if (releases.length === 0) throw search.failure();
  search.report();
  return releases;
}
