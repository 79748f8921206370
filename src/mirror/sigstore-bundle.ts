import { parseJsonObject } from '../collections.ts';
import type { SignatureFiles } from './mirror.ts';

/** The parts that we read. Bundles before version 0.3 have a chain in place of the one certificate. */
interface Bundle {
  messageSignature?: { signature?: unknown };
  verificationMaterial?: {
    certificate?: { rawBytes?: unknown };
    x509CertificateChain?: { certificates?: { rawBytes?: unknown }[] };
    publicKey?: unknown;
  };
}

/** The signature and the certificate in a `.sigstore.json`, which is all that cosign 3 writes. Nothing is checked here. */
export function signatureInBundle(bundle: string): SignatureFiles {
  const { messageSignature, verificationMaterial: material }: Bundle = parseJsonObject(bundle) ?? {};
  const sig = messageSignature?.signature;
  const cert = (material?.certificate ?? material?.x509CertificateChain?.certificates?.[0])?.rawBytes;
  if (typeof sig === 'string' && typeof cert === 'string') return { sig, cert, bundle };
  if (material?.publicKey)
    return { reason: 'Its .sigstore.json was made with a plain key pair, which is not supported.' };
  return { reason: 'Its .sigstore.json holds no signature with a certificate.' };
}
