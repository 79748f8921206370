// Which kubeconfig may decide, and what to say when it is not the one that the user may have meant.
import type { Problem } from '../errors.ts';
import type { Rules } from './facts.ts';
import { nameOfContext } from './messages.ts';
import { done, failed, type Result } from './result.ts';

export interface KubeconfigRules extends Pick<Rules, 'constraint' | 'dispatch' | 'fallback'> {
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

/** `kubeconfig` is empty, and the default kubeconfig has `context`. Gives the warning, or fails where a deploy would go there. */
export function useInsteadOfEmpty(context: string, rules: KubeconfigRules): Result<Problem> {
  const name = `${nameOfContext(context)} of this machine's default kubeconfig`;
  const problem: Problem = {
    code: 'no-cluster',
    cause: '{kubeconfig} is empty, as it is when a secret is missing or misspelt.',
    remedy: 'Check its value, or set {kubeconfig} to auto if you mean that cluster.',
  };
  if (rules.exportKubeconfig && rules.fallback === 'fail') {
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
  return `In later steps, plain kubectl goes to ${nameOfContext(later.context)}, which is not the cluster that this kubectl was chosen for. To send them to the chosen one, set {export-kubeconfig} to true.`;
}
