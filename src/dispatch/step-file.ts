// The file in which the action's step leaves its settings for later calls.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Log } from '../log.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { type GivenSettings, variableOf } from '../settings/definitions.ts';
import type { Settings } from '../settings/settings.ts';
import { ourVariables, warnOfUnknownVariables, withLaterVariables } from '../settings/variables.ts';
import type { Env, Host } from '../system/host.ts';
import { writeJson } from '../system/replace-file.ts';
import type { Dispatcher } from './dispatcher.ts';

export interface Step {
  settings: Settings;
  /** The texts that `settings` were made from. They are parsed again if a later step sets other variables. */
  given: GivenSettings;
  kubectl: Kubectl;
}

interface StepFile extends Step {
  /** The step's `KUBECTL_SKEW_` variables. */
  variables: Env;
  cwd: string;
}

/** The file may hold the mirror's token, so only this user can read it. */
export function saveStep(path: string, { settings, given, kubectl }: Step, host: Host): void {
  // Each call names its own cluster, and runs on this machine whatever `architecture` is.
  const noCluster = { kubeconfig: undefined, contexts: [], statedClusters: undefined, upgradeTo: undefined };
  const file: StepFile = {
    settings: { ...settings, ...noCluster, platform: { os: host.os, arch: host.arch } },
    given: Object.fromEntries(Object.entries(given).filter(([name]) => variableOf(name))),
    kubectl,
    variables: ourVariables(host),
    cwd: host.cwd,
  };
  writeJson(path, file, 0o600);
}

export async function loadStep(path: string, host: Host, log: Log): Promise<Dispatcher> {
  const file = JSON.parse(readFileSync(path, 'utf8')) as StepFile;
  const settings = await settingsOf(file, host, log);
  return {
    settings,
    memory: { folder: join(dirname(path), 'memory') },
    stepKubectl: file.kubectl,
    host,
    log,
  };
}

/** The step's settings, with any variable that has been set since the step. */
async function settingsOf(
  { settings, given, variables, cwd }: StepFile,
  host: Host,
  log: Log,
): Promise<Settings> {
  const changed = Object.entries(ourVariables(host)).filter(([name, value]) => variables[name] !== value);
  if (changed.length === 0) return settings;
  const later = Object.fromEntries(changed);
  warnOfUnknownVariables(later, log);
  const { parseSettings } = await import('../settings/settings.ts');
  const stepHost = { ...host, cwd, env: { ...host.env, ...variables, ...later } };
  return parseSettings(withLaterVariables(given, variables, later), stepHost, log);
}
