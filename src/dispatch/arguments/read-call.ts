// The first step of a call: reads its arguments and kuberc. The kubeconfig is not opened yet.
import { parseJsonObject } from '../../collections.ts';
import { Failure, orFailure, type Problem } from '../../errors.ts';
import { CLUSTER_FLAGS, type ClusterFlags, FILE_FLAGS } from '../../kubeconfig/cluster-flags.ts';
import { findKuberc, type Kuberc, kubercInHome, readKuberc } from '../../kubeconfig/kuberc.ts';
import { secretsInArgs } from '../../kubeconfig/secrets.ts';
import { filesOfKubectl } from '../../kubeconfig/sources.ts';
import type { Log } from '../../log.ts';
import type { Call } from '../../policy/call/call.ts';
import { type CallKind, kindOf, usesCluster } from '../../policy/call/kind.ts';
import { kubercLimitOf } from '../../policy/call/kuberc.ts';
import { unknownCommand, unknownFlags } from '../../policy/call/messages.ts';
import { stampOf } from '../../system/files.ts';
import { type Host, homeOf, pathAsOpened } from '../../system/host.ts';
import { findPrograms } from '../../system/which.ts';
import { isOn } from '../../text.ts';
import { allReadings, type KubectlCommand, kubercFlag, readCommand } from './kubectl-command.ts';

/** One kubectl call, with what is needed to find its cluster. */
export interface ParsedCall extends Call {
  /** Absent if the command needs no cluster. */
  lookup?: Lookup;
  /** Set if the cluster depends on whether a flag that we do not know takes a value: the other possible lookups. */
  doubt?: { lookups: Lookup[]; problem: Problem };
  /** Why we cannot tell which cluster the call is for. */
  problem?: Problem;
  kuberc?: Kuberc;
  /** The path in --kuberc. */
  kubercFlag?: string;
  namespace?: string;
}

export interface Lookup {
  flags: ClusterFlags;
  /** The kubeconfig files. */
  files: string[];
  /** The state of `files` before they are read. */
  stamps: string[];
}

/** No file system allows a longer name for a file. */
const LONGEST_NAME = 255;

/** A shell runs `kubectl __complete …` on each press of Tab. */
export function isCompletion([first]: readonly string[]): boolean {
  return first === '__complete' || first === '__completeNoDesc';
}

export async function readCall(args: readonly string[], host: Host, log: Log): Promise<ParsedCall> {
  // A credential plugin is calling kubectl. A probe would run that plugin again, without end.
  const execInfo = host.env.KUBERNETES_EXEC_INFO;
  if (execInfo && parseJsonObject(execInfo)?.kind === 'ExecCredential') return { kind: 'no-cluster' };
  // In `--context $EMPTY --token=…`, the token becomes the context's name, which a message may quote.
  secretsInArgs(args).forEach(log.secret);

  // For completion, leave out the word that is being typed.
  const words = isCompletion(args) ? args.slice(1, -1) : args;
  // With no HOME, kubectl looks for its files in the working directory.
  const home = homeOf(host) ?? '.';
  const isFromFlag = Boolean(kubercFlag(words));
  const file = findKuberc(home, host, kubercFlag(words));
  const read = await orFailure(readKuberc(file, log));
  const kuberc = read instanceof Failure ? undefined : read;

  const line = readCommand(words, kuberc);
  const homeFile = kubercInHome(home, host);
  const isFromVariable = file && !isFromFlag && file.path !== homeFile?.path;
  // A broken home file is no reason for a warning, as it is not the call's own.
  const inHome = isFromVariable ? await readKuberc(homeFile, { ...log, warn: () => {} }) : undefined;
  const withHomeFile = isFromVariable ? readCommand(words, inHome) : undefined;
  const readings = file && { meant: line, withoutKuberc: readCommand(words), withHomeFile };
  const kubercLimit = readings && kubercLimitOf(readings, { firstMinor: kuberc?.firstMinor, isFromFlag });

  const { kind, doubt, problem }: KindAndDoubt = isCompletion(args)
    ? { kind: 'completion' }
    : line.isUnknown && isPluginOnPath(args, host)
      ? { kind: 'plugin' }
      : compareReadings(line, words, kuberc, host);
  if (kind === 'no-cluster') return { kind, kubercLimit };
  return {
    kind,
    kubercLimit,
    lookup: lookUp(clusterFlagsOf(line, host), host),
    doubt,
    problem: read instanceof Failure ? read.problem : problem,
    kuberc,
    kubercFlag: isFromFlag ? file?.path : undefined,
    namespace: isOn(line.flags.get('all-namespaces')) ? '*' : line.globalFlags.get('namespace') || undefined,
  };
}

