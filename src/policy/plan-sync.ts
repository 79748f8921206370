import { isKnown, planner, type Rules } from './facts.ts';
import { plan } from './plan.ts';
import { forGroup } from './requirement.ts';
import { map, type Result } from './result.ts';
import { bestPublished } from './search-mirror.ts';
import type { Release } from './version.ts';
import { rankedWindow } from './window.ts';

/** What `sync` copies: the newest release of each minor that `version` allows, or what installs for the clusters need. */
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

  // A step that names all the clusters takes one kubectl for them, which none of them may need alone.
  const { maxSkew, constraint } = facts.settings;
  const clusters = facts.clusters.filter(isKnown);
  const minors = clusters.length > 1 ? rankedWindow(clusters, maxSkew, constraint) : [];
  if (minors.length === 0 || own.value.some(({ minor }) => minors.includes(minor))) return own;
  const shared = bestPublished(forGroup({ clusters, minors }, facts.settings), facts, messages);
  return map(shared, (release) => [...own.value, release]);
});
