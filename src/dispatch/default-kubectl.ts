import { failure, hasCode } from '../errors.ts';
import { anyKubectl } from '../install/any-kubectl.ts';
import type { Sources } from '../install/execute.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { failed } from '../policy/result.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Call } from './read-call.ts';
import { recallFailure, rememberFailure } from './remembered-failure.ts';
import { openCallSources } from './shared-download.ts';

/** The step's own kubectl, or on the command line the newest local one. It is downloaded if need be. */
export async function defaultKubectl({ kind }: Call, dispatcher: Dispatcher): Promise<Kubectl> {
  const { settings, stepKubectl, host, log } = dispatcher;
  const allowDownload = settings.allowDownload && kind !== 'quick';
  try {
    return await anyKubectl({ ...settings, allowDownload }, host, log, {
      stepKubectl,
      open: (own) => rememberingFailures(openCallSources({ ...dispatcher, settings: own }), dispatcher),
    });
  } catch (error) {
    if (allowDownload === settings.allowDownload || !hasCode(error, 'unavailable')) throw error;
    throw failure(
      'unavailable',
      'There is no kubectl on this machine that may be used, and none is downloaded for a plugin or for completion.',
      `Run "${stepKubectl ? 'kubectl version --client' : 'kubectl-skew install'}" once.`,
    );
  }
}

/** If the mirror has just failed to give the default kubectl, its failure is repeated without a new request. */
function rememberingFailures(sources: Sources, dispatcher: Dispatcher): Sources {
  const key = 'default kubectl';
  const remembered = recallFailure(key, dispatcher);
  const ask: Sources['mirrors']['ask'] = async (about, question) => {
    if (remembered) return failed(remembered);
    const answer = await sources.mirrors.ask(about, question);
    if (answer.status === 'failed') rememberFailure(key, answer.problem, dispatcher);
    return answer;
  };
  return { ...sources, mirrors: { ask } };
}
