// When a kubectl counts as verified, and how.
import { Failure, type Problem, withOutcome } from '../../errors.ts';
import type { Kubectl, Verified } from '../kubectl.ts';
import type { Constraint } from '../versions/constraint.ts';
import { formatPlatform, type Platform } from '../versions/platform.ts';
import { compareVersions, formatVersion, type Release } from '../versions/version.ts';
import * as message from './messages.ts';
import {
  FIRST_SIGNED_MINOR,
  isSameSigner,
  KUBERNETES_SIGNER,
  type MirrorTrust,
  type SignatureCheck,
  type Signer,
} from './signature.ts';

export interface Digest {
  algorithm: 'sha256' | 'sha512';
  /** In lower case. */
  hex: string;
}

export interface VerificationRules {
  /** Absent: use the checksum file on the mirror. */
  checksum?: Digest | 'skip';
  signature: 'auto' | 'require' | 'skip';
  signer: Signer;
  /** The user set `signer`, and so expects a signature. */
  signerIsSet?: boolean;
  platform: Platform;
  /** Accept kubectls that were downloaded under `checksum: skip`. `kubectl-skew list` sets this, to show them all. */
  includeUnverified?: boolean;
}

/** What is known of a binary in our cache. */
export interface Evidence {
  sha256: string;
  /** False if the binary was downloaded with `checksum: skip`. */
  verified: boolean;
  /** Set if the binary's signature was checked: who signed it. */
  signer?: Signer;
  /** The version that the binary reports, if that differs from the release that was asked for. */
  reported?: Release;
}

/** Upstream published a signature that does not match this binary: kubernetes/kubernetes#135858. */
const BROKEN_UPSTREAM =
  'v1.35.0 linux/amd64 a2e984a18a0c063279d692533031c1eff93a262afcc0afdc517375432d060989';

/** A digest in `checksum` proves more than a signature, and `checksum: skip` asks for no check at all. */
export function checksSignature({ checksum, signature }: VerificationRules): boolean {
  return checksum === undefined && signature !== 'skip';
}

/**
 * The `checksum` for a kubectl that only has to run on this machine. A digest belongs to one release and one platform,
 * so it is dropped, unless the settings ask for exactly that binary, or the step's kubectl has that digest.
 */
export function checksumForAnyKubectl(
  { checksum, constraint, platform }: VerificationRules & { constraint: Constraint },
  ownArch: string,
  stepKubectl?: Kubectl,
): VerificationRules['checksum'] {
  const isPinned = (constraint.exact && platform.arch === ownArch) || stepKubectl?.verified === 'digest';
  return isPinned || checksum === 'skip' ? checksum : undefined;
}

/** A download that has passed its checksum. */
interface Download {
  release: Release;
  sha256: string;
  from: MirrorTrust;
  /** Absent if no signature was looked for. */
  signature?: SignatureCheck;
}

/** Returns how a download is verified, perhaps with a line for the log. Fails if the download may not be used. */
export function verifyDownload(
  download: Download,
  rules: VerificationRules,
): { verified: Verified; note?: string } {
  const { release, sha256, signature } = download;
  if (!signature)
    return { verified: verificationOf(release, { sha256, verified: rules.checksum !== 'skip' }, rules) };
  if (isBrokenUpstream(release, sha256, rules)) return { verified: 'digest' };

  switch (signature.status) {
    case 'checked':
      if (!isSameSigner(signature.signer, rules.signer))
        throw new Failure(message.otherSigner(signature.signer, rules.signer));
      if (!signature.matches) throw new Failure(message.signatureMismatch(rules.signer));
      return { verified: 'signature' };
    case 'untrusted':
      throw new Failure(message.notTrusted(signature));
    case 'unreadable':
      throw new Failure(message.unreadable(signature.problem));
    case 'absent': {
      const need = whySignatureIsNeeded(download, rules);
      if (need) throw new Failure(message.signatureNeeded(signature.reason, need));
      return { verified: 'checksum', note: message.onlyChecksum(release, signature.reason) };
    }
  }
}

/** Only a mirror that the user chose, and that we reach safely, may do without a signature that Kubernetes has made. */
function whySignatureIsNeeded(
  { release, from }: Download,
  rules: VerificationRules,
): message.SignatureNeed | undefined {
  if (rules.signature === 'require') return 'require';
  if (rules.signerIsSet) return 'signer';
  if (from === 'plain-http') return from;
  return from === 'official' && release.minor >= FIRST_SIGNED_MINOR ? from : undefined;
}

/** Compares the version that a download reports with the release that was asked for. Fails, or returns any warning. */
export function checkReportedVersion(
  reported: Release,
  wanted: Release,
  verified: Verified,
): Problem | undefined {
  if (compareVersions(reported, wanted) === 0) return undefined;
  const problem = message.wrongVersion(reported, wanted);
  // A signed binary must match exactly. A signature does not cover the version, so a mirror could serve any signed
  // release under this name.
  if (verified === 'signature' || reported.minor !== wanted.minor) throw new Failure(problem);
  // Another patch only warns, because upstream's own v1.17.15 reports a wrong patch.
  return withOutcome(problem, 'Using it anyway, as it has the right minor.');
}

/** For a local kubectl, whose digest in `checksum` the caller has checked. Only our cache has `evidence`. */
export function verificationOf(
  release: Release,
  evidence: Evidence | undefined,
  rules: VerificationRules,
): Verified {
  if (typeof rules.checksum === 'object') return 'digest';
  if (!evidence?.verified) return 'none';
  if (evidence.signer && isSameSigner(evidence.signer, rules.signer)) return 'signature';
  return isBrokenUpstream(release, evidence.sha256, rules) ? 'digest' : 'checksum';
}

/** To reuse a download that was made under `checksum: skip`, a run needs `skip` again, or a digest to check it with. */
export function mayReuseUnverified({ checksum, includeUnverified = false }: VerificationRules): boolean {
  return checksum !== undefined || includeUnverified;
}

/** We have checked no signature of a kubectl that we did not download, so `signature: require` needs a digest. */
export function mayReuseSystemKubectl({ checksum, signature }: VerificationRules): boolean {
  return signature !== 'require' || checksum !== undefined;
}

/** Why the settings forbid reusing a local kubectl, if they do. */
export function whyNotReusable(
  release: Release,
  evidence: Evidence | undefined,
  rules: VerificationRules,
): string | undefined {
  if (evidence?.verified === false && !mayReuseUnverified(rules))
    return 'It was cached without verification.';
  const trusted = ['signature', 'digest'].includes(verificationOf(release, evidence, rules));
  return rules.signature === 'require' && !trusted
    ? '{signature} is require, and there is no record that it had the right signature.'
    : undefined;
}

/** The weakest verification of several kubectls. A workflow can rely on that value for all of them. */
export function weakest(all: readonly Verified[]): Verified | undefined {
  return (['none', 'checksum', 'digest', 'signature'] as const).find((level) => all.includes(level));
}

function isBrokenUpstream(
  release: Release,
  sha256: string,
  { platform, signer }: VerificationRules,
): boolean {
  return (
    isSameSigner(signer, KUBERNETES_SIGNER) &&
    `${formatVersion(release)} ${formatPlatform(platform)} ${sha256}` === BROKEN_UPSTREAM
  );
}
