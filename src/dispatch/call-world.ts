// The world of one call. Unlike a step, a call shares downloads with other calls, and has a memory.
import { localKubectls } from '../cache/local-kubectls.ts';
import { once } from '../collections.ts';
import { checkPathEarly, openWorld } from '../install/world.ts';
import { openMirrors } from '../mirror/ask-in-order.ts';
import type { CallWorld } from '../policy/call/call.ts';
import { checksumForAnyKubectl } from '../policy/verification/verification.ts';
import type { FoundServer } from './cluster/find-server.ts';
import type { Dispatcher } from './dispatcher.ts';
import { recallFailure, rememberFailure } from './memory/memory.ts';
import { sharedDownload } from './memory/shared-download.ts';

export function openCallWorld(found: FoundServer, dispatcher: Dispatcher): CallWorld {
  const { settings, stepKubectl, memory, host, log } = dispatcher;
  const machine = localKubectls(settings, host, log);
  const local = { ...machine, named: () => [...(stepKubectl ? [stepKubectl] : []), ...machine.named()] };
  const base = openWorld(settings, host, log, {
    local,
    mirrors: openMirrors(settings, host, log, settings.timeoutMs),
    download: (release, from) => sharedDownload(release, from, machine, dispatcher),
    probeAgain: found.probeAgain,
  });

  /** Asks the likeliest kubectl for its version, so that the wait overlaps with the probe. */
  function checkEarly(): void {
    if (stepKubectl) base.local.check(stepKubectl).catch(() => {});
    else checkPathEarly(local);
  }

  const { server } = found;
  const checksum = checksumForAnyKubectl(settings, host.arch, stepKubectl);
  const world: CallWorld = {
    ...base,
    server: server && {
      ...server,
      probe(noRetries) {
        setImmediate(checkEarly);
        return server.probe(noRetries);
      },
    },
    forAnyKubectl: once(() =>
      checksum === settings.checksum
        ? world
        : openCallWorld(found, { ...dispatcher, settings: { ...settings, checksum } }),
    ),
    recallFailure: (download) => recallFailure(memory, [download, settings]),
    rememberFailure: (download, problem) => rememberFailure(memory, [download, settings], problem),
  };
  return world;
}
