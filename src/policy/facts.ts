import type { Problem } from '../errors.ts';
import type { PatchRule } from './candidates.ts';
import type { Constraint } from './constraint.ts';
import type { Kubectl } from './kubectl.ts';
import type { Platform } from './platform.ts';
import { type Messages, type Plan, pending, type Result } from './result.ts';
import type { Release, Version } from './version.ts';
import type { Cluster } from './window.ts';

/** All that a plan is made from. It starts with what costs nothing to learn, and each step adds to it. */
export interface Facts {
  settings: Rules;
  /** In the order in which they were named. */
  clusters: readonly ProbeResult[];
  /** With no cluster: a sign that the user meant to name one. */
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
  /** It is no mistake if the credentials are meant to come in a later step. */
  mayComeLater: boolean;
}

export function isKnown(cluster: ProbeResult): cluster is Cluster {
  return 'version' in cluster;
}

export interface LocalFacts {
  /** The kubectls whose path tells their version. Between equals, the earlier one wins. */
  named: readonly Kubectl[];
  /** The one on PATH, if there is one. Absent until it has been asked its version. */
  onPath?: readonly Kubectl[];
  /** By path: the kubectl with its real version and how it is verified, or why it cannot be used. */
  checked: Record<string, LocalCheck>;
}

export type LocalCheck = Kubectl | { whyUnusable: string };

export interface Latest extends Release {
  /** It is only the newest in the mirror's own list of releases, which may be years behind upstream. */
  listed?: boolean;
}

/** What the mirror has answered so far. */
export interface MirrorFacts {
  name: string;
  latest?: Result<Latest>;
  /** That answer was waited for as long as download-timeout allows. */
  waitedForLatest?: boolean;
  /** By minor: its stable releases, newest first. */
  releases: Record<number, Result<Release[]>>;
  /** By version: whether the mirror has it. */
  has: Record<string, Result<boolean>>;
  /** By version: the installed kubectl, or nothing if the mirror does not have it. */
  downloads: Record<string, Result<Kubectl | undefined>>;
}

export function planner<T>(
  decide: (facts: Facts, messages: Messages) => Result<T>,
): (facts: Facts) => Plan<T> {
  return (facts) => {
    const messages: Messages = { notes: [], warnings: [] };
    const result = decide(facts, messages);
    // A slow answer about the latest release is only waited for once everything else has failed.
    const { latest, waitedForLatest } = facts.mirror;
    if (result.status === 'failed' && latest?.status === 'failed' && !waitedForLatest) {
      return { ...pending({ action: 'read-latest', isNeeded: true }), notes: messages.notes, warnings: [] };
    }
    return { ...result, ...messages };
  };
}
