// The first step of a call: reads its arguments and kuberc. The kubeconfig is not opened yet.
import { type Problem, problemOf } from '../errors.ts';
import { type Kuberc, kubercPath, readKuberc } from '../kubeconfig/kuberc.ts';
import { defaultFiles } from '../kubeconfig/sources.ts';
import type { Log } from '../log.ts';
import type { CallFacts } from '../policy/call.ts';
import { stampOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { isCompletion, kindOf } from './call-kind.ts';
import { type ClusterFlags, clusterFlagsOf } from './cluster-flags.ts';
import { kubercFlag, readCommand } from './kubectl-command.ts';

/** One kubectl call, as far as it affects the choice of a kubectl. */
export interface Call extends Pick<CallFacts, 'kind' | 'kubercMinor'> {
  /** Where to find the call's cluster. Absent if the command needs none. */
  kubeconfig?: {
    files: string[];
    /** The state of `files` before they are read. A remembered choice is reused only while this state is the same. */
    stamps: string[];
    flags: ClusterFlags;
  };
  kuberc?: Kuberc;
  /** Why the kuberc that the call names cannot be read. That file could select another cluster. */
  kubercProblem?: Problem;
}

export async function readCall(args: readonly string[], host: Host, log: Log): Promise<Call> {
  // A credential plugin is calling kubectl. A probe would run that plugin again, without end.
  if (host.env.KUBERNETES_EXEC_INFO) return { kind: 'no-cluster' };

  const words = isCompletion(args) ? commandBeingCompleted(args) : args;
  let kuberc: Kuberc | undefined;
  let kubercProblem: Problem | undefined;
  try {
    kuberc = await readKuberc(kubercPath(host, kubercFlag(words)), host, log);
  } catch (error) {
    kubercProblem = problemOf(error);
  }

  const line = readCommand(words, kuberc);
  const kind = kindOf(args, line, host);
  // An older kubectl rejects the flag --kuberc, so that flag counts as using kuberc too.
  const usesKuberc = line?.isAlias || line?.defaultedFlags.length || kubercFlag(words);
  const kubercMinor = usesKuberc ? kuberc?.firstMinor : undefined;
  if (!line || kind === 'no-cluster') return { kind, kubercMinor };
  const flags = clusterFlagsOf(line, host.cwd);
  const files = flags.kubeconfig ? [flags.kubeconfig] : defaultFiles(host);
  return {
    kind,
    kubercMinor,
    kubeconfig: { files, stamps: files.map(stampOf), flags },
    kuberc,
    kubercProblem,
  };
}

/** The words before the one that is being typed. If they name no command yet, `get` stands in for it. */
function commandBeingCompleted(args: readonly string[]): string[] {
  const words = args.slice(1, -1);
  return readCommand(words) ? words : ['get', ...words];
}
