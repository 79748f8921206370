import { chooseKubectl } from '../dispatch/choose-kubectl.ts';
import { execKubectl } from '../dispatch/exec.ts';
import { commandLineMemory } from '../dispatch/memory.ts';
import type { Log } from '../log.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';

/** The `kubectl` command: chooses a kubectl for `args`, and becomes it. */
export async function runKubectl(args: string[], settings: Settings, host: Host, log: Log): Promise<void> {
  const memory = commandLineMemory(settings.cacheDir);
  return execKubectl(await chooseKubectl(args, { settings, memory, host, log }), args);
}
