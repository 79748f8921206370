import { ifUnavailable, MirrorFailure, OtherPlatformsOnly } from '../mirror/mirror.ts';
import { downloadOrder, needsListing } from '../policy/candidates.ts';
import { isLimited } from '../policy/constraint.ts';
import type { Need } from '../policy/need.ts';
import { firstBuild, formatPlatform } from '../policy/platform.ts';
import { formatMinor, formatVersion, MAX_MINOR, newestFirst, type Release } from '../policy/version.ts';
import { MAINTAINED_MINORS } from '../policy/window.ts';
import { some } from '../words.ts';
import type { Supply } from './supply.ts';

/** A range that ends beyond this minor is too long to walk down from its end. */
const FARTHEST_BOUND = 60;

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
  const newest = await (built.some((minor) => minor > FARTHEST_BOUND) ? latest : latest.catch(ifUnavailable));
  const published = built.filter((minor) => minor <= (newest?.minor ?? MAX_MINOR));
  if (published.length === 0) return built.slice(-1);
  return isLimited(need.constraint) ? published : published.slice(0, MAINTAINED_MINORS);
}

/** One look through the mirror for releases that meet a need. */
export interface Search {
  /** Offers the releases of `minors` to `take`, in the order of download, until it gives something. */
  first<T>(
    minors: readonly number[],
    take: (release: Release) => Promise<T | undefined>,
  ): Promise<T | undefined>;
  /** Says why nothing was found. */
  failure(): MirrorFailure;
  /** After a success, tells what may have kept a better one out of sight. */
  report(): void;
}

export function startSearch(need: Need, { settings, log, mirror }: Supply): Search {
  const missing: Release[] = [];
  const describeMissing = (): string => some(newestFirst(missing).map(formatVersion));
  let trouble: MirrorFailure | undefined;

  /** For `catch`: notes a failure of this kind, so that the search can go on. */
  const noting =
    (kind: typeof MirrorFailure) =>
    (error: unknown): undefined => {
      if (!(error instanceof kind)) throw error;
      trouble ??= error;
    };

  /** A mirror that cannot name the newest patch may still have the cluster's own. */
  async function listing(minor: number): Promise<Release[]> {
    if (!needsListing(need)) return [];
    return (await (await mirror()).releases(minor).catch(noting(MirrorFailure))) ?? [];
  }

  return {
    async first(minors, take) {
      for (const minor of minors) {
        for (const release of downloadOrder(minor, await listing(minor), need)) {
          const found = await take(release).catch(noting(OtherPlatformsOnly));
          if (found) return found;
          missing.push(release);
        }
      }
      return undefined;
    },
    failure: () =>
      new MirrorFailure(
        `The mirror ${settings.mirror.label} has none of these for ${formatPlatform(settings.platform)}: ${describeMissing()}. ` +
          (trouble?.message ??
            "Check the mirror's address, and that the version is published and has been copied there."),
      ),
    report() {
      if (missing.length > 0) log.info(`Not on the mirror: ${describeMissing()}.`);
      if (trouble) log.warn(`A newer release may have been missed. ${trouble.message}`);
    },
  };
}
