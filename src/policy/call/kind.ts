// What a kubectl command does with a cluster. docs/warn-or-stop.md and docs/dispatch.md have these lists too.
import { isOn } from '../../text.ts';

export type CallKind =
  /** The command may change a cluster. That is any command which uses a cluster and is not among `READS`. */
  | 'write'
  | 'read'
  /** `set … --local` makes no request, but drops the fields of a manifest that its kubectl does not know. */
  | 'set-local'
  /** The command makes no request, but its output depends on kubectl's version, as with help or `label --local`. */
  | 'no-request'
  | 'completion'
  /** A plugin on PATH, such as `kubectl ctx`. */
  | 'plugin'
  /** A command such as `kubectl config view`, which any kubectl can run. */
  | 'no-cluster';

export interface CommandLine {
  /** The full name, such as "rollout status", after kuberc's aliases. Empty for kubectl itself. */
  command: string;
  /** The first word after the command that is no flag or value. */
  nextWord?: string;
  /** By name: the last value of each flag. A switch has "true". */
  flags: Map<string, string>;
  /** The flags whose values come from the defaults in kuberc. */
  defaultedFlags: string[];
}

// biome-ignore format: a list
const READS = [
  'get', 'describe', 'logs', 'events', 'top', 'wait', 'explain', 'version', 'cluster-info', 'api-resources',
  'api-versions', 'auth can-i', 'auth whoami', 'rollout status', 'rollout history',
];

const NEED_NO_CLUSTER = ['config', 'completion', 'kustomize', 'plugin', 'kuberc', 'alpha kuberc'];

/** With no subcommand, these commands only print their help. */
// biome-ignore format: a list
const GROUPS = ['', 'alpha', 'auth', 'certificate', 'create secret', 'create service', 'rollout', 'set', 'top'];

/** With `--dry-run=client`, these `create` commands make no request. Others still do, such as `create role`. */
// biome-ignore format: a list
const CREATE_WITHOUT_REQUEST = [
  'clusterrolebinding', 'configmap', 'cronjob', 'deployment', 'ingress', 'job', 'namespace', 'poddisruptionbudget',
  'priorityclass', 'quota', 'rolebinding', 'secret', 'service', 'serviceaccount',
].map((kind) => `create ${kind}`);

export function kindOf(line: CommandLine): CallKind {
  const { command, flags, defaultedFlags } = line;
  /** A command's subcommands count as that command. */
  const isOneOf = (names: string[]): boolean => names.some((name) => `${command} `.startsWith(`${name} `));
  const has = (flag: string): boolean => isOn(flags.get(flag));

  if (isHelp(line) || (command === 'version' && has('client'))) return 'no-request';
  if (isOneOf(NEED_NO_CLUSTER)) return 'no-cluster';
  if (isOneOf(READS)) return 'read';
  // If --local or --dry-run comes only from kuberc, an older kubectl would not see it, and would make the request.
  if (defaultedFlags.includes('local') || defaultedFlags.includes('dry-run')) return 'write';
  if (isOneOf(['annotate', 'label', 'patch']) && has('local')) return 'no-request';
  if (isOneOf(['set']) && has('local')) {
    // `set env --list --resolve` reads the Secrets and ConfigMaps that the variables refer to.
    const asksServer =
      command === 'set env' && ((has('list') && has('resolve')) || has('match-server-version'));
    return asksServer ? 'write' : 'set-local';
  }
  const isClientDryRun = flags.get('dry-run') === 'client' || has('dry-run');
  // `create job --from=cronjob/…` reads the CronJob from the cluster.
  const asksServer = Boolean(flags.get('from')) || has('match-server-version');
  return isOneOf(CREATE_WITHOUT_REQUEST) && isClientDryRun && !asksServer ? 'no-request' : 'write';
}

export function isHelp({ command, nextWord, flags }: CommandLine): boolean {
  if (GROUPS.includes(command) && !nextWord) return true;
  return ['help', 'options'].includes(command) || isOn(flags.get('help'));
}

export function usesCluster(kind: CallKind): boolean {
  return kind === 'read' || kind === 'write';
}

/** Whether a person expects an answer at once, so that nothing is probed or downloaded. */
export function isQuick(kind: CallKind): boolean {
  return kind === 'completion' || kind === 'plugin';
}

/** Whether the call needs a recent version of its cluster. */
export function isChecked(kind: CallKind): boolean {
  return usesCluster(kind) || kind === 'set-local';
}
