import type { Problem } from '../../errors.ts';
import type { Rules } from '../rules.ts';
import type { Version } from '../versions/version.ts';
import type { Cluster, ProbeResult } from '../versions/window.ts';

/** The further settings that affect a step, or a command such as `kubectl-skew install`. */
export interface StepRules extends Rules {
  /** Absent: the files that kubectl reads by default. Empty if a secret's name is misspelt. */
  kubeconfig?: string;
  /** The lines of `context`. They are not split at commas yet, as a context's name may contain a comma. */
  contexts: string[];
  /** The clusters from `cluster-version`, which take the place of a probe. */
  statedClusters?: Cluster[];
  upgradeTo?: Version;
  fallback: 'matrix' | 'fail';
  /** The step puts our script on PATH, so each later call is checked. */
  dispatch: boolean;
  /** The command chooses by `version` alone and reads no kubeconfig, as `kubectl-skew install 1.33` does. */
  asksNoCluster?: boolean;
  /** A failed probe is an error, as for `kubectl-skew install` with no `--fallback`. */
  needsAnswers?: boolean;
}

/** The clusters that a step has found. */
export interface Clusters {
  /** In the order in which the user named the clusters. */
  clusters: ProbeResult[];
  /** Set if no cluster was found, but the user probably meant to name one. */
  missingCluster?: MissingCluster;
}

export interface MissingCluster {
  problem: Problem;
  /** The missing cluster may be intended, as a later step could still log in. */
  mayComeLater: boolean;
}

/** Whether the user has named the clusters. Otherwise the step merely finds the machine's current context, if any. */
export function namesClusters({ kubeconfig, contexts, statedClusters }: StepRules): boolean {
  return kubeconfig !== undefined || contexts.length > 0 || statedClusters !== undefined;
}

/** A kubeconfig that the step merely finds may be an earlier login's. So the step leaves the verdict to the calls. */
export function callsDecide(rules: StepRules): boolean {
  return rules.dispatch && !namesClusters(rules) && !rules.upgradeTo;
}

/** Whether `version` or `dispatch` is set. The user then expects that the step may find no cluster. */
export function worksWithoutCluster({ constraint, dispatch }: StepRules): boolean {
  return constraint.text !== '' || dispatch;
}

/** Whether to go on without a default kubeconfig that cannot be used. Another job may have left it on the runner. */
export function skipsDefaultKubeconfig(rules: StepRules, fault: 'closed' | 'damaged'): boolean {
  // A container that runs as another user often keeps root's HOME. So a closed folder does not mean that there
  // is a cluster, and does not stop `fallback: fail`.
  const needsAnswer = rules.fallback === 'fail' && fault === 'damaged';
  return !namesClusters(rules) && worksWithoutCluster(rules) && !needsAnswer;
}
