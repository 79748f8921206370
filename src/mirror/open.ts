import type { Log } from '../log.ts';
import { deadlineIn } from '../net/deadline.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import type { Mirror } from './mirror.ts';

/** Loads the kind of mirror that the settings name, and starts the clock of download-timeout. */
export async function openMirror(
  { mirror, platform, downloadTimeoutMs }: Settings,
  host: Host,
  log: Log,
): Promise<Mirror> {
  const deadline = deadlineIn(downloadTimeoutMs);
  switch (mirror.kind) {
    case 'http':
      return (await import('./http.ts')).httpMirror(mirror, platform, deadline, host, log);
    case 'directory':
      return (await import('./directory.ts')).directoryMirror(mirror.path, platform, log);
    case 'oci':
      return (await import('./oci/mirror.ts')).ociMirror(mirror, platform, deadline, host, log);
  }
}
