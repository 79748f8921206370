import type { Log } from '../log.ts';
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
