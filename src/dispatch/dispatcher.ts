import type { Log } from '../log.ts';
import type { Decision } from '../policy/call/call.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import type { Memory } from './memory/memory.ts';

/** What a dispatched call works with. The action's dispatcher and the command line each fill this in. */
export interface Dispatcher {
  settings: Settings;
  memory: Memory;
  /** The kubectl that the action's step installed, which is the default. The command line has no step. */
  stepKubectl?: Kubectl;
  host: Host;
  log: Log;
}

/** A decision, with what `verbose` and the job's report say about its cluster. It holds no secret. */
export type Outcome = Decision & {
  /** Empty if the kubeconfig has no context to use. Absent if we could not tell. */
  context?: string;
  /** --cluster or --server sent the call to another cluster than the context's own. */
  isRedirected?: boolean;
  /** The server's URL. */
  server?: string;
  /** The cluster's version, as its servers reported it. */
  version?: string;
  /** An earlier call has made this decision. */
  isRemembered?: boolean;
};
