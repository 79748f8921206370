// Tells from a call's arguments whether kubectl will use a cluster.
import type { CallKind } from '../policy/call.ts';
import type { Host } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { isSwitchOn, type KubectlCommand } from './kubectl-command.ts';

const NEED_NO_CLUSTER = ['config', 'completion', 'kustomize', 'help', 'options', 'plugin', 'kuberc'];

/** With `--dry-run=client`, these `create` commands make no request. Others still do, such as `create role`. */
const CREATE_WITHOUT_REQUEST = [
  'configmap',
  'deployment',
  'job',
  'namespace',
  'rolebinding',
  'secret',
  'service',
  'serviceaccount',
];

export function kindOf(args: readonly string[], line: KubectlCommand | undefined, host: Host): CallKind {
  if (isCompletion(args) || (line?.isPlugin && isPluginOnPath(args, host))) return 'quick';
  if (!line || needsNoCluster(line)) return 'no-cluster';
  return makesNoRequest(line) ? 'no-request' : 'uses-cluster';
}

/** A shell runs `kubectl __complete …` on each press of Tab. */
export function isCompletion([first]: readonly string[]): boolean {
  return first === '__complete' || first === '__completeNoDesc';
}

function needsNoCluster(line: KubectlCommand): boolean {
  const [name = ''] = line.command;
  const isClientVersion = name === 'version' && isSwitchOn(line, 'client');
  return NEED_NO_CLUSTER.includes(name) || isClientVersion || isSwitchOn(line, 'help');
}

function makesNoRequest(line: KubectlCommand): boolean {
  const {
    command: [name, resource = ''],
    flags,
    isPlugin,
    defaultedFlags,
  } = line;
  // If --local or --dry-run comes only from kuberc, an older kubectl would not see it, and would make the request.
  if (isPlugin || defaultedFlags.includes('local') || defaultedFlags.includes('dry-run')) return false;
  if (isSwitchOn(line, 'local')) return true;
  // `create job --from=cronjob/…` reads the CronJob from the cluster.
  const readsNothing = name === 'create' && CREATE_WITHOUT_REQUEST.includes(resource) && !flags.has('from');
  return readsNothing && flags.get('dry-run') === 'client';
}

/** Whether kubectl will hand the call to a plugin on PATH, as it hands `kubectl view-secret x` to `kubectl-view_secret`. */
function isPluginOnPath(args: readonly string[], host: Host): boolean {
  let name = 'kubectl';
  for (const word of args) {
    if (word.startsWith('-') || /[/\\]/.test(word)) return false;
    name += `-${word.replaceAll('-', '_')}`;
    if (findPrograms(name, host).length > 0) return true;
  }
  return false;
}
