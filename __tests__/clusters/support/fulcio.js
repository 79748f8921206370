import { json } from 'node:stream/consumers';
import { answer, serve } from '../../support/listen.js';
import { mintSigstore } from '../../support/signing.js';

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

/**
 * A stand-in for Fulcio, Sigstore's CA, which certifies any key as `signer`'s. With `env`, cosign is logged in as
 * that signer and uses this CA alone, with no Rekor and no timestamp authority.
 */
export async function startFulcio(scene, signer) {
  const { trustedRoot, certify } = await mintSigstore({ issuedAt: new Date() });
  const { url } = await scene.own(
    serve(async (request, response) => {
      if (request.url !== '/api/v2/signingCert') return answer(response, 404);
      const { publicKeyRequest } = await json(request);
      const certificates = [await certify(publicKeyRequest.publicKey.content, signer)];
      answer(response, 200, JSON.stringify({ signedCertificateEmbeddedSct: { chain: { certificates } } }));
    }),
  );
  const service = { url, majorApiVersion: 1, validFor: { start: '2020-01-01T00:00:00Z' }, operator: 'test' };
  const signingConfig = {
    mediaType: 'application/vnd.dev.sigstore.signingconfig.v0.2+json',
    caUrls: [service],
    oidcUrls: [service],
  };
  const claims = { iss: signer.issuer, sub: signer.identity, email: signer.identity, email_verified: true };
  const root = scene.write('sigstore/trusted_root.json', trustedRoot);
  return {
    trustedRoot: root,
    env: {
      COSIGN_SIGNING_CONFIG: scene.write('sigstore/signing_config.json', JSON.stringify(signingConfig)),
      COSIGN_TRUSTED_ROOT: root,
      // cosign reads the token, and leaves it to the CA to check the signature.
      COSIGN_IDENTITY_TOKEN: [{ alg: 'RS256' }, claims, 'unsigned'].map(encode).join('.'),
    },
  };
}
