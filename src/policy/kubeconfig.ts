// Which kubeconfig may decide, and what to say when it is not the one that the user may have meant.
import { type Problem, withOutcome } from '../errors.ts';
import { isLimited } from './constraint.ts';
import type { Rules } from './facts.ts';
import { NO_FALLBACK, nameOfContext, STOPPING_FOR_STRICT } from './messages.ts';
import { done, failed, type Settled } from './result.ts';

export interface KubeconfigRules extends Pick<Rules, 'constraint' | 'dispatch' | 'fallback' | 'strict'> {
  /** Absent: the files that kubectl reads by default. */
  kubeconfig?: string;
  /** It was given, but with no value, as a misspelt secret is. */
  kubeconfigIsEmpty: boolean;
  /** Lines of names and patterns. Only the kubeconfig can tell whether a comma is part of a name. */
  contexts: string[];
  exportKubeconfig: boolean;
}

/** A context, and the address of its cluster. */
export interface Destination {
  context: string;
  server: string;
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

/** The error for an empty `kubeconfig`, if the settings do not let a run go on with one. */
export function refusalOfEmptyKubeconfig({
  kubeconfigIsEmpty,
  strict,
}: KubeconfigRules): Problem | undefined {
  return kubeconfigIsEmpty && strict ? withOutcome(MISSING_SECRET, STOPPING_FOR_STRICT) : undefined;
}

/** The user has said how to choose without a cluster, so a step that finds none has not gone wrong. */
export function worksWithoutCluster({
  constraint,
  dispatch,
}: Pick<Rules, 'constraint' | 'dispatch'>): boolean {
  return constraint.text !== '' || dispatch;
}

/** A damaged kubeconfig that nobody named may be another job's, left on a shared runner. */
export function skipsDamagedKubeconfig(rules: KubeconfigRules): boolean {
  const isNamed = rules.kubeconfig !== undefined || rules.kubeconfigIsEmpty || rules.contexts.length > 0;
  return !isNamed && rules.fallback !== 'fail' && worksWithoutCluster(rules);
}

/** A container that runs as another user often keeps root's HOME, which that user may not enter. */
export function skipsClosedFolder(rules: KubeconfigRules, isNamedByVariable: boolean): boolean {
  return !isNamedByVariable && rules.contexts.length === 0 && worksWithoutCluster(rules);
}

/** Later steps are about to deploy to whatever this step exports. */
function mustExport({ exportKubeconfig, fallback }: KubeconfigRules): boolean {
  return exportKubeconfig && fallback === 'fail';
}

/** The error for an empty `kubeconfig` if the default kubeconfig has no context either, and one has to be exported. */
export function nothingToExport(rules: KubeconfigRules): Problem | undefined {
  return rules.kubeconfigIsEmpty && mustExport(rules) ? withOutcome(MISSING_SECRET, NO_FALLBACK) : undefined;
}

/** `kubeconfig` is empty, and the default kubeconfig has `context`. Gives the warning, or fails where a deploy would go there. */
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

/** The notice for a step that exported nothing, if plain `kubectl` in later steps will not reach a chosen cluster. */
export function noticeForLaterSteps(
  chosen: { servers: readonly string[]; isContent: boolean },
  later: Destination | undefined,
  { dispatch }: Pick<Rules, 'dispatch'>,
): string | undefined {
  if (!later) {
    if (!chosen.isContent) return undefined;
    return 'Later steps have no kubeconfig: the input is only for this step. To give it to them, set {export-kubeconfig} to true.';
  }
  if (dispatch || chosen.servers.includes(later.server)) return undefined;
  return `In later steps, plain kubectl goes to ${nameOfContext(later.context)} (${later.server}), which is not the cluster that this kubectl was chosen for. To send them to the chosen one, set {export-kubeconfig} to true.`;
}

/** For a step that installed with no cluster: how to get a kubectl for one that the job logs in to later. */
export function adviceForLaterLogin(
  { constraint, dispatch }: Pick<Rules, 'constraint' | 'dispatch'>,
  isPod: boolean,
): { level: 'notice' | 'info'; text: string } | undefined {
  if (dispatch || isLimited(constraint)) return undefined;
  const inPod = isPod ? ' For the cluster that this runner is a pod of, set `kubeconfig: in-cluster`.' : '';
  return {
    level: constraint.latest ? 'info' : 'notice',
    text: `No cluster is known yet, so this kubectl may not fit yours. If a later step logs in to a cluster, set \`dispatch: true\` or move this step after it.${inPod}`,
  };
}
