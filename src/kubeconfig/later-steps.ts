import { bestEffort } from '../errors.ts';
import type { Log } from '../log.ts';
import { displayUrl } from '../net/url.ts';
import { type ContextAndServer, noticeForLaterSteps } from '../policy/step/later-steps.ts';
import type { Settings } from '../settings/settings.ts';
import { isFile } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { serverOf } from './connection.ts';
import { type Kubeconfig, loadKubeconfig } from './load.ts';
import type { ChosenKubeconfig } from './read-contexts.ts';
import { defaultFiles, isPod, type Source, sourcesOf } from './sources.ts';

/**
 * Gives a notice if plain `kubectl` in later steps will not reach a cluster that this step chose. No cluster is
 * asked.
 */
export async function checkLaterSteps(
  { config, contexts, isContent }: ChosenKubeconfig,
  settings: Settings,
  host: Host,
  log: Log,
): Promise<void> {
  const servers = contexts.flatMap((context) => destinationOf(config, context)?.server ?? []);
  const currentOf = (sources: Source[]): Promise<ContextAndServer | undefined> =>
    loadKubeconfig(sources, host, log).then(destinationOf, () => undefined);
  let later =
    settings.kubeconfig === undefined
      ? destinationOf(config)
      : await currentOf(
          defaultFiles(host)
            .filter(isFile)
            .map((path) => ({ path })),
        );
  if (!later && isPod(host)) later = await currentOf(sourcesOf('in-cluster', host));

  const notice = noticeForLaterSteps({ servers, isContent }, later, settings);
  if (notice) log.notice(notice);
}

function destinationOf(config: Kubeconfig, context = config.currentContext): ContextAndServer | undefined {
  const server = bestEffort(() => serverOf(config, context));
  return server && { context, server: displayUrl(server) };
}
