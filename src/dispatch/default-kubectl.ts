import { failure, hasCode } from '../errors.ts';
import { anyKubectl } from '../install/any-kubectl.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Call } from './read-call.ts';
import { openCallSources } from './shared-download.ts';

/** The step's own kubectl, or on the command line the newest local one. It is downloaded if need be. */
export async function defaultKubectl({ kind }: Call, dispatcher: Dispatcher): Promise<Kubectl> {
  const { settings, stepKubectl, host, log } = dispatcher;
  const allowDownload = settings.allowDownload && kind !== 'quick';
  try {
    return await anyKubectl({ ...settings, allowDownload }, host, log, {
      stepKubectl,
      open: (own) => openCallSources({ ...dispatcher, settings: own }),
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
