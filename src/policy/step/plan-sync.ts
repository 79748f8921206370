import { forGroup } from '../choice/requirement.ts';
import { bestPublished } from '../choice/search-mirror.ts';
import { isKnown, planner, type Rules } from '../facts.ts';
import { map, type Result } from '../result.ts';
import type { Release } from '../versions/version.ts';
import { rankedWindow } from '../versions/window.ts';
import { plan } from './plan.ts';

/**
 * The releases that `sync` copies. With no cluster: the newest release of each minor that `version` allows. With
 * clusters: the releases that an install for them would download.
 */
export const planSync = planner((facts, messages): Result<Release[]> => {
  const inMode = (mode: Rules['mode']): Result<Release[]> => {
    const { notes, warnings, ...result } = plan({ ...facts, settings: { ...facts.settings, mode } });
    messages.notes.push(...notes);
    messages.warnings.push(...warnings);
    return map(result, ({ releases }) => releases);
  };
  if (facts.clusters.length === 0 && !facts.missingCluster) return inMode('matrix');
  const own = inMode('fleet');
  if (own.status !== 'done') return own;

  // A step that names all the clusters needs one kubectl that fits them all, such as 1.32 for 1.31 and 1.33. Add
  // that release too.
  const { maxSkew, constraint } = facts.settings;
  const clusters = facts.clusters.filter(isKnown);
  const minors = clusters.length > 1 ? rankedWindow(clusters, maxSkew, constraint) : [];
  if (minors.length === 0 || own.value.some(({ minor }) => minors.includes(minor))) return own;
  const shared = bestPublished(forGroup({ clusters, minors }, facts.settings), facts, messages);
  return map(shared, (release) => [...own.value, release]);
});
