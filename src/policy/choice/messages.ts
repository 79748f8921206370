// The wording of why neither this machine nor the mirror has a kubectl.
import { type Problem, withLead, withOutcome, withRelated } from '../../errors.ts';
import { quote } from '../../text.ts';
import type { Kubectl } from '../kubectl.ts';
import type { Rules } from '../rules.ts';
import { describeConstraint, isLimited, patchBounds } from '../versions/constraint.ts';
import { anyMinorOf, versions } from '../versions/messages.ts';
import { firstBuild, formatPlatform, type Platform } from '../versions/platform.ts';
import { formatMinor, formatVersion, type Release } from '../versions/version.ts';
import type { Latest } from '../world.ts';
import { downloadOrder } from './candidates.ts';
import type { Requirement } from './requirement.ts';

export const NO_DOWNLOADS: Problem = {
  code: 'mirror',
  cause: 'The mirror was not asked, because {allow-download} is false.',
  remedy: 'Allow downloads, or put a kubectl into {system-path} or the tool cache.',
};

export function newestMinors(latest: Latest | undefined): string {
  return latest?.listed
    ? `the newest minors in the mirror's list of releases, which ends at ${formatVersion(latest)} and may be out of date`
    : 'the three minors that Kubernetes maintains';
}

export function neverBuilt(platform: Platform): Problem {
  const first = firstBuild(platform);
  return {
    code: 'mirror',
    cause: `Kubernetes has no build of kubectl for ${formatPlatform(platform)}${Number.isFinite(first) ? ` before ${formatMinor(first)}` : ''}.`,
    remedy: 'Use another machine. Or set {architecture} to amd64, if this one can emulate it.',
  };
}

export function notOnMirror(
  tried: Release[],
  reason: Problem | undefined,
  mirror: string,
  platform: Platform,
): Problem {
  const cause = `The mirror ${mirror} ${reason ? 'gave' : 'has'} none of these for ${formatPlatform(platform)}: ${versions(tried)}.`;
  const remedy = "Check the mirror's address, and that the version is published and has been copied there.";
  if (!reason) return { code: 'mirror', cause, remedy };
  return { ...reason, code: 'mirror', cause: `${reason.cause} ${cause}` };
}

/** Adds what a directory mirror has, and the command that copies the best of the missing releases into it. */
export function withSyncCommand(
  lack: Problem,
  { path, releases }: { path: string; releases: Release[] },
  { minors: [minor = 0], constraint, openEnded, clusters }: Requirement,
  { platform, patch }: Rules,
): Problem {
  const takesNewest = patch === 'latest' && patchBounds(constraint, minor)?.highest === undefined;
  const [release] = takesNewest ? [] : downloadOrder(minor, [], { constraint, patch, clusters });
  const best = release ? formatVersion(release) : formatMinor(minor);
  const wanted = openEnded ? constraint.text && quote(constraint.text) : best;
  const flags = `${wanted && ` --version ${wanted}`}${openEnded && patch !== 'latest' ? ' --patch zero' : ''}`;
  const command = `kubectl-skew sync ${quote(path)}${flags} --platform ${formatPlatform(platform)}`;
  return {
    ...lack,
    cause: `${lack.cause} The directory has ${versions(releases)}.`,
    remedy: `To add the missing release, run this where an upstream mirror can be reached: ${command}`,
  };
}

/** For a requirement that neither this machine nor the mirror can meet. `reason` is why the mirror did not help. */
export function noKubectl(
  requirement: Requirement,
  local: Kubectl[],
  reason: Problem,
  { signature }: Rules,
): Problem {
  const needsSignature = signature === 'require';
  const signed = needsSignature ? ' with the required signature' : '';
  const others = local.length > 0 ? `, only ${versions(local.map(({ release }) => release))}` : '';
  const lack = `This machine has no kubectl${signed}${describe(requirement) || ' to use instead'}${others}.`;
  if (reason !== NO_DOWNLOADS) return { ...reason, code: 'unavailable', cause: `${reason.cause} ${lack}` };
  const remedy = needsSignature
    ? "Allow downloads, say from a directory that sync has filled, or give a local kubectl's digest as {checksum}."
    : reason.remedy;
  return { code: 'unavailable', cause: `${lack} ${reason.cause}`, remedy };
}

/** The same for a list of the mirror's releases, where a local kubectl would not have helped. */
export function noRelease(requirement: Requirement, reason: Problem): Problem {
  const need = describe(requirement) && ` A kubectl${describe(requirement)} is needed.`;
  return { ...reason, code: 'unavailable', cause: reason.cause + need };
}

/** Combines a `problem` that made us try a fallback with the `reason` why that fallback failed too. */
export function withFailedFallback(problem: Problem, reason: Problem): Problem {
  return withRelated(
    withOutcome(problem, 'There is no kubectl to fall back to.'),
    withLead('The fallback failed', reason),
  );
}

function describe({ clusters, minors, constraint }: Requirement): string {
  const limit = isLimited(constraint) ? ` for ${describeConstraint(constraint)}` : '';
  const fits = clusters.length > 0 && !constraint.exact;
  return fits ? `${limit} that fits cluster ${versions(clusters)} (${anyMinorOf(minors)})` : limit;
}
