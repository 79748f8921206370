// The wording of a call's warnings and refusals.
import { type Problem, withLead, withOutcome } from '../../errors.ts';
import { listOf, quote } from '../../text.ts';
import type { Destination } from '../destination.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { describeConstraint, isLimited } from '../versions/constraint.ts';
import { anyMinorOf, versionsOfClusters } from '../versions/messages.ts';
import { formatMinor, formatVersion, type Release } from '../versions/version.ts';
import { type Cluster, supports } from '../versions/window.ts';
import type { KubercLimit } from './kuberc.ts';

/** A refusal that no setting overrides. */
export function refusal(problem: Problem): Problem {
  return { ...problem, outcome: 'Refusing to run kubectl.' };
}

export function refusalOfUnfit(fit: 'may not fit' | 'does not fit', problem: Problem, rules: Rules): Problem {
  const override = rules.strict
    ? 'There is no override, because {strict} is set.'
    : 'To run the command anyway, set {allow-unsupported} to true.';
  return { ...problem, outcome: `Refusing to run kubectl, which ${fit} the cluster.`, override };
}

export function orStateTheVersion(problem: Problem): Problem {
  return {
    ...problem,
    workflowHint: "Or give the cluster's version, and no other, in the input cluster-version.",
  };
}

export function runningUnfit(
  problem: Problem,
  { release }: Kubectl,
  { cluster, isLastKnown }: { cluster?: Cluster; isLastKnown: boolean },
  { maxSkew }: Rules,
): Problem {
  const running = `Running kubectl ${formatVersion(release)}`;
  const fits = cluster && supports(release.minor, cluster, maxSkew);
  if (!isLastKnown)
    return withOutcome(problem, `${running}${fits ? ' instead' : ', which does not fit the cluster'}.`);
  const guess = fits ? ` It fits the last known version, ${formatVersion(cluster.version)}.` : '';
  return withOutcome(problem, `${running}, which may not fit the cluster.${guess}`);
}

export function kubeconfigChanged(
  part: 'server' | 'user' | 'namespace',
  before: Destination | undefined,
  now: Destination | undefined,
): Problem {
  const name = (where: Destination | undefined): string =>
    where?.context ? `context ${quote(where.context)}` : 'no context';
  const other =
    part === 'namespace' && before && now
      ? `the namespace ${quote(now.namespace)} and not ${quote(before.namespace)}`
      : `another ${part}`;
  return refusal({
    code: 'kubeconfig',
    cause: `The kubeconfig changed while a kubectl was being chosen. The command was started with ${name(before)}, and would now use ${other}, with ${name(now)}.`,
    remedy: 'Check the current context, and run the command again.',
  });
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

export const NO_KUBECTL_FOR_QUICK_CALL: Problem = {
  code: 'unavailable',
  cause:
    'This machine has no kubectl that may be used, and nothing is downloaded for a plugin or for completion.',
  remedy: 'Run "kubectl version --client" once, which downloads one.',
};

export function stepKubectlLost(release: Release, reason: Problem): Problem {
  const lead = `The step's kubectl ${formatVersion(release)} is no longer usable, and cannot be replaced`;
  return withOutcome(withLead(lead, reason), 'Another kubectl is the default now.');
}

/** `minors` are those that the call could have without kuberc. */
export function noneObeys(
  cluster: Cluster | undefined,
  minors: readonly number[],
  { constraint }: Rules,
): Problem {
  const limit = isLimited(constraint) ? describeConstraint(constraint) : '';
  const cause = cluster
    ? `For cluster ${versionsOfClusters([cluster])}${limit && ` and ${limit}`}, kubectl must be ${anyMinorOf(minors)}.`
    : `There is no such kubectl for ${limit}.`;
  return { code: 'empty-window', cause, remedy: '' };
}

export function kubercNotObeyed(
  { firstMinor, wrongMinor, redirects }: KubercLimit,
  reason: Problem,
): Problem {
  const need = wrongMinor
    ? `kubectl ${formatMinor(wrongMinor)} would obey ~/.kube/kuberc in place of the file that KUBERC names.`
    : `The command relies on kuberc, which kubectl reads only from ${formatMinor(firstMinor)}.`;
  const effect = redirects ? ' That file chooses its cluster or namespace, so give those as flags.' : '';
  const override = `To run the command without kuberc, set KUBERC=off.${effect}`;
  return { ...reason, cause: `${need} ${reason.cause}`, override };
}
