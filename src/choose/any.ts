import type { Log } from '../log.ts';
import { needWithoutCluster } from '../policy/need.ts';
import type { Settings } from '../settings/settings.ts';
import type { Kubectl } from '../store/kubectl.ts';
import type { Host } from '../system/host.ts';
import { reuse } from './reuse.ts';
import { createSupply } from './supply.ts';
import { guess } from './unknown.ts';

/** Some kubectl that runs here, for work that needs no cluster: a local one, else the fallback's. */
export async function anyKubectl(settings: Settings, host: Host, log: Log): Promise<Kubectl> {
  const { constraint, platform, checksum } = settings;
  // A digest is for one release and platform, which this need not be.
  const applies = checksum === 'skip' || (constraint.exact && platform.arch === host.arch);
  const supply = createSupply(
    {
      ...settings,
      mode: 'install',
      platform: { ...platform, arch: host.arch },
      checksum: applies ? checksum : undefined,
    },
    host,
    log,
  );
  const local = await reuse(needWithoutCluster(settings), supply.locals);
  return local ?? ((await guess(supply)).kubectls[0] as Kubectl);
}
