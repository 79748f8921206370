import { ifUnavailable, MirrorFailure } from '../mirror/mirror.ts';
import { downloadOrder, needsListing } from '../policy/candidates.ts';
import { isLimited } from '../policy/constraint.ts';
import type { Need } from '../policy/need.ts';
import { firstBuild, formatPlatform } from '../policy/platform.ts';
import { formatMinor, formatVersion, MAX_MINOR, type Release } from '../policy/version.ts';
import { MAINTAINED_MINORS } from '../policy/window.ts';
import { some } from '../words.ts';
import type { Supply } from './supply.ts';

/** Those minors of `need` that the mirror may have, best first. */
export async function downloadableMinors(need: Need, { settings, mirror }: Supply): Promise<number[]> {
  const { platform } = settings;
  const first = firstBuild(platform);
  const built = need.minors.filter((minor) => minor >= first);
  if (built.length === 0) {
    const before = Number.isFinite(first) ? ` before ${formatMinor(first)}` : '';
    throw new MirrorFailure(
      `Kubernetes has no build of kubectl for ${formatPlatform(platform)}${before}. Use another runner, or set ` +
        'architecture to amd64 if this one can emulate it.',
    );
  }
  if (!need.open || built.length === 1) return built;

  // With no cluster, only the mirror can tell where an open range ends.
  const latest = (await mirror()).latest();
  const newest = await (built[0] === MAX_MINOR ? latest : latest.catch(ifUnavailable));
  const published = built.filter((minor) => minor <= (newest?.minor ?? MAX_MINOR));
  if (published.length === 0) return built.slice(-1);
  return isLimited(need.constraint) ? published : published.slice(0, MAINTAINED_MINORS);
}

/** Offers the releases of `minors` to `take`, in the order of download, until it gives something. */
export async function searchMirror<T>(
  minors: readonly number[],
  need: Need,
  supply: Supply,
  take: (release: Release) => Promise<T | undefined>,
): Promise<T | undefined> {
  for (const minor of minors) {
    const listed = needsListing(need) ? await (await supply.mirror()).releases(minor) : [];
    for (const release of downloadOrder(minor, listed, need)) {
      const found = await take(release);
      if (found) return found;
    }
  }
  return undefined;
}

export function notOnMirror(tried: readonly Release[], { settings }: Supply): MirrorFailure {
  return new MirrorFailure(
    `The mirror ${settings.mirror.label} has none of these for ${formatPlatform(settings.platform)}: ` +
      `${some(tried.map(formatVersion))}. Check that the version is published, or add it to the mirror.`,
  );
}
