// What the action's script does if the dispatcher gives no answer. The script says this itself, and leaves an empty
// file among the notes, from which the post step says it again.
import { RUNNING_DEFAULT } from '../../policy/call/messages.ts';

export const NO_ANSWER = {
  cause: 'The dispatcher, which chooses the kubectl, was killed or cannot start',
  remedy:
    "Check that the runner's Node and the action's folder are still there, and that memory is not short.",
  warned: { file: 'no-answer-warned', outcome: RUNNING_DEFAULT },
  refused: { file: 'no-answer-refused', outcome: 'Refusing to run kubectl, because strict is set.' },
};
