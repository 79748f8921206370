// @sigstore/mock would do this, but its @peculiar/x509 2 cannot share a process with the version that pki.js uses.
import 'reflect-metadata';
import { createHash, KeyObject, sign as signBytes, webcrypto } from 'node:crypto';
import * as x509 from '@peculiar/x509';
import { ASN1Obj, EXTENSION_OID_SCT, X509Certificate } from '@sigstore/core';

export const KUBERNETES = {
  identity: 'krel-staging@k8s-releng-prod.iam.gserviceaccount.com',
  issuer: 'https://accounts.google.com',
};

/** The two extensions in which Fulcio names the issuer. The old one holds bare text. */
export const OLD_ISSUER = { oid: '1.3.6.1.4.1.57264.1.1', bare: true };
export const NEW_ISSUER = { oid: '1.3.6.1.4.1.57264.1.8' };

/** When certificates are issued. Like real ones, they have long expired by the time that they are checked. */
export const ISSUED_AT = new Date('2024-06-01T12:00:00Z');

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const [OCTET_STRING, UTF8_STRING] = [0x04, 0x0c];

const newKeys = (namedCurve = 'P-256') =>
  webcrypto.subtle.generateKey({ ...ALGORITHM, namedCurve }, true, ['sign', 'verify']);
const publicBytes = ({ publicKey }) => KeyObject.from(publicKey).export({ type: 'spki', format: 'der' });
const keyId = (keys) => createHash('sha256').update(publicBytes(keys)).digest();
const signWith = ({ privateKey }, bytes, hash = 'sha256') =>
  signBytes(hash, bytes, KeyObject.from(privateKey));
const der = (tag, value) => new ASN1Obj(ASN1Obj.parseBuffer(Buffer.of(tag, 0)).tag, value, []).toDER();

function withLength(size, bytes) {
  const length = Buffer.alloc(size);
  length.writeUIntBE(bytes.length, 0, size);
  return Buffer.concat([length, bytes]);
}

/** The extension in which a log says when it saw a certificate: RFC 6962, sections 3.2 and 3.3. */
function timestampExtension(certificate, caKeys, logKeys, loggedAt) {
  const time = Buffer.alloc(8);
  time.writeBigUInt64BE(BigInt(loggedAt.getTime()));
  const [version, kind, precertificate, noExtensions, sha256Ecdsa] = [[0], [0], [0, 1], [0, 0], [4, 3]].map(
    (bytes) => Buffer.from(bytes),
  );
  const body = X509Certificate.parse(Buffer.from(certificate.rawData)).tbsCertificate.toDER();
  const entry = [version, kind, time, precertificate, keyId(caKeys), withLength(3, body), noExtensions];
  const signature = withLength(2, signWith(logKeys, Buffer.concat(entry)));
  const timestamp = Buffer.concat([version, keyId(logKeys), time, noExtensions, sha256Ecdsa, signature]);
  return new x509.Extension(
    EXTENSION_OID_SCT,
    false,
    der(OCTET_STRING, withLength(2, withLength(2, timestamp))),
  );
}

/**
 * A Sigstore of our own: a CA and a transparency log. `trustedRoot` is the JSON text that trusts both.
 * It issues at `issuedAt`. `loggedAt` stops the log's clock at another time, and with `logged: false` certificates get no timestamp.
 */
export async function mintSigstore({ issuedAt = ISSUED_AT, loggedAt = issuedAt, logged = true } = {}) {
  const [caKeys, logKeys] = await Promise.all([newKeys(), newKeys()]);
  const ca = await x509.X509CertificateGenerator.createSelfSigned({
    name: 'CN=test Fulcio',
    keys: caKeys,
    notBefore: new Date('2020-01-01'),
    notAfter: new Date('2049-01-01'),
    signingAlgorithm: ALGORITHM,
    extensions: [new x509.BasicConstraintsExtension(true, undefined, true)],
  });
  const validFor = { start: ca.notBefore };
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

  /** A certificate for a public key, both as PEM. An identity is a URI or an e-mail address. */
  async function certify(publicKey, signer) {
    const {
      identity,
      issuer,
      issuerIn = [OLD_ISSUER, NEW_ISSUER],
      usages = ['codeSigning'],
    } = { ...KUBERNETES, ...signer };
    const purposes =
      usages.length > 0
        ? [new x509.ExtendedKeyUsageExtension(usages.map((usage) => x509.ExtendedKeyUsage[usage]))]
        : [];
    const name = { type: identity.includes('://') ? 'url' : 'email', value: identity };
    const issuers = issuerIn.map(
      ({ oid, bare, value = issuer }) =>
        new x509.Extension(oid, false, bare ? Buffer.from(value) : der(UTF8_STRING, Buffer.from(value))),
    );
    const issue = (...more) =>
      x509.X509CertificateGenerator.create({
        serialNumber: '01',
        issuer: ca.subject,
        notBefore: issuedAt,
        notAfter: new Date(issuedAt.getTime() + 10 * 60_000),
        publicKey: new x509.PublicKey(publicKey),
        signingKey: caKeys.privateKey,
        signingAlgorithm: ALGORITHM,
        extensions: [
          new x509.SubjectAlternativeNameExtension([name], true),
          ...purposes,
          ...issuers,
          ...more,
        ],
      });
    const unlogged = await issue();
    const certificate = logged
      ? await issue(timestampExtension(unlogged, caKeys, logKeys, loggedAt))
      : unlogged;
    return certificate.toString('pem');
  }

  /** The text of `.sig` and `.cert`, as Kubernetes encodes them. */
  async function sign(bytes, { curve, hash, ...signer } = {}) {
    const keys = await newKeys(curve);
    const pem = await certify(KeyObject.from(keys.publicKey).export({ type: 'spki', format: 'pem' }), signer);
    return { sig: signWith(keys, bytes, hash).toString('base64'), cert: btoa(`${pem}\n`) };
  }

  /** Signs every kubectl in a mirror's `files`. */
  async function signMirror(files, signer) {
    for (const path of [...files.keys()].filter((name) => /\/kubectl(\.exe)?$/.test(name))) {
      addSignature(files, path, await sign(files.get(path), signer));
    }
  }

  return { trustedRoot, certify, sign, signMirror };
}

/** Puts a signature beside the binary at `path` in a mirror's `files`. A part that is undefined is not served. */
export function addSignature(files, path, { sig, cert }) {
  for (const [name, text] of Object.entries({ [`${path}.sig`]: sig, [`${path}.cert`]: cert })) {
    if (text === undefined) files.delete(name);
    else files.set(name, text);
  }
}

/** The text of a `.sigstore.json` that holds this signature and certificate. */
export function bundleOf({ sig, cert }, materialOf = (rawBytes) => ({ certificate: { rawBytes } })) {
  const verificationMaterial = materialOf(atob(cert).replace(/-----[^-]+-----|\s/g, ''));
  return JSON.stringify({ verificationMaterial, messageSignature: { signature: sig } });
}
