import { once } from '../collections.ts';
import type { Log } from '../log.ts';
import type { Mirror } from '../mirror/mirror.ts';
import { openMirror } from '../mirror/open.ts';
import type { Settings } from '../settings/settings.ts';
import { findLocals, type Locals } from '../store/locals.ts';
import type { Host } from '../system/host.ts';

/** Where one run can get a kubectl. */
export interface Supply {
  settings: Settings;
  host: Host;
  log: Log;
  locals: Locals;
  /** Opened on first use, so that a run that reuses a kubectl never loads it. */
  mirror(): Promise<Mirror>;
}

export function createSupply(settings: Settings, host: Host, log: Log): Supply {
  const mirror = once(() => openMirror(settings, host, log));
  return { settings, host, log, locals: findLocals(settings, host, log), mirror };
}
