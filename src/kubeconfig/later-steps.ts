// Compares the contexts that a step has chosen with where plain kubectl will go in later steps. No cluster is asked.
import { bestEffort } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Destination } from '../policy/destination.ts';
import { judgeLaterSteps } from '../policy/step/later-steps.ts';
import type { Settings } from '../settings/settings.ts';
import type { Host } from '../system/host.ts';
import { connectionOf } from './connection.ts';
import { type ChosenKubeconfig, readContexts } from './read-contexts.ts';
import { destinationOf, findRoute, type Route } from './route.ts';
import { filesOfKubectl } from './sources.ts';

/** `chosen` is absent if `cluster-version` has taken the place of the kubeconfig. */
export async function checkLaterSteps(
  chosen: ChosenKubeconfig | undefined,
  settings: Settings,
  host: Host,
  log: Log,
): Promise<void> {
  const namesContext = settings.kubeconfig !== undefined || settings.contexts.length > 0;
  if (!namesContext || settings.exportKubeconfig !== undefined) return;
  // kubectl has no cluster either if we cannot read its kubeconfig.
  const route = await findRoute(filesOfKubectl(host), {}, host, log).catch(() => undefined);
  const later = route?.isLastResort ? undefined : route;
  if (!chosen && !later) return;

  // With `cluster-version`, the kubeconfig has not been read yet. If it cannot be read, no context counts as chosen.
  const kubeconfig =
    chosen ??
    (await readContexts(settings, host, log).then(
      (read) => read.kubeconfig,
      (error: unknown) => (settings.kubeconfig === '' ? Promise.reject(error) : undefined),
    ));
  const destinations = kubeconfig?.contexts.map((context) =>
    withLogin({ config: kubeconfig.config, context }, log),
  );
  const notice = judgeLaterSteps(destinations ?? [], later && withLogin(later, log), settings);
  if (notice) log.notice(notice);
}

/** Names such as "default" say nothing across files, so here the credentials tell one user from another. */
function withLogin(route: Route, log: Log): Destination {
  const login = bestEffort(() => connectionOf(route.config, route.context, log, route.overrides));
  const { authorization, identity, plugin, impersonation } = login ?? {};
  return {
    ...destinationOf(route),
    user: JSON.stringify([authorization, identity?.cert, plugin, impersonation]),
  };
}
