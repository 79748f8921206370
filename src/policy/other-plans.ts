// Plans for the commands that do not set kubectl up for a cluster.
import { type Choice, choiceOf, choose, listReleases } from './choose.ts';
import { exactly } from './constraint.ts';
import { type Facts, isKnown, planner, type Rules } from './facts.ts';
import type { Kubectl } from './kubectl.ts';
import * as message from './messages.ts';
import { chooseFallback, newestLocal, plan } from './plan.ts';
import { forGroup, forMinors, forVersion } from './requirement.ts';
import { done, type Messages, map, type Plan, type Result } from './result.ts';
import { ifUsable, listLocal } from './reuse.ts';
import { bestPublished, latestRelease } from './search-mirror.ts';
import { formatVersion, type Release } from './version.ts';
import { rankedWindow } from './window.ts';

/** `kubectl-skew list --remote` shows this many. */
const RECENT_MINORS = 6;

/** Some kubectl, for work that needs no cluster: a local one, else the fallback's. */
export const planAnyKubectl = planner(chooseAny);

function chooseAny(facts: Facts, messages: Messages): Result<Choice> {
  return newestLocal(facts, () => chooseFallback(facts, messages));
}

/** The kubectl that a step installed. If it is no longer usable: the same release again, else any kubectl. */
export function planStepKubectl(kubectl: Kubectl): (facts: Facts) => Plan<Choice> {
  return planner((facts, messages) => {
    const own = ifUsable(kubectl, facts.local);
    if (own.status !== 'done') return own;
    if (own.value) return done(choiceOf(own.value, facts));

    const { release } = kubectl;
    const sameRelease = {
      ...facts.settings,
      constraint: exactly(release, formatVersion(release)),
      checkLatest: false,
    };
    const again = choose(forMinors([release.minor], sameRelease), facts, messages);
    if (again.status !== 'failed') return again;
    const other = chooseAny(facts, messages);
    if (other.status === 'done') messages.warnings.push(message.stepKubectlLost(release, again.problem));
    return other.status === 'failed' ? again : other;
  });
}

/** The newest release of each of the mirror's recent minors. */
export const planRecentReleases = planner((facts, messages): Result<Release[]> => {
  const latest = latestRelease(facts.mirror);
  if (latest.status !== 'done') return latest;
  const minors = forVersion(facts.settings).minors.filter((minor) => minor <= latest.value.minor);
  return listReleases(forMinors(minors.slice(0, RECENT_MINORS), facts.settings), facts, messages);
});

/** Every usable kubectl on this machine. */
export const planLocalList = planner(({ local }) => listLocal(local));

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
