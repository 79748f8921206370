import { formatVersion } from '../policy/versions/version.ts';
import { quote } from '../text.ts';
import type { Call } from './arguments/read-call.ts';
import type { Dispatcher } from './dispatcher.ts';
import { recallChoice } from './memory/remembered-choice.ts';
import type { Outcome } from './outcome.ts';

/** Chooses the kubectl for a call, or refuses the call, for the action's script and the command line alike. */
export async function chooseKubectl(
  call: Call,
  dispatcher: Dispatcher,
): Promise<Outcome & { isRemembered: boolean }> {
  const remembered = recallChoice(call, dispatcher);
  const outcome = remembered ?? (await (await import('./decide-and-act.ts')).decideAndAct(call, dispatcher));
  if (dispatcher.settings.verbose && outcome.result !== 'refused') {
    const { kubectl, context, isRedirected, server, cluster } = outcome;
    const where = context && !isRedirected ? `context ${quote(context)}` : (server ?? 'a cluster');
    const reason =
      context || cluster ? `for ${where} at ${cluster ?? 'an unknown version'}` : 'for no known cluster';
    dispatcher.log.debug(`Running kubectl ${formatVersion(kubectl.release)} ${reason}: ${kubectl.path}`);
  }
  return { ...outcome, isRemembered: remembered !== undefined };
}
