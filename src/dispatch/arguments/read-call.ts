// The first step of a call: reads its arguments and kuberc. The kubeconfig is not opened yet.
import { parseJsonObject } from '../../collections.ts';
import { type Problem, problemOf } from '../../errors.ts';
import {
  findKuberc,
  type Kuberc,
  type KubercFile,
  kubercInHome,
  readKuberc,
} from '../../kubeconfig/kuberc.ts';
import { filesOfKubectl } from '../../kubeconfig/sources.ts';
import type { Log } from '../../log.ts';
import { type CallFacts, type CallKind, type KubercNeeds, kubercNeeds } from '../../policy/call/call.ts';
import { unknownCommand, unknownFlags } from '../../policy/call/messages.ts';
import { stampOf } from '../../system/files.ts';
import { type Host, homeOf } from '../../system/host.ts';
import { isCompletion, isPluginOnPath, kindOf } from './call-kind.ts';
import { type ClusterFlags, clusterFlagsOf, requestTimeoutMs } from './cluster-flags.ts';
import { allReadings, isOn, type KubectlCommand, kubercFlag, readCommand } from './kubectl-command.ts';

/** One kubectl call, as far as it affects the choice of a kubectl. */
export interface Call extends Pick<CallFacts, 'kind'> {
  needs: KubercNeeds;
  /** Where to find the call's cluster. Absent if the command needs none. */
  lookup?: Lookup;
  /** Set if the cluster depends on whether a flag that we do not know takes a value: the other possible lookups. */
  doubt?: { lookups: Lookup[]; problem: Problem };
  /** Why we cannot tell which cluster the call is for. */
  problem?: Problem;
  kuberc?: Kuberc;
  namespace?: string;
  requestTimeoutMs?: number;
}

export interface Lookup {
  flags: ClusterFlags;
  /** The kubeconfig files. */
  files: string[];
  /** The state of `files` before they are read. */
  stamps: string[];
}

export async function readCall(args: readonly string[], host: Host, log: Log): Promise<Call> {
  // A credential plugin is calling kubectl. A probe would run that plugin again, without end.
  const execInfo = host.env.KUBERNETES_EXEC_INFO;
  if (execInfo && parseJsonObject(execInfo)?.kind === 'ExecCredential') {
    return { kind: 'no-cluster', needs: {} };
  }

  // For completion, leave out the word that is being typed.
  const words = isCompletion(args) ? args.slice(1, -1) : args;
  // With no HOME, kubectl looks for its files in the working directory.
  const home = homeOf(host) ?? '.';
  const file = findKuberc(home, host, kubercFlag(words));
  let kuberc: Kuberc | undefined;
  let kubercProblem: Problem | undefined;
  try {
    kuberc = await readKuberc(file, log);
  } catch (error) {
    kubercProblem = problemOf(error);
  }

  const line = readCommand(words, kuberc);
  // An older kubectl rejects the flag --kuberc, so that flag counts as using kuberc too.
  const firstMinor = reliesOnKuberc(line) || kubercFlag(words) ? kuberc?.firstMinor : undefined;
  const homeFile = kubercInHome(home, host);
  const isFromVariable = file && !kubercFlag(words) && file.path !== homeFile?.path;
  const needs = kubercNeeds(
    firstMinor,
    isFromVariable ? { homeFileApplies: await wouldApply(homeFile, words, log) } : undefined,
  );
  const isQuick = isCompletion(args) || (line.isUnknown && isPluginOnPath(args, host));
  const { kind, doubt, problem }: Reading = isQuick
    ? { kind: 'quick' }
    : compareReadings(line, words, kuberc, host);
  if (kind === 'no-cluster') return { kind, needs };
  return {
    kind,
    needs,
    lookup: lookUp(clusterFlagsOf(line, host), host),
    doubt,
    problem: kubercProblem ?? problem,
    kuberc,
    namespace: isOn(line.flags.get('all-namespaces')) ? '*' : line.globalFlags.get('namespace') || undefined,
    requestTimeoutMs: requestTimeoutMs(line),
  };
}

function reliesOnKuberc({ isAlias, defaultedFlags }: KubectlCommand): boolean {
  return isAlias || defaultedFlags.length > 0;
}

/** Whether another kuberc than the call's own would affect the command. If that file is broken, it gives no warning. */
async function wouldApply(file: KubercFile | undefined, args: readonly string[], log: Log): Promise<boolean> {
  return reliesOnKuberc(readCommand(args, await readKuberc(file, { ...log, warn: () => {} })));
}

export function lookUp(flags: ClusterFlags, host: Host): Lookup {
  const files = flags.kubeconfig ? [flags.kubeconfig] : filesOfKubectl(host);
  return { flags, files, stamps: files.map(stampOf) };
}

type Reading = Pick<Call, 'kind' | 'doubt' | 'problem'>;

/** The kind of the call, and whether a newer kubectl could read `line` in a way that matters. */
function compareReadings(
  line: KubectlCommand,
  args: readonly string[],
  kuberc: Kuberc | undefined,
  host: Host,
): Reading {
  if (line.unknownFlags.length === 0 && !line.isUnknown) return { kind: kindOf(line) };
  const problem = unknownFlags(line.unknownFlags);
  const readings = allReadings(args, kuberc);
  if (!readings) return { kind: 'uses-cluster', problem };
  const kinds = new Set<CallKind>(readings.map(kindOf));
  if (!kinds.has('uses-cluster')) return { kind: kindOf(line) };
  if (kinds.size > 1) return { kind: 'uses-cluster', problem };

  // These flags select the cluster if the command is a newer kubectl's, but not if it is a plugin.
  const selectsCluster = ({ isUnknown, globalFlags }: KubectlCommand): boolean =>
    isUnknown && (globalFlags.has('server') || globalFlags.has('cluster'));
  if (readings.some(selectsCluster)) {
    return { kind: 'uses-cluster', problem: readings.length > 1 ? problem : unknownCommand(line.nextWord) };
  }

  const own = JSON.stringify(clusterFlagsOf(line, host));
  const others = readings
    .map((each) => clusterFlagsOf(each, host))
    .filter((each) => JSON.stringify(each) !== own);
  const lookups = others.map((flags) => lookUp(flags, host));
  return { kind: 'uses-cluster', doubt: lookups.length > 0 ? { lookups, problem } : undefined };
}
