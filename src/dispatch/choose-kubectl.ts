import { formatVersion } from '../policy/versions/version.ts';
import { quote } from '../text.ts';
import type { ParsedCall } from './arguments/read-call.ts';
import type { Dispatcher, Outcome } from './dispatcher.ts';
import { recallChoice } from './memory/remembered-choice.ts';

/** Chooses the kubectl for a call, or refuses the call, for the action's script and the command line alike. */
export async function chooseKubectl(call: ParsedCall, dispatcher: Dispatcher): Promise<Outcome> {
  // decide-anew.ts is imported only here, so that a remembered call does not load it.
  const outcome =
    recallChoice(call, dispatcher) ?? (await (await import('./decide-anew.ts')).decideAnew(call, dispatcher));
  if (dispatcher.settings.verbose && outcome.result !== 'refused') {
    const { kubectl, context, isRedirected, server, version } = outcome;
    const where = context && !isRedirected ? `context ${quote(context)}` : (server ?? 'a cluster');
    const reason =
      context || version ? `for ${where} at ${version ?? 'an unknown version'}` : 'for no known cluster';
    dispatcher.log.debug(`Running kubectl ${formatVersion(kubectl.release)} ${reason}: ${kubectl.path}`);
  }
  return outcome;
}
