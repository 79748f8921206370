import type { Problem } from '../errors.ts';
import type { PatchRule } from './choice/candidates.ts';
import type { Kubectl } from './kubectl.ts';
import { type Messages, type Plan, pending, type Result } from './result.ts';
import type { Constraint } from './versions/constraint.ts';
import type { Platform } from './versions/platform.ts';
import type { Release, Version } from './versions/version.ts';
import type { Cluster } from './versions/window.ts';

/**
 * Everything that a plan is made from. At first it has only what needs no request and runs no program. Each step
 * adds its result.
 */
export interface Facts {
  settings: Rules;
  /** In the order in which the user named the clusters. */
  clusters: readonly ProbeResult[];
  /** Set if no cluster was found, but the user probably meant to name one. */
  missingCluster?: MissingCluster;
  local: LocalFacts;
  mirror: MirrorFacts;
}

/** The settings that affect which kubectl is chosen. */
export interface Rules {
  constraint: Constraint;
  maxSkew: number;
  patch: PatchRule;
  checkLatest: boolean;
  allowDownload: boolean;
  allowUnsupported: boolean;
  platform: Platform;
  mode: 'install' | 'matrix' | 'fleet';
  fallback: 'matrix' | 'fail';
  upgradeTo?: Version;
  /** Do not go on with a kubectl that is not known to fit. */
  strict: boolean;
  /** The command chooses by `version` alone and reads no kubeconfig, as `kubectl-skew install 1.33` does. */
  asksNoCluster?: boolean;
  dispatch: boolean;
  signature: 'auto' | 'require' | 'skip';
}

export type ProbeResult = Cluster | { context: string; problem: Problem };

export interface MissingCluster {
  problem: Problem;
  /** The missing cluster may be intended, as a later step could still log in. */
  mayComeLater: boolean;
}

export function isKnown(cluster: ProbeResult): cluster is Cluster {
  return 'version' in cluster;
}

export interface LocalFacts {
  /** The kubectls whose path tells their version. Of two with the same version, the earlier is preferred. */
  named: readonly Kubectl[];
  /** The kubectl on PATH, as a list of zero or one. Absent until the `check-path` step has run. */
  onPath?: readonly Kubectl[];
  /** By path: the kubectl with its real version and how it is verified, or why it cannot be used. */
  checked: Record<string, LocalCheck>;
}

export type LocalCheck = Kubectl | { whyUnusable: string };

export interface Latest extends Release {
  /**
   * The release is not from stable.txt, but is the newest in the mirror's own list. That list may be years behind
   * upstream.
   */
  listed?: boolean;
}

/** What the mirror has answered so far. */
export interface MirrorFacts {
  name: string;
  latest?: Result<Latest>;
  /** `latest` was waited for as long as `download-timeout` allows, and not just for the short wait. */
  waitedForLatest?: boolean;
  /** By minor: the stable releases that the mirror lists, newest first. */
  releases: Record<number, Result<Release[]>>;
  /** By version: whether the mirror has that release. */
  has: Record<string, Result<boolean>>;
  /** By version: the downloaded kubectl, or nothing if the mirror does not have that release. */
  downloads: Record<string, Result<Kubectl | undefined>>;
}

export function withRules(facts: Facts, rules: Partial<Rules>): Facts {
  return { ...facts, settings: { ...facts.settings, ...rules } };
}

export function planner<T>(
  decide: (facts: Facts, messages: Messages) => Result<T>,
): (facts: Facts) => Plan<T> {
  return (facts) => {
    const messages: Messages = { notes: [], warnings: [] };
    const decided = decide(facts, messages);
    const result = orWaitForLatest(decided, facts);
    return { ...result, notes: messages.notes, warnings: result === decided ? messages.warnings : [] };
  };
}

/** If `result` is a failure, and stable.txt gave no answer in the short wait, asks for it with the long time limit. */
export function orWaitForLatest<T>(result: Result<T>, { mirror }: Facts): Result<T> {
  const mayStillAnswer = mirror.latest?.status === 'failed' && !mirror.waitedForLatest;
  return result.status === 'failed' && mayStillAnswer
    ? pending({ action: 'read-latest', isNeeded: true })
    : result;
}
