// Tells from a call's arguments whether kubectl will use a cluster.
import type { CallKind } from '../../policy/call/call.ts';
import type { Host } from '../../system/host.ts';
import { findPrograms } from '../../system/which.ts';
import { ROOT } from './command-table.ts';
import { isOn, type KubectlCommand } from './kubectl-command.ts';

/** These commands need no cluster, and nor do their subcommands. */
const NEED_NO_CLUSTER = /^(config|completion|kustomize|help|options|plugin|(alpha )?kuberc)( |$)/;

/** With no subcommand, these commands only print their help. */
const GROUPS = [
  ROOT,
  'alpha',
  'auth',
  'certificate',
  'create secret',
  'create service',
  'rollout',
  'set',
  'top',
];

/** With `--local`, these commands make no request. */
const LOCAL_WITHOUT_REQUEST = ['annotate', 'label', 'patch', 'set'];

/** With `--dry-run=client`, these `create` commands make no request. Others still do, such as `create role`. */
const CREATE_WITHOUT_REQUEST = [
  'clusterrolebinding',
  'configmap',
  'cronjob',
  'deployment',
  'ingress',
  'job',
  'namespace',
  'poddisruptionbudget',
  'priorityclass',
  'quota',
  'rolebinding',
  'secret',
  'service',
  'serviceaccount',
];

/** No file system allows a longer name for a file. */
const LONGEST_NAME = 255;

export function kindOf(line: KubectlCommand): Exclude<CallKind, 'quick'> {
  if (needsNoCluster(line)) return 'no-cluster';
  return makesNoRequest(line) ? 'no-request' : 'uses-cluster';
}

/** A shell runs `kubectl __complete …` on each press of Tab. */
export function isCompletion([first]: readonly string[]): boolean {
  return first === '__complete' || first === '__completeNoDesc';
}

function needsNoCluster({ command, nextWord, flags }: KubectlCommand): boolean {
  if (NEED_NO_CLUSTER.test(command) || isOn(flags.get('help'))) return true;
  return command === 'version' ? isOn(flags.get('client')) : GROUPS.includes(command) && !nextWord;
}

function makesNoRequest({ command, flags, defaultedFlags }: KubectlCommand): boolean {
  // If --local or --dry-run comes only from kuberc, an older kubectl would not see it, and would make the request.
  if (defaultedFlags.includes('local') || defaultedFlags.includes('dry-run')) return false;
  const has = (name: string): boolean => isOn(flags.get(name));
  const [name = '', resource = ''] = command.split(' ');
  if (command === 'set env') {
    // `--list --resolve` reads the Secrets and ConfigMaps that the variables refer to.
    return has('local') && !(has('list') && has('resolve')) && !has('match-server-version');
  }
  if (LOCAL_WITHOUT_REQUEST.includes(name)) return has('local');
  if (name !== 'create' || !CREATE_WITHOUT_REQUEST.includes(resource)) return false;
  // `create job --from=cronjob/…` reads the CronJob from the cluster.
  const readsCluster = Boolean(flags.get('from')) || has('match-server-version');
  return (flags.get('dry-run') === 'client' || has('dry-run')) && !readsCluster;
}

/** Whether kubectl will hand the call to a plugin on PATH, as it hands `kubectl view-secret x` to `kubectl-view_secret`. */
export function isPluginOnPath(args: readonly string[], host: Host): boolean {
  let name = 'kubectl';
  for (const word of args) {
    name += `-${word.replaceAll('-', '_')}`;
    if (word.startsWith('-') || /[/\\]/.test(word) || name.length > LONGEST_NAME) return false;
    // A plugin cannot replace `create` itself.
    if (name !== 'kubectl-create' && findPrograms(name, host).length > 0) return true;
  }
  return false;
}
