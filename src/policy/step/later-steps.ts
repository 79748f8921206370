// What to tell the user if the job's later steps will not get the cluster or the kubectl that the user expects.
import type { Problem } from '../../errors.ts';
import type { Rules } from '../facts.ts';
import { isLimited } from '../versions/constraint.ts';
import { nameOfContext } from '../versions/messages.ts';

/** A context, and the address of its cluster. */
export interface ContextAndServer {
  context: string;
  server: string;
}

/** The notice for a step that exported nothing, if plain `kubectl` in later steps will not reach a chosen cluster. */
export function noticeForLaterSteps(
  chosen: { servers: readonly string[]; isContent: boolean },
  later: ContextAndServer | undefined,
  { dispatch }: Pick<Rules, 'dispatch'>,
): string | undefined {
  if (later && chosen.servers.includes(later.server)) return undefined;
  const goesTo = later ? `goes to ${nameOfContext(later.context)} (${later.server})` : 'has no cluster';
  if (dispatch) {
    return `{kubeconfig} and {context} apply only to this step. In later steps, plain kubectl ${goesTo}. To use the cluster that this step chose, set {export-kubeconfig} to true. Or give each call --context, and --kubeconfig for another file.`;
  }
  if (later) {
    return `In later steps, plain kubectl ${goesTo}, which is not the cluster that this kubectl was chosen for. To send them to the chosen one, set {export-kubeconfig} to true.`;
  }
  if (!chosen.isContent) return undefined;
  return 'Later steps have no kubeconfig: the input is only for this step. To give it to them, set {export-kubeconfig} to true.';
}

/** The warning for a step that takes the place of an `earlier` step's dispatch, and lacks an input which that step had. */
export function endOfEarlierDispatch(
  earlier: { strict: boolean } | undefined,
  { dispatch, strict }: Pick<Rules, 'dispatch' | 'strict'>,
): Problem | undefined {
  if (!earlier) return undefined;
  const lacking = [...(dispatch ? [] : ['dispatch']), ...(earlier.strict && !strict ? ['strict'] : [])];
  if (lacking.length === 0) return undefined;
  const inputs = lacking.join(' and ');
  return {
    code: 'usage',
    cause: `An earlier step of this job set up kubectl with ${inputs}, and this step does not.`,
    outcome: `This ends ${inputs} for the rest of the job.`,
    remedy: `Set ${inputs} to true in this step too, or remove this step. It may be inside a composite action.`,
  };
}

/** For a step that found no cluster: the advice on getting the right kubectl if the job logs in later. */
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
