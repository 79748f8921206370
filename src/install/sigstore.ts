import { type KeyObject, X509Certificate as NodeCertificate } from 'node:crypto';
import { X509Certificate } from '@sigstore/core';
import { TrustedRoot as TrustedRootMessage } from '@sigstore/protobuf-specs';
// Import only the data of @sigstore/tuf, as its code would go online.
import seeds from '@sigstore/tuf/seeds.json' with { type: 'json' };
// We do not use this package's Verifier: it needs a time from Rekor or a timestamp authority, and Kubernetes
// publishes neither.
import { verifyCertificate } from '@sigstore/verify/dist/key/index.js';
import { type TrustMaterial, toTrustMaterial } from '@sigstore/verify/dist/trust/index.js';
import { bestEffort } from '../errors.ts';

/** The certificate authorities and the transparency logs that we trust. */
type TrustedRoot = TrustMaterial;

type CertificateCheck =
  | { status: 'malformed' }
  | { status: 'untrusted'; reason: 'unknown-ca' | 'other-use' }
  | { status: 'trusted'; identity: string; issuer: string; publicKey: KeyObject };

/** Real certificates have 1 to 3 KiB. A mirror could send a huge certificate, on which Sigstore's parser is slow. */
const MAX_CERTIFICATE_BYTES = 16 * 1024;

const CODE_SIGNING = '1.3.6.1.5.5.7.3.3';

/** The JSON text of the public Sigstore's trusted root, as it was when dist/ was built. */
export function publicTrustedRoot(): string {
  return Buffer.from(
    seeds['https://tuf-repo-cdn.sigstore.dev'].targets['trusted_root.json'],
    'base64',
  ).toString();
}

/** Reads the JSON of a Sigstore trusted root. Returns nothing if it lacks a certificate authority or a log. */
export function parseTrustedRoot(json: unknown): TrustedRoot | undefined {
  // Parse only the two parts that we use. A new type of key in another part must not make the file unreadable.
  const { certificateAuthorities, ctlogs } = (json ?? {}) as Record<string, unknown>;
  const root = bestEffort(() =>
    toTrustMaterial(TrustedRootMessage.fromJSON({ certificateAuthorities, ctlogs })),
  );
  const hasAuthority = root?.certificateAuthorities.some(({ certChain }) => certChain.length > 0);
  return hasAuthority && root?.ctlogs.length ? root : undefined;
}

/**
 * Checks, offline, that a trusted authority issued the certificate in a `.cert` file and that a trusted log saw it.
 * The caller still has to compare the identity and the issuer, and to check the signature with the key.
 */
export function checkCertificate(fileText: string, trustedRoot: TrustedRoot): CertificateCheck {
  const read = readCertificate(fileText);
  if (!read) return { status: 'malformed' };
  // Node's `keyUsage` is the certificate's extended key usage.
  // @sigstore/verify checks that usage only from version 4.
  if (!read.keyUsage?.includes(CODE_SIGNING)) return { status: 'untrusted', reason: 'other-use' };
  try {
    const certificate = X509Certificate.parse(read.raw);
    // A certificate is valid for only ten minutes, so check its chain at the time when the transparency log
    // recorded it. The library neither requires that timestamp nor compares it with the certificate's validity,
    // unless we pass it in.
    const times = certificate.extSCT?.signedCertificateTimestamps.map(({ datetime }) => datetime) ?? [];
    if (times.length === 0) return { status: 'untrusted', reason: 'unknown-ca' };
    const { key, identity: signer } = verifyCertificate(certificate, times, trustedRoot).signer;
    const identity = signer?.subjectAlternativeName;
    const issuer = signer?.extensions?.issuer;
    return identity && issuer
      ? { status: 'trusted', identity, issuer, publicKey: key }
      : { status: 'untrusted', reason: 'unknown-ca' };
  } catch {
    // For a malformed certificate, the library also throws other errors than its VerificationError.
    return { status: 'untrusted', reason: 'unknown-ca' };
  }
}

/** Reads the first certificate in PEM, or in the base64 of PEM or DER. Sigstore's parser would accept any ASN.1. */
function readCertificate(text: string): NodeCertificate | undefined {
  const bytes = text.includes('-----BEGIN') ? text : Buffer.from(text, 'base64');
  const certificate = bestEffort(() => new NodeCertificate(bytes));
  return certificate && certificate.raw.length <= MAX_CERTIFICATE_BYTES ? certificate : undefined;
}
