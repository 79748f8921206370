import type { Log } from '../log.ts';
import { findAnyKubectl } from '../policy/choice/fallback.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { checksumForAnyKubectl } from '../policy/verification/verification.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { openWorld } from './world.ts';

/** Some kubectl that runs on this machine, for a credential plugin. */
export function anyKubectl(settings: Settings, host: Host, log: Log): Promise<Kubectl> {
  const here: Settings = {
    ...settings,
    platform: { ...settings.platform, arch: host.arch },
    checksum: checksumForAnyKubectl(settings, host.arch),
  };
  return findAnyKubectl(here, openWorld(here, host, log));
}
