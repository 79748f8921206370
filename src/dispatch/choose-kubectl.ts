import type { Dispatcher } from './dispatcher.ts';
import { readCall } from './read-call.ts';
import { recallChoice } from './remembered-choice.ts';

/**
 * The path of the kubectl to run for these arguments, for the action's script and the command line alike.
 * Fails if the call is refused, or if no kubectl can be had.
 */
export async function chooseKubectl(args: readonly string[], dispatcher: Dispatcher): Promise<string> {
  const call = await readCall(args, dispatcher.host, dispatcher.log);
  return (
    recallChoice(call, dispatcher) ?? (await import('./decide-and-act.ts')).decideAndAct(call, dispatcher)
  );
}
