// What the policy knows of one kubectl call, and what it decides.
import type { Problem } from '../../errors.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import type { Cluster } from '../versions/window.ts';
import type { World } from '../world.ts';
import type { CallKind } from './kind.ts';
import type { KubercLimit } from './kuberc.ts';

export interface Call {
  kind: CallKind;
  /** Set if kuberc rules out some kubectls for this command. */
  kubercLimit?: KubercLimit;
}

export interface CallRules extends Rules {
  /** The kubectl that the action's step installed, which is the default. The command line has no step. */
  stepKubectl?: Kubectl;
  /** The step's `cluster-version`. */
  statedClusters?: Cluster[];
}

export interface CallWorld extends World {
  /** Absent if the command needs no cluster, or if kubectl will stop with an error of its own, as for an unknown context. */
  server?: CallServer;
  /** The world for a call with no known cluster. It may ignore a digest in `checksum`, which is for one release. */
  forAnyKubectl(): CallWorld;
  /** Why the same download failed for another call in the last 30 s, if it did. */
  recallFailure(download: string): Problem | undefined;
  rememberFailure(download: string, problem: Problem): void;
}

/** The API server that a call goes to. */
export interface CallServer {
  /** What the server last said, however long ago. `remembered` marks an answer from the last five minutes. */
  lastKnown?: Cluster;
  /** Nothing names a server, so kubectl tries localhost:8080. */
  isLastResort?: boolean;
  /** Set if the call logs in with a credential plugin that kuberc forbids. kubectl obeys that from `firstMinor` on. */
  forbiddenPlugin?: { problem: Problem; firstMinor: number };
  /** With `noRetries`, the probe also fails at once if an equal probe has timed out in the last 30 s. */
  probe(noRetries: boolean): Promise<Cluster>;
  /** Has `kubectl` ask the server. Absent if that could drain a pipe, or could go to another server than the call. */
  askWith?(kubectl: Kubectl): Promise<Cluster | undefined>;
}

export type Decision = {
  /** The version that the kubectl was chosen or refused for. */
  cluster?: Cluster;
  /** `cluster` is not recent, as the server has not answered. */
  isLastKnown?: boolean;
} & (
  | {
      /** `unchecked` is for a call that uses no cluster. */
      result: 'fitted' | 'warned' | 'unchecked';
      kubectl: Kubectl;
      warnings: Problem[];
      /** Which equal calls in the next five minutes may take this kubectl without a new decision. */
      serves: 'all' | 'reads' | 'none';
    }
  | { result: 'refused'; problem: Problem }
);

/** Whether a decision from a remembered version is enough for `call`. A refusal never is. */
export function servesCall(decision: Decision, { kind }: Call): boolean {
  return decision.result !== 'refused' && (kind === 'read' || decision.serves === 'all');
}
