// The wording of why neither this machine nor the mirror has a kubectl.
import type { Problem } from '../../errors.ts';
import type { Facts, Rules } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { describeConstraint, isLimited } from '../versions/constraint.ts';
import { oneOf, versions } from '../versions/messages.ts';
import { firstBuild, formatPlatform, type Platform } from '../versions/platform.ts';
import { formatMinor, newestFirst, type Release } from '../versions/version.ts';
import type { Requirement } from './requirement.ts';

export const NO_DOWNLOADS: Problem = {
  code: 'mirror',
  cause: 'The mirror was not asked, because {allow-download} is false.',
  remedy: 'Allow downloads, or put a kubectl into {system-path} or the tool cache.',
};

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
  { settings, mirror }: Facts,
): Problem {
  const cause = `The mirror ${mirror.name} ${reason ? 'gave' : 'has'} none of these for ${formatPlatform(settings.platform)}: ${versions(newestFirst(tried))}.`;
  const remedy = "Check the mirror's address, and that the version is published and has been copied there.";
  if (!reason) return { code: 'mirror', cause, remedy };
  return { ...reason, code: 'mirror', cause: `${reason.cause} ${cause}` };
}

/**
 * The error for a requirement that neither this machine nor the mirror can meet. `reason` is why the mirror did not
 * help.
 */
export function unavailable(
  { clusters, minors, constraint }: Requirement,
  local: Kubectl[],
  reason: Problem,
  { signature, mode }: Rules,
): Problem {
  const needsSignature = signature === 'require';
  const signed = needsSignature ? ' with the required signature' : '';
  const limit = isLimited(constraint) ? ` for ${describeConstraint(constraint)}` : '';
  const fit =
    clusters.length > 0 && !constraint.exact
      ? ` that fits cluster ${versions(clusters)} (${oneOf(minors)})`
      : '';
  const others = local.length > 0 ? `, only ${versions(local.map(({ release }) => release))}` : '';
  const lack = `This machine has no kubectl${signed}${limit + fit || ' to use instead'}${others}.`;
  if (reason !== NO_DOWNLOADS) {
    // The other modes list the mirror's releases, so a local kubectl would not have helped.
    const need = mode === 'install' ? lack : limit + fit && `A kubectl${limit + fit} is needed.`;
    return { ...reason, code: 'unavailable', cause: `${reason.cause} ${need}`.trim() };
  }
  const remedy = needsSignature
    ? "Allow downloads, say from a directory that sync has filled, or give a local kubectl's digest as {checksum}."
    : reason.remedy;
  return { code: 'unavailable', cause: `${lack} ${reason.cause}`, remedy };
}
