import { createVerify } from 'node:crypto';
import { parseJsonObject } from '../collections.ts';
import { bestEffort, failure } from '../errors.ts';
import type { SignatureFiles } from '../mirror/mirror.ts';
import type { SignatureCheck } from '../policy/verification/signature.ts';
import { updateFromFile } from '../system/digest.ts';
import { readText } from '../system/read-text.ts';

/** The hashes to try, by the key's curve. cosign uses the curve's size, and Kubernetes' release tools use SHA-256. */
const HASHES: Record<string, string[]> = { secp384r1: ['sha384', 'sha256'], secp521r1: ['sha512', 'sha256'] };

/** Checks the certificate during the download. Returns a function that checks the finished binary's signature. */
export async function prepareSignatureCheck(
  files: SignatureFiles,
  trustedRootPath: string | undefined,
): Promise<(binary: string) => SignatureCheck> {
  if ('status' in files) return () => files;

  const { checkCertificate, parseTrustedRoot, publicTrustedRoot } = await import('./sigstore.ts');
  const what = 'the file in KUBECTL_SKEW_TRUSTED_ROOT,';
  const root = parseTrustedRoot(
    parseJsonObject(trustedRootPath ? readText(trustedRootPath, what) : publicTrustedRoot()),
  );
  if (!root) {
    throw failure(
      'file',
      `Cannot read ${what} ${trustedRootPath}: it names no certificate authority and log.`,
      "Give Sigstore's trusted_root.json, or unset the variable.",
    );
  }
  const certificate = checkCertificate(files.cert, root);
  if (certificate.status === 'malformed') {
    return () => ({ status: 'absent', reason: 'The .cert file holds no certificate.' });
  }
  if (certificate.status === 'untrusted') return () => certificate;

  const { identity, issuer, publicKey } = certificate;
  return (binary) => {
    const isSignedWith = (hash: string): boolean => {
      const verifier = createVerify(hash);
      updateFromFile(verifier, binary);
      // `verify` throws if this type of key cannot be used with this hash.
      return bestEffort(() => verifier.verify(publicKey, Buffer.from(files.sig, 'base64'))) ?? false;
    };
    const matches = (HASHES[publicKey.asymmetricKeyDetails?.namedCurve ?? ''] ?? ['sha256']).some(
      isSignedWith,
    );
    return { status: 'checked', signer: { identity, issuer }, matches };
  };
}
