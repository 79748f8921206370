// The wording of why a download is not verified.
import type { Problem } from '../../errors.ts';
import { because, quote } from '../../text.ts';
import { formatVersion, type Release } from '../versions/version.ts';
import type { SignatureCheck, Signer } from './signature.ts';

export function unsigned(name: string, check: SignatureCheck, expected: Signer): Problem {
  const describe = ({ identity, issuer }: Signer): string => `${quote(identity)} (issuer ${quote(issuer)})`;
  switch (check.status) {
    case 'absent':
      if (check.isOutage) {
        return {
          code: 'mirror',
          cause: because(`The signature of ${name} could not be read`, check.reason),
          remedy: 'Try again later.',
        };
      }
      return {
        code: 'signature',
        cause: because(`There is no signature for ${name}`, check.reason),
        remedy:
          "Use a mirror that has .sig and .cert, or .sigstore.json, beside the binary, or give the binary's digest as {checksum}. Kubernetes signs its releases from 1.26.",
      };
    case 'untrusted':
      if (check.isForOtherUse) {
        return {
          code: 'signature',
          cause: `The certificate in the signature of ${name} is not trusted, as it is not for code signing.`,
          remedy: 'Check the mirror, or sign the binary again.',
        };
      }
      return {
        code: 'signature',
        cause: `The certificate in the signature of ${name} is from an unknown CA or transparency log.`,
        remedy:
          'Check the mirror, or update this tool. For a Sigstore of your own, set KUBECTL_SKEW_TRUSTED_ROOT.',
      };
    case 'checked':
      return {
        code: 'signature',
        cause: `The signature of ${name} is by ${describe(check.signer)}, not by ${describe(expected)}.`,
        remedy:
          'Check the mirror. If you trust that signer, set {signer} to its identity and then its issuer.',
      };
  }
}

export function signatureMismatch({ identity }: Signer): Problem {
  return {
    code: 'signature',
    cause: `The signature does not match the file, so this is not what ${identity} signed.`,
    remedy:
      "Use another mirror, and tell the owner of this one. If upstream's own signature is broken, every mirror has this fault: then set {version} to another release, or give a digest that you trust as {checksum}.",
  };
}

export function wrongVersion(reported: Release, wanted: Release): Problem {
  return {
    code: 'install',
    cause: `The mirror's kubectl ${formatVersion(wanted)} says that it is really ${formatVersion(reported)}.`,
    remedy: 'Put the right release on the mirror under that version.',
  };
}
