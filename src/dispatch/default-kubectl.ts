import type { Problem } from '../errors.ts';
import { anyKubectl } from '../install/any-kubectl.ts';
import type { Sources } from '../install/execute.ts';
import { mayAskMirror } from '../policy/call.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { failed } from '../policy/result.ts';
import type { Settings } from '../settings/settings.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Call } from './read-call.ts';
import { recallFailure, rememberFailure } from './remembered-failure.ts';
import { openCallSources } from './shared-download.ts';

const FAILURE_KEY = 'default kubectl';

/** The step's own kubectl, or on the command line the newest local one. It is downloaded if need be. */
export async function defaultKubectl({ kind }: Call, dispatcher: Dispatcher): Promise<Kubectl> {
  if (!mayAskMirror({ kind })) {
    return findDefault(dispatcher, {
      code: 'mirror',
      cause: 'Nothing is downloaded for a plugin or for completion.',
      remedy: `Run "${dispatcher.stepKubectl ? 'kubectl version --client' : 'kubectl-skew install'}" once.`,
    });
  }
  const remembered = recallFailure(FAILURE_KEY, dispatcher);
  // If this download failed a moment ago, look only for a local kubectl, which saves the wait. If there is none,
  // try the download again.
  const local = remembered && (await findDefault(dispatcher, remembered).catch(() => undefined));
  return local ?? findDefault(dispatcher);
}

/** If `whyNoMirror` is given, the mirror is not asked, and every question to the mirror fails with that problem. */
function findDefault(dispatcher: Dispatcher, whyNoMirror?: Problem): Promise<Kubectl> {
  function open(settings: Settings): Sources {
    const sources = openCallSources({ ...dispatcher, settings });
    const ask: Sources['mirrors']['ask'] = async (about, question) => {
      if (whyNoMirror) return failed(whyNoMirror);
      const answer = await sources.mirrors.ask(about, question);
      if (answer.status === 'failed') rememberFailure(FAILURE_KEY, answer.problem, dispatcher);
      return answer;
    };
    return { ...sources, mirrors: { ask } };
  }
  const { settings, stepKubectl, host, log } = dispatcher;
  return anyKubectl(settings, host, log, { stepKubectl, open });
}
