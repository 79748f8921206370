// The file in which the action's step leaves its settings for later calls.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Log } from '../../log.ts';
import type { Kubectl } from '../../policy/kubectl.ts';
import type { SettingValues } from '../../settings/definitions.ts';
import { settingsOf } from '../../settings/settings.ts';
import { ourVariables, warnOfUnknownVariables } from '../../settings/variables.ts';
import type { Env, Host } from '../../system/host.ts';
import { writeJson } from '../../system/replace-file.ts';
import type { Dispatcher } from '../dispatcher.ts';

interface StepFile {
  settings: SettingValues;
  kubectl: Kubectl;
  /** The step's `KUBECTL_SKEW_` variables, by which a call sees what a later step has changed. */
  variables: Env;
  /** A relative path in a later step's variable starts from here. */
  cwd: string;
}

/** Each call names its own cluster, and runs on this machine whatever `architecture` is. */
const NOT_FOR_CALLS = {
  kubeconfig: undefined,
  context: undefined,
  'cluster-version': undefined,
  'upgrade-to': undefined,
  architecture: undefined,
  dispatch: false,
} satisfies Partial<SettingValues>;

/** The file may hold the mirror's token, so only this user can read it. */
export function saveStep(path: string, values: SettingValues, kubectl: Kubectl, host: Host): void {
  const file: StepFile = {
    settings: { ...values, ...NOT_FOR_CALLS },
    kubectl,
    variables: ourVariables(host),
    cwd: host.cwd,
  };
  writeJson(path, file, 0o600);
}

export async function loadStep(path: string, host: Host, log: Log): Promise<Dispatcher> {
  const file = JSON.parse(readFileSync(path, 'utf8')) as StepFile;
  log.nameSettings(file.settings.origins);
  const memory = { folder: join(dirname(path), 'memory') };
  const dispatcher = { memory, stepKubectl: file.kubectl, host, log };
  const later = Object.fromEntries(
    Object.entries(ourVariables(host)).filter(([name, value]) => file.variables[name] !== value),
  );
  if (Object.keys(later).length === 0) return { ...dispatcher, settings: settingsOf(file.settings, host) };

  warnOfUnknownVariables(later, log);
  const { withLaterVariables } = await import('../../settings/values.ts');
  const { checkSettings } = await import('../../settings/check.ts');
  const values = await withLaterVariables(
    file.settings,
    file.variables,
    later,
    { ...host, cwd: file.cwd },
    log,
  );
  const settings = settingsOf(values, host);
  checkSettings(values, settings, log);
  return { ...dispatcher, settings };
}
