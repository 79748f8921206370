// Plans for `kubectl-skew list`.
import { listReleases } from '../choice/choose.ts';
import { forMinors, forVersion } from '../choice/requirement.ts';
import { listLocal } from '../choice/reuse.ts';
import { latestRelease } from '../choice/search-mirror.ts';
import { planner } from '../facts.ts';
import type { Result } from '../result.ts';
import type { Release } from '../versions/version.ts';

/** How many minors `kubectl-skew list --remote` shows. */
const RECENT_MINORS = 6;

/** The newest release of each of the mirror's recent minors. */
export const planRecentReleases = planner((facts, messages): Result<Release[]> => {
  const latest = latestRelease(facts.mirror);
  if (latest.status !== 'done') return latest;
  const minors = forVersion(facts.settings).minors.filter((minor) => minor <= latest.value.minor);
  return listReleases(forMinors(minors.slice(0, RECENT_MINORS), facts.settings), facts, messages);
});

/** Every usable kubectl on this machine. */
export const planLocalList = planner(({ local }) => listLocal(local));