export function lookUp(flags: ClusterFlags, host: Host): Lookup {
  const files = flags.kubeconfig ? [flags.kubeconfig] : filesOfKubectl(host);
  return { flags, files, stamps: files.map(stampOf) };
}

function clusterFlagsOf({ isUnknown, globalFlags }: KubectlCommand, host: Host): ClusterFlags {
  // A plugin's --server may name any host, and our probe must not send the cluster's credentials there. So for a
  // command that we do not know, only these flags count.
  const names = isUnknown ? (['kubeconfig', 'context', 'request-timeout'] as const) : CLUSTER_FLAGS;
  const flags: ClusterFlags = {};
  for (const name of names) flags[name] = globalFlags.get(name) || undefined;
  for (const name of FILE_FLAGS) flags[name] &&= pathAsOpened(flags[name], host);
  return flags;
}

/** Whether kubectl will hand the call to a plugin on PATH, as it hands `kubectl view-secret x` to `kubectl-view_secret`. */
function isPluginOnPath(args: readonly string[], host: Host): boolean {
  let name = 'kubectl';
  for (const word of args) {
    name += `-${word.replaceAll('-', '_')}`;
    if (word.startsWith('-') || /[/\\]/.test(word) || name.length > LONGEST_NAME) return false;
    // A plugin cannot replace `create` itself.
    if (name !== 'kubectl-create' && findPrograms(name, host).length > 0) return true;
  }
  return false;
}

type KindAndDoubt = Pick<ParsedCall, 'kind' | 'doubt' | 'problem'>;

/** The kind of the call, and whether a newer kubectl could read `line` in a way that matters. */
function compareReadings(
  line: KubectlCommand,
  args: readonly string[],
  kuberc: Kuberc | undefined,
  host: Host,
): KindAndDoubt {
  if (line.unknownFlags.length === 0 && !line.isUnknown) return { kind: kindOf(line) };
  const problem = unknownFlags(line.unknownFlags);
  const readings = allReadings(args, kuberc);
  if (!readings) return { kind: 'write', problem };
  const kinds = readings.map(kindOf);
  if (!kinds.some(usesCluster)) return { kind: kinds.includes('set-local') ? 'set-local' : kindOf(line) };
  const kind: CallKind = kinds.includes('write') ? 'write' : 'read';
  if (!kinds.every(usesCluster)) return { kind, problem };

  // These flags select the cluster if the command is a newer kubectl's, but not if it is a plugin.
  const selectsCluster = ({ isUnknown, globalFlags }: KubectlCommand): boolean =>
    isUnknown && (globalFlags.has('server') || globalFlags.has('cluster'));
  if (readings.some(selectsCluster))
    return { kind, problem: readings.length > 1 ? problem : unknownCommand(line.nextWord) };

  const own = JSON.stringify(clusterFlagsOf(line, host));
  const others = readings
    .map((each) => clusterFlagsOf(each, host))
    .filter((each) => JSON.stringify(each) !== own);
  const lookups = others.map((flags) => lookUp(flags, host));
  return { kind, doubt: lookups.length > 0 ? { lookups, problem } : undefined };
}
