import type { Log } from '../log.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { planAnyKubectl, planStepKubectl } from '../policy/plan-any-kubectl.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { createExecutor, type Sources } from './execute.ts';

interface Options {
  /** The kubectl that the action's step installed. It is taken if it is still usable. */
  stepKubectl?: Kubectl;
  /** Gives the local kubectls and the mirrors to use. The default is `openSources`. */
  open?(settings: Settings): Sources;
}

/** Some kubectl that runs on this machine, for a credential plugin or as a dispatched call's default. */
export async function anyKubectl(
  settings: Settings,
  host: Host,
  log: Log,
  { stepKubectl, open }: Options = {},
): Promise<Kubectl> {
  const { constraint, platform, checksum } = settings;
  // A digest in `checksum` belongs to one release and one platform. Drop it, unless we are looking for exactly that
  // binary.
  const isPinned = stepKubectl?.verified === 'digest' || (constraint.exact && platform.arch === host.arch);
  const here: Settings = {
    ...settings,
    mode: 'install',
    platform: { ...platform, arch: host.arch },
    checksum: isPinned || checksum === 'skip' ? checksum : undefined,
  };
  const plan = stepKubectl ? planStepKubectl(stepKubectl) : planAnyKubectl;
  const { kubectls } = await createExecutor(here, host, log, open?.(here)).execute(plan);
  return kubectls[0] as Kubectl;
}
