// What is known about a dispatched call, before its kubectl is chosen. plan-call.ts decides from this.
import type { Problem } from '../../errors.ts';
import type { Rules } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { checksumForAnyKubectl, type VerificationRules } from '../verification/verification.ts';
import { MINOR_THAT_IGNORES_KUBERC_VARIABLE } from '../versions/window.ts';

export type CallKind =
  /** The command makes requests to the cluster, as `kubectl get pods` does. */
  | 'uses-cluster'
  /** The command writes a manifest but makes no request, as with `--local`. The cluster is not probed. */
  | 'no-request'
  /** Tab completion, or a plugin on PATH. A person expects an answer at once, so nothing is probed or downloaded. */
  | 'quick'
  /** A command such as `kubectl config view`, which needs no cluster. Or there is no cluster to go to. */
  | 'no-cluster';

export interface CallFacts {
  kind: CallKind;
  /**
   * Why there is no version from the last five minutes, such as a failed probe or a remembered time-out. A version
   * that the cluster still has is then only its last known version.
   */
  versionProblem?: Problem;
  /**
   * A download for the same cluster version failed a moment ago, with this problem. The mirror is then not asked
   * again.
   */
  downloadProblem?: Problem;
  /** If a default or an alias in kuberc applies to the command: the first minor of kubectl that reads that file. */
  kubercMinor?: number;
  /** A minor that would apply another kuberc to the command than the one that the user means. */
  wrongKubercMinor?: number;
  /** The kubectl that the action's step installed, which is the default. The command line has no step. */
  stepKubectl?: Kubectl;
}

export type KubercNeeds = Pick<CallFacts, 'kubercMinor' | 'wrongKubercMinor'>;

/**
 * What kuberc demands of a call's kubectl. `firstMinor` is set if the command relies on the file. `variable` is set if
 * that file comes from KUBERC, and says whether ~/.kube/kuberc would affect the command.
 */
export function kubercNeeds(
  firstMinor: number | undefined,
  variable?: { homeFileApplies: boolean },
): KubercNeeds {
  if (!variable) return { kubercMinor: firstMinor };
  if (firstMinor) return { kubercMinor: Math.max(firstMinor, MINOR_THAT_IGNORES_KUBERC_VARIABLE + 1) };
  return variable.homeFileApplies ? { wrongKubercMinor: MINOR_THAT_IGNORES_KUBERC_VARIABLE } : {};
}

/** Where a call goes. */
export interface Destination {
  context: string;
  /** Text that differs from one server to another. It may hold a password, so it is never shown. */
  server: string;
  namespace: string;
}

/**
 * The kind of a call that leads to no cluster, as with an unknown context. kubectl reports that error itself, so the
 * call normally needs no cluster. But the unknown context may come from kuberc. An older kubectl ignores kuberc and
 * goes to the current context, so a call that relies on kuberc keeps its kind.
 */
export function kindWithoutContext({ kind, kubercMinor }: CallFacts, hasKubeconfig: boolean): CallKind {
  return kind === 'quick' || (kubercMinor && hasKubeconfig) ? kind : 'no-cluster';
}

/**
 * A digest in `checksum` applies to a call that needs a kubectl for a known cluster. It applies to every call if the
 * step has verified its own kubectl by that digest.
 */
export function checksumForCall(
  { kind, stepKubectl }: CallFacts,
  isClusterKnown: boolean,
  rules: Rules & VerificationRules,
): VerificationRules['checksum'] {
  const applies = (kind === 'uses-cluster' && isClusterKnown) || stepKubectl?.verified === 'digest';
  return applies ? rules.checksum : checksumForAnyKubectl(rules, rules.platform.arch);
}
