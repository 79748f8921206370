// The wording of why a download is not verified.
import { type Problem, withLead } from '../../errors.ts';
import { because, quote } from '../../text.ts';
import { formatVersion, type Release } from '../versions/version.ts';
import type { SignatureCheck, Signer } from './signature.ts';

const WAYS_OUT =
  'Or give a digest that you trust as {checksum}. To accept the file with no signature, set {signature} to skip.';

/** By the reason why a download needs its signature. */
const SIGNATURE_NEEDED = {
  require: 'Refusing it, because {signature} is require.',
  signer: 'Refusing it, because {signer} is set.',
  official: 'Refusing it, because Kubernetes signs each release on dl.k8s.io from 1.26.',
  'plain-http':
    'Refusing it, because over plain http anyone on the way can change both the file and its checksum.',
};

export type SignatureNeed = keyof typeof SIGNATURE_NEEDED;

export function onlyChecksum(release: Release, reason: string): string {
  return `${because(`kubectl ${formatVersion(release)} has no signature`, reason)} Only the mirror's checksum is checked.`;
}

export function signatureNeeded(reason: string, need: SignatureNeed): Problem {
  const ownMirror = 'Use a mirror that has .sig and .cert, or .sigstore.json, beside the binary.';
  const remedy = {
    require: `${ownMirror} Kubernetes signs its releases from 1.26.`,
    signer: `${ownMirror} If the mirror has no signatures, remove {signer}.`,
    official: 'Check any proxy on the way.',
    'plain-http': `Use the mirror's https address. ${ownMirror.replace('Use', 'Or use')}`,
  }[need];
  return {
    code: 'signature',
    cause: because('It has no signature', reason),
    outcome: SIGNATURE_NEEDED[need],
    remedy: `${remedy} ${WAYS_OUT}`,
  };
}

/** Keeps the code of the mirror's failure, so that the next mirror is asked. */
export function unreadable(problem: Problem): Problem {
  return {
    ...withLead('Its signature could not be read', problem),
    remedy: `${problem.remedy} ${WAYS_OUT}`,
  };
}

export function notTrusted({ reason }: SignatureCheck & { status: 'untrusted' }): Problem {
  const [fault, remedy] = {
    'unknown-ca': [
      'has a certificate from an unknown CA or transparency log',
      'Check the mirror, or update this tool. For a Sigstore of your own, set KUBECTL_SKEW_TRUSTED_ROOT.',
    ],
    'other-use': [
      'has a certificate that is not for code signing',
      'Check the mirror, or sign the binary again.',
    ],
    'key-pair': ['was made with a plain key pair, which is not supported', "Use cosign's keyless signing."],
  }[reason];
  return { code: 'signature', cause: `Its signature ${fault}.`, remedy: `${remedy} ${WAYS_OUT}` };
}

export function otherSigner(signer: Signer, expected: Signer): Problem {
  const describe = ({ identity, issuer }: Signer): string => `${quote(identity)} (issuer ${quote(issuer)})`;
  return {
    code: 'signature',
    cause: `Its signature is by ${describe(signer)}, not by ${describe(expected)}.`,
    remedy: `Check the mirror. If you trust that signer, set {signer} to its identity and then its issuer. ${WAYS_OUT}`,
  };
}

export function signatureMismatch({ identity }: Signer): Problem {
  return {
    code: 'signature',
    cause: `The signature does not match the file, so this is not what ${identity} signed.`,
    remedy: `Use another mirror, and tell the owner of this one. If upstream's own signature is broken, every mirror has this fault: then set {version} to another release. ${WAYS_OUT}`,
  };
}

export function wrongVersion(reported: Release, wanted: Release): Problem {
  return {
    code: 'install',
    cause: `The mirror's kubectl ${formatVersion(wanted)} says that it is really ${formatVersion(reported)}.`,
    remedy: 'Put the right release on the mirror under that version.',
  };
}
