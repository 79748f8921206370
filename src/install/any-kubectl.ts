import type { Log } from '../log.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { planAnyKubectl } from '../policy/step/plan.ts';
import { checksumForAnyKubectl } from '../policy/verification/verification.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { createExecutor } from './execute.ts';

/** Some kubectl that runs on this machine, for a credential plugin. */
export async function anyKubectl(settings: Settings, host: Host, log: Log): Promise<Kubectl> {
  const here: Settings = {
    ...settings,
    mode: 'install',
    platform: { ...settings.platform, arch: host.arch },
    checksum: checksumForAnyKubectl(settings, host.arch),
  };
  const { kubectls } = await createExecutor(here, host, log).execute(planAnyKubectl);
  return kubectls[0] as Kubectl;
}
