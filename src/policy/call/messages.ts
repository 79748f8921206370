// The wording of a dispatched call's warnings and refusals.
import { type Problem, withLead, withOutcome } from '../../errors.ts';
import { listOf, quote } from '../../text.ts';
import type { Kubectl } from '../kubectl.ts';
import { versions } from '../versions/messages.ts';
import { formatMinor, formatVersion, type Release } from '../versions/version.ts';
import { type Cluster, serverVersions } from '../versions/window.ts';
import type { Destination } from './call.ts';

export const RUNNING_DEFAULT = 'Running the default kubectl, which may not fit the cluster.';

export function runningDefault(problem: Problem): Problem {
  return withOutcome(problem, RUNNING_DEFAULT);
}

/** `lastKnown` is set if the kubectl was chosen for that cluster's last known version. */
export function runningAnyway(problem: Problem, { release }: Kubectl, lastKnown?: Cluster): Problem {
  const reason = lastKnown
    ? `, for the cluster's last known version, ${formatVersion(lastKnown.version)}`
    : ' anyway';
  return withOutcome(problem, `Running kubectl ${formatVersion(release)}${reason}.`);
}

export function refusedForStrict(problem: Problem): Problem {
  return { ...problem, code: 'refused', outcome: 'Refusing to run kubectl, because {strict} is set.' };
}

export function kubeconfigChanged(before: Destination | undefined, now: Destination | undefined): Problem {
  const name = (where: Destination | undefined): string =>
    where?.context ? `context ${quote(where.context)}` : 'no context';
  const elsewhere =
    before && before.server === now?.server
      ? `the namespace ${quote(now.namespace)} and not ${quote(before.namespace)}`
      : 'another server';
  return {
    code: 'refused',
    cause: `The kubeconfig changed while a kubectl was being chosen. The command was started with ${name(before)}, and would now go to ${elsewhere}, with ${name(now)}.`,
    outcome: 'Refusing to run kubectl.',
    remedy: 'Check the current context, and run the command again.',
  };
}

// The next two name an argument only in `details`, which the job's report leaves out.

export function unknownFlags(flags: readonly string[]): Problem {
  return {
    code: 'usage',
    cause:
      'Cannot tell whether this call uses a cluster, or which one: that depends on whether a flag that we do not know takes a value.',
    remedy: 'Write that flag as --flag=value, or a switch as --flag=true.',
    details: `Unknown flags: ${listOf(flags.map(quote))}.`,
  };
}

export function unknownCommand(word = ''): Problem {
  return {
    code: 'usage',
    cause:
      'Cannot tell which cluster this call uses: it has --server or --cluster, and its command is neither one that we know nor a plugin on PATH.',
    remedy: "Check the command's name, or select the cluster with --context.",
    details: `Unknown word: ${quote(word)}.`,
  };
}

export function noKubectlForQuickCall(hasStep: boolean): Problem {
  return {
    code: 'unavailable',
    cause:
      'This machine has no kubectl that may be used, and nothing is downloaded for a plugin or for completion.',
    remedy: `Run "${hasStep ? 'kubectl version --client' : 'kubectl-skew install'}" once.`,
  };
}

export function stepKubectlLost(release: Release, reason: Problem): Problem {
  const lead = `The step's kubectl ${formatVersion(release)} is no longer usable, and cannot be replaced`;
  return withOutcome(withLead(lead, reason), 'Another kubectl is the default now.');
}

export function noReaderFits(firstMinor: number, cluster: Cluster): Problem {
  return {
    code: 'empty-window',
    cause: `No kubectl from ${formatMinor(firstMinor)} on may be used for cluster ${versions(serverVersions([cluster]))}.`,
    remedy: '',
  };
}

export function readsWrongKuberc(minor: number): Problem {
  return {
    code: 'empty-window',
    cause: `Only kubectl ${formatMinor(minor)} may be used for this cluster, and it would obey ~/.kube/kuberc in place of the file that KUBERC names.`,
    remedy: 'Name the file with --kuberc, or set KUBERC=off.',
  };
}

export function needsNewerKubectl(firstMinor: number, reason: Problem): Problem {
  return {
    ...reason,
    cause: `The command relies on kuberc, which kubectl reads only from ${formatMinor(firstMinor)}. ${reason.cause}`,
    remedy: `${reason.remedy} To run the command without kuberc, set KUBERC=off.`.trim(),
  };
}

export function kubercIsIgnored(firstMinor: number, reason: Problem): Problem {
  return withOutcome(needsNewerKubectl(firstMinor, reason), 'So kuberc is ignored.');
}
