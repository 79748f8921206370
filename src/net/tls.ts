import { constants, createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import tls, { type ConnectionOptions, type SecureContext } from 'node:tls';
import { memo, unique } from '../collections.ts';
import { bestEffort } from '../errors.ts';
import { namesIn } from '../system/files.ts';
import { type Host, splitPaths } from '../system/host.ts';
import { truncate } from '../text.ts';
import { NetError } from './error.ts';

/** How a server's certificate is verified. */
export interface Trust {
  /** PEM certificates that replace the system's roots. */
  ca?: string;
  /** The host name to send (SNI) and to verify, in place of the URL's host name. */
  serverName?: string;
  insecure?: boolean;
}

/** A client certificate and its key, as PEM. */
export interface Identity {
  cert: string;
  key: string;
}

/** Like Go, connect to a TLS 1.2 server that lacks secure renegotiation (RFC 5746), and never renegotiate. */
const WITHOUT_RENEGOTIATION = constants.SSL_OP_LEGACY_SERVER_CONNECT | constants.SSL_OP_NO_RENEGOTIATION;

/** Node's key exchange without the post-quantum group, whose key makes the TLS hello too large for some firewalls. */
const CLASSIC_CURVES = 'X25519:P-256:P-384:P-521';

const contexts = new Map<string, SecureContext>();

function secureContext(ca: string | undefined, identity: Identity | undefined, { env }: Host): SecureContext {
  // Go 1.23 called this setting tlskyber. Of a repeated setting, the last counts.
  const postQuantum = env.GODEBUG?.split(',').findLast((setting) => /^tls(mlkem|kyber)=/.test(setting));
  return memo(contexts, `${ca}\0${identity?.cert}\0${identity?.key}`, () =>
    // allowPartialTrustChain: Go trusts any certificate that is given as a CA, even an intermediate or the server's
    // own.
    tls.createSecureContext({
      ca,
      ...identity,
      allowPartialTrustChain: true,
      minVersion: 'TLSv1.2',
      secureOptions: WITHOUT_RENEGOTIATION,
      ecdhCurve: postQuantum?.endsWith('=0') ? CLASSIC_CURVES : undefined,
    }),
  );
}

export function tlsOptions(
  hostName: string,
  trust: Trust,
  identity: Identity | undefined,
  host: Host,
): ConnectionOptions {
  const name = trust.serverName ?? hostName;
  return {
    // If the server is not verified, pass a blank CA. Node then does not spend time on loading its root
    // certificates.
    secureContext: secureContext(trust.insecure ? ' ' : trust.ca, identity, host),
    servername: isIP(name) ? '' : name,
    // Always set this option, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn verification off.
    rejectUnauthorized: !trust.insecure,
    checkServerIdentity: (_, peer) => checkName(name, new X509Certificate(peer.raw)),
  };
}

/** Checks `name` against the certificate's alternative names. Like Go, and unlike Node, we ignore the Common Name. */
function checkName(name: string, certificate: X509Certificate): NetError | undefined {
  const matches = isIP(name)
    ? certificate.checkIP(name)
    : certificate.checkHost(name.replace(/\.$/, ''), { subject: 'never', partialWildcards: false });
  if (matches) return undefined;
  const names = truncate(certificate.subjectAltName ?? 'no alternative name');
  return new NetError(
    'wrong-name',
    `The certificate has the wrong name: it is for ${names}, not for ${name}.`,
  );
}

/** The valid certificates in PEM text. Go skips a damaged certificate, while Node would ignore all that follow it. */
export function certificatesIn(pem: string): string[] {
  const blocks = pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
  return blocks.filter((block) => bestEffort(() => new X509Certificate(block)));
}

/**
 * Where Linux distributions keep their root certificates. Node 20 cannot ask the system for them. These paths are
 * not read on Windows, where any user could create them.
 */
const BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/cert.pem',
];

/** The root certificates of Node, of the system, and from SSL_CERT_FILE, SSL_CERT_DIR and NODE_EXTRA_CA_CERTS. */
export function systemRoots(host: Host): string {
  const { SSL_CERT_FILE, SSL_CERT_DIR = '', NODE_EXTRA_CA_CERTS } = host.env;
  const files = [
    ...(SSL_CERT_FILE ? [SSL_CERT_FILE] : host.os === 'windows' ? [] : BUNDLES),
    ...(NODE_EXTRA_CA_CERTS ? [NODE_EXTRA_CA_CERTS] : []),
    ...splitPaths(SSL_CERT_DIR, host).flatMap((directory) =>
      namesIn(directory).map((name) => join(directory, name)),
    ),
  ];
  return unique(
    [
      ...files.flatMap((file) => certificatesIn(bestEffort(() => readFileSync(file, 'latin1')) ?? '')),
      ...(tls.getCACertificates?.('system') ?? []),
      ...tls.rootCertificates,
    ].map((pem) => pem.trim()),
  ).join('\n');
}

/** The identity that a certificate and a key make, if both can be read and they belong together. */
export function identityOf(cert: string, keyPem: string): Identity | undefined {
  // Like Go, detect the key's format from its content. OpenSSL would trust the PEM label, which may be wrong.
  const base64 = /-----BEGIN (?:[\w ]+ )?PRIVATE KEY-----([^-]+)-----END/.exec(keyPem)?.[1] ?? '';
  const der = { key: Buffer.from(base64, 'base64'), format: 'der', passphrase: '' } as const;
  for (const type of ['pkcs8', 'pkcs1', 'sec1'] as const) {
    const key = bestEffort(() => createPrivateKey({ ...der, type }));
    if (key && bestEffort(() => new X509Certificate(cert).checkPrivateKey(key))) {
      return { cert, key: String(key.export({ type: 'pkcs8', format: 'pem' })) };
    }
  }
}
