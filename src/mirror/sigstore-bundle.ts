import { parseJsonObject } from '../collections.ts';
import type { SignatureFiles } from './mirror.ts';

/** The fields of a `.sigstore.json` that we read. Before version 0.3, it has a chain in place of one certificate. */
interface Bundle {
  messageSignature?: { signature?: unknown };
  verificationMaterial?: {
    certificate?: { rawBytes?: unknown };
    x509CertificateChain?: { certificates?: { rawBytes?: unknown }[] };
    publicKey?: unknown;
  };
}

/** Takes the signature and the certificate, unverified, out of a `.sigstore.json`, the only file of cosign 3. */
export function signatureInBundle(bundle: string): SignatureFiles {
  const { messageSignature, verificationMaterial: material }: Bundle = parseJsonObject(bundle) ?? {};
  const sig = messageSignature?.signature;
  const cert = (material?.certificate ?? material?.x509CertificateChain?.certificates?.[0])?.rawBytes;
  if (typeof sig === 'string' && typeof cert === 'string') return { sig, cert, bundle };
  if (material?.publicKey) return { status: 'untrusted', reason: 'key-pair' };
  return { status: 'absent', reason: 'Its .sigstore.json holds no signature with a certificate.' };
}
