import { kubectlFor } from '../dispatch/dispatch.ts';
import { execKubectl } from '../dispatch/exec.ts';
import { memoryIn } from '../dispatch/memory.ts';
import { failure, hasCode } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';

/** The `kubectl` command: chooses a kubectl for `args`, and becomes it. */
export async function runKubectl(args: string[], settings: Settings, host: Host, log: Log): Promise<void> {
  async function defaultKubectl(allowDownload: boolean): Promise<string> {
    const { anyKubectl } = await import('../install/execute.ts');
    if (allowDownload || !settings.allowDownload) return (await anyKubectl(settings, host, log)).path;
    try {
      return (await anyKubectl({ ...settings, allowDownload }, host, log)).path;
    } catch (error) {
      if (!hasCode(error, 'unavailable')) throw error;
      throw failure(
        'unavailable',
        'There is no kubectl on this machine yet, and none is downloaded for a plugin or for completion.',
        'Run "kubectl-skew install" once.',
      );
    }
  }
  const dispatcher = { settings, memoryDir: memoryIn(settings.cacheDir), defaultKubectl };
  return execKubectl(await kubectlFor(args, dispatcher, host, log), args);
}
