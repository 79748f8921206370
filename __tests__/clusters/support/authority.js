// Unlike the CA of ../../support/signing.js, this one certifies a key that someone else made, and at the present time.
import 'reflect-metadata';
import { createHash, KeyObject, sign, webcrypto } from 'node:crypto';
import * as x509 from '@peculiar/x509';
import { ASN1Obj, EXTENSION_OID_SCT, X509Certificate } from '@sigstore/core';
import { NEW_ISSUER } from '../../support/signing.js';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const [OCTET_STRING, UTF8_STRING] = [0x04, 0x0c];
const MINUTE_MS = 60_000;

const newKeys = () => webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
const publicBytes = ({ publicKey }) => KeyObject.from(publicKey).export({ type: 'spki', format: 'der' });
const keyId = (keys) => createHash('sha256').update(publicBytes(keys)).digest();
const der = (tag, value) => new ASN1Obj(ASN1Obj.parseBuffer(Buffer.of(tag, 0)).tag, value, []).toDER();

function withLength(size, bytes) {
  const length = Buffer.alloc(size);
  length.writeUIntBE(bytes.length, 0, size);
  return Buffer.concat([length, bytes]);
}

/** The extension in which a log says that it saw a certificate now: RFC 6962, sections 3.2 and 3.3. */
function timestampExtension(certificate, caKeys, logKeys) {
  const time = Buffer.alloc(8);
  time.writeBigUInt64BE(BigInt(Date.now()));
  const [version, kind, precertificate, noExtensions, sha256Ecdsa] = [[0], [0], [0, 1], [0, 0], [4, 3]].map(
    (bytes) => Buffer.from(bytes),
  );
  const body = X509Certificate.parse(Buffer.from(certificate.rawData)).tbsCertificate.toDER();
  const entry = [version, kind, time, precertificate, keyId(caKeys), withLength(3, body), noExtensions];
  const signature = withLength(2, sign('sha256', Buffer.concat(entry), KeyObject.from(logKeys.privateKey)));
  const timestamp = Buffer.concat([version, keyId(logKeys), time, noExtensions, sha256Ecdsa, signature]);
  const list = withLength(2, withLength(2, timestamp));
  return new x509.Extension(EXTENSION_OID_SCT, false, der(OCTET_STRING, list));
}

/** A CA and a transparency log. `trustedRoot` is the JSON text that trusts both, in the full form that cosign reads. */
export async function mintAuthority() {
  const [caKeys, logKeys] = await Promise.all([newKeys(), newKeys()]);
  const start = new Date(Date.now() - MINUTE_MS);
  const ca = await x509.X509CertificateGenerator.createSelfSigned({
    name: 'CN=test Fulcio',
    keys: caKeys,
    notBefore: start,
    signingAlgorithm: ALGORITHM,
    extensions: [new x509.BasicConstraintsExtension(true, undefined, true)],
  });
  const validFor = { start };
  const trustedRoot = JSON.stringify({
    mediaType: 'application/vnd.dev.sigstore.trustedroot+json;version=0.1',
    certificateAuthorities: [
      { certChain: { certificates: [{ rawBytes: ca.toString('base64') }] }, validFor },
    ],
    ctlogs: [
      {
        hashAlgorithm: 'SHA2_256',
        publicKey: {
          rawBytes: publicBytes(logKeys).toString('base64'),
          keyDetails: 'PKIX_ECDSA_P256_SHA_256',
          validFor,
        },
        logId: { keyId: keyId(logKeys).toString('base64') },
      },
    ],
  });

  /** A certificate for a public key, both as PEM. The identity is an e-mail address. */
  async function certify(publicKey, { identity, issuer }) {
    const now = Date.now();
    const issue = (...more) =>
      x509.X509CertificateGenerator.create({
        serialNumber: '01',
        issuer: ca.subject,
        notBefore: new Date(now),
        notAfter: new Date(now + 10 * MINUTE_MS),
        publicKey: new x509.PublicKey(publicKey),
        signingKey: caKeys.privateKey,
        signingAlgorithm: ALGORITHM,
        extensions: [
          new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
          new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.codeSigning]),
          new x509.SubjectAlternativeNameExtension([{ type: 'email', value: identity }], true),
          new x509.Extension(NEW_ISSUER.oid, false, der(UTF8_STRING, Buffer.from(issuer))),
          ...more,
        ],
      });
    return (await issue(timestampExtension(await issue(), caKeys, logKeys))).toString('pem');
  }

  return { trustedRoot, certify };
}
