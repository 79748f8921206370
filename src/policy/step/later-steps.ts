// The rules for a job whose later steps would not get the cluster or the kubectl that the user expects.
import { Failure, type Problem } from '../../errors.ts';
import { quote } from '../../text.ts';
import { type Destination, differenceOf } from '../destination.ts';
import { nameOfContext } from '../versions/messages.ts';

const ONLY_THIS_STEP = '{kubeconfig} and {context} apply only to this step.';

/**
 * For an install that names clusters and leaves `export-kubeconfig` unset. `later` is where plain kubectl will go in
 * later steps. Fails if that is not among the `chosen` destinations. Returns a notice if later steps have no cluster.
 */
export function judgeLaterSteps(
  chosen: readonly Destination[],
  later: Destination | undefined,
  { kubeconfig }: { kubeconfig?: string } = {},
): string | undefined {
  if (!later) {
    return `${ONLY_THIS_STEP} In later steps, plain kubectl has no cluster. To give them this step's, set {export-kubeconfig} to true. Or give each call --kubeconfig and --context.`;
  }
  const differences = chosen.map((destination) => differenceOf(destination, later));
  if (differences.includes(undefined)) return undefined;
  const nearest = differences.includes('namespace')
    ? `the namespace ${quote(later.namespace)}`
    : `another ${differences.includes('user') ? 'user' : 'server'}`;
  throw new Failure({
    code: 'kubeconfig',
    cause: `${ONLY_THIS_STEP} In later steps, plain kubectl would use ${nameOfContext(later.context)} of this machine, and so ${nearest}, which no chosen context has.`,
    remedy: `To send later steps to the chosen context, set {export-kubeconfig} to true. If the job passes ${kubeconfig ? '--kubeconfig and ' : ''}--context itself, set {export-kubeconfig} to false.`,
  });
}

interface Checks {
  dispatch: boolean;
  strict: boolean;
}

/** The warning for a step that takes the place of an `earlier` step's script, and checks less than that script did. */
export function endOfEarlierDispatch(
  earlier: Pick<Checks, 'strict'> | undefined,
  { dispatch, strict }: Checks,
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
