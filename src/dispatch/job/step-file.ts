// The files in which the action's step leaves its settings for later calls.

import { chmodSync, constants, readFileSync } from 'node:fs';
import type { Log } from '../../log.ts';
import type { Kubectl } from '../../policy/kubectl.ts';
import { checkedSettings } from '../../settings/check.ts';
import type { SettingValues } from '../../settings/definitions.ts';
import { settingsOf } from '../../settings/settings.ts';
import { withLaterVariables } from '../../settings/values.ts';
import { ourVariables, warnOfUnknownVariables } from '../../settings/variables.ts';
import { isAllowed } from '../../system/files.ts';
import type { Env, Host } from '../../system/host.ts';
import { writeJson } from '../../system/replace-file.ts';
import type { Dispatcher } from '../dispatcher.ts';
import { guestMemory } from '../memory/memory.ts';
import type { JobFolder } from './job-folder.ts';

interface StepFile {
  settings: SettingValues;
  /** Absent if the step's kubectl is for another `architecture`. */
  kubectl?: Kubectl;
  /** The step's `KUBECTL_SKEW_` variables, by which a call sees what a later step has changed. */
  variables: Env;
  /** A relative path in a later step's variable starts from here. */
  cwd: string;
}

/** Each call names its own cluster, and runs on this machine whatever `architecture` is. */
const NOT_FOR_CALLS = {
  kubeconfig: undefined,
  context: undefined,
  'upgrade-to': undefined,
  architecture: undefined,
} satisfies Partial<SettingValues>;

export function saveStep(folder: JobFolder, values: SettingValues, kubectl: Kubectl, host: Host): void {
  const settings = { ...values, ...NOT_FOR_CALLS };
  const runsHere = (values.architecture ?? host.arch) === host.arch;
  const shared = { kubectl: runsHere ? kubectl : undefined, cwd: host.cwd };
  writeJson(
    folder.stepFile,
    { ...shared, settings, variables: ourVariables(host) } satisfies StepFile,
    0o600,
  );

  const mirror = values.mirror.map((address) => ({ ...address, mirrorToken: undefined, query: '' }));
  // Another user may bring a token in the variable, which messages then name.
  const token = { source: 'variable', origin: 'KUBECTL_SKEW_MIRROR_TOKEN' } as const;
  const origins = { ...values.origins, 'mirror-token': token };
  const withoutSecrets = { ...settings, mirror, origins, 'mirror-token': undefined };
  writeJson(folder.guestFile, { ...shared, settings: withoutSecrets, variables: {} } satisfies StepFile);
  // The job's umask may be stricter.
  chmodSync(folder.guestFile, 0o644);
}

export async function loadStep(folder: JobFolder, own: Host, log: Log): Promise<Dispatcher> {
  const host = { ...own, isGuest: !isAllowed(folder.stepFile, constants.R_OK) };
  const file: StepFile = JSON.parse(readFileSync(host.isGuest ? folder.guestFile : folder.stepFile, 'utf8'));
  log.nameSettings(file.settings.origins);
  const memory = host.isGuest ? guestMemory(host) : { folder: folder.memory };
  const dispatcher = { memory, stepKubectl: file.kubectl, host, log };
  const later = Object.fromEntries(
    Object.entries(ourVariables(host)).filter(([name, value]) => file.variables[name] !== value),
  );
  if (Object.keys(later).length === 0) return { ...dispatcher, settings: settingsOf(file.settings, host) };

  warnOfUnknownVariables(later, log);
  const atStep = { ...host, cwd: file.cwd };
  const values = await withLaterVariables(file.settings, file.variables, later, atStep, log);
  return { ...dispatcher, settings: checkedSettings(values, host, log) };
}
