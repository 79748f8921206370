// The rules for a kubeconfig that is empty, damaged or missing.
import { type Problem, withOutcome } from '../../errors.ts';
import type { Rules } from '../facts.ts';
import { done, failed, type Settled } from '../result.ts';
import { nameOfContext } from '../versions/messages.ts';
import { NO_FALLBACK, STOPPING_FOR_STRICT } from './messages.ts';

export interface KubeconfigRules extends Pick<Rules, 'constraint' | 'dispatch' | 'fallback' | 'strict'> {
  /** The `kubeconfig` setting. Absent: the files that kubectl reads by default. */
  kubeconfig?: string;
  /** `kubeconfig` was given with no value, which happens when a secret's name is misspelt. */
  kubeconfigIsEmpty: boolean;
  /**
   * The lines of `context`, with names and patterns. They are not split at commas yet, as a context's name may
   * contain a comma.
   */
  contexts: string[];
  exportKubeconfig: boolean;
}

export const EMPTY_KUBECONFIG = {
  code: 'no-cluster',
  cause: '{kubeconfig} is empty, as it is when a secret or a variable is missing or misspelt.',
} as const;

export const MISSING_SECRET: Problem = {
  ...EMPTY_KUBECONFIG,
  remedy: 'Check the name of the secret or variable.',
  workflowHint: 'A pull request from a fork gets no secrets.',
};

/** The error for an empty `kubeconfig` under `strict`. */
export function refusalOfEmptyKubeconfig({
  kubeconfigIsEmpty,
  strict,
}: KubeconfigRules): Problem | undefined {
  return kubeconfigIsEmpty && strict ? withOutcome(MISSING_SECRET, STOPPING_FOR_STRICT) : undefined;
}

/** Whether `version` or `dispatch` is set. The user then expects that the step may find no cluster. */
export function worksWithoutCluster({
  constraint,
  dispatch,
}: Pick<Rules, 'constraint' | 'dispatch'>): boolean {
  return constraint.text !== '' || dispatch;
}

/**
 * Whether to go on without a damaged default kubeconfig. If the user did not name that file, another job may have
 * left it on a shared runner.
 */
export function skipsDamagedKubeconfig(rules: KubeconfigRules): boolean {
  const isNamed = rules.kubeconfig !== undefined || rules.kubeconfigIsEmpty || rules.contexts.length > 0;
  return !isNamed && rules.fallback !== 'fail' && worksWithoutCluster(rules);
}

/** Whether to go on if ~/.kube cannot be entered. A container that runs as another user often keeps root's HOME. */
export function skipsClosedFolder(rules: KubeconfigRules, isNamedByVariable: boolean): boolean {
  return !isNamedByVariable && rules.contexts.length === 0 && worksWithoutCluster(rules);
}

/**
 * With these two settings, later steps will deploy to the cluster that this step exports, so it must not be a
 * guess.
 */
function mustExport({ exportKubeconfig, fallback }: KubeconfigRules): boolean {
  return exportKubeconfig && fallback === 'fail';
}

/** The error for an empty `kubeconfig` that has to be exported, when the default kubeconfig has no context either. */
export function nothingToExport(rules: KubeconfigRules): Problem | undefined {
  return rules.kubeconfigIsEmpty && mustExport(rules) ? withOutcome(MISSING_SECRET, NO_FALLBACK) : undefined;
}

/**
 * For an empty `kubeconfig`, when the default kubeconfig has `context`. Gives a warning, or fails if that context
 * would be exported for a deploy.
 */
export function useInsteadOfEmpty(context: string, rules: KubeconfigRules): Settled<Problem> {
  const name = `${nameOfContext(context)} of this machine's default kubeconfig`;
  const problem: Problem = {
    ...EMPTY_KUBECONFIG,
    remedy: 'Check its value, or set {kubeconfig} to auto if you mean that cluster.',
  };
  if (mustExport(rules)) {
    return failed({
      ...problem,
      outcome: `Refused to export ${name} in its place, because {fallback} is fail.`,
    });
  }
  return done({ ...problem, outcome: `Using ${name} instead.` });
}
