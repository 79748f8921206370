import { verify, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkCertificate, parseTrustedRoot, publicTrustedRoot } from '../../src/install/sigstore.ts';
import { certificate, serverPair } from '../support/pki.js';
import { ISSUED_AT, KUBERNETES, mintSigstore, NEW_ISSUER, OLD_ISSUER } from '../support/signing.js';

const BYTES = Buffer.from('a kubectl');
const minutesLater = (minutes) => new Date(ISSUED_AT.getTime() + minutes * 60_000);

const [ours, foreign] = await Promise.all([mintSigstore(), mintSigstore()]);
const [ROOT, FOREIGN_ROOT] = [ours, foreign].map(({ trustedRoot }) => JSON.parse(trustedRoot));
const PUBLIC_ROOT = JSON.parse(publicTrustedRoot());
const { sig, cert } = await ours.sign(BYTES);
const PEM = atob(cert);
const DER = new X509Certificate(PEM).raw;
const LARGE = await certificate('large', { names: Array(2000).fill('mirror.test') });

const check = (text, root = ROOT) => checkCertificate(text, parseTrustedRoot(root));
const signs = ({ publicKey }, bytes, signature) =>
  verify('sha256', bytes, publicKey, Buffer.from(signature, 'base64'));
const pemOf = (der) => `-----BEGIN CERTIFICATE-----\n${der.toString('base64')}\n-----END CERTIFICATE-----\n`;
const withAuthority = (fields) => ({
  ...ROOT,
  certificateAuthorities: [{ ...ROOT.certificateAuthorities[0], ...fields }],
});
const withLogKey = (fields) => ({
  ...ROOT,
  ctlogs: [{ ...ROOT.ctlogs[0], publicKey: { ...ROOT.ctlogs[0].publicKey, ...fields } }],
});

describe('checkCertificate', () => {
  test.for([
    ['the base64 of PEM', cert],
    ['base64 in lines', `${cert.replace(/.{76}/g, '$&\n')}\n`],
    ['plain PEM', PEM],
    ['PEM from Windows', PEM.replaceAll('\n', '\r\n')],
    ['PEM with more certificates after it', PEM + serverPair.cert],
  ])('gives the signer and the key from %s', ([, text]) => {
    const result = check(text);
    expect(result).toMatchObject({ status: 'trusted', ...KUBERNETES });
    expect([signs(result, BYTES, sig), signs(result, Buffer.from('other'), sig)]).toEqual([true, false]);
  });

  test.for([
    ['the old extension', [OLD_ISSUER]],
    ['the new extension', [NEW_ISSUER]],
    ['the new extension, when the two differ', [{ ...OLD_ISSUER, value: 'https://old.test' }, NEW_ISSUER]],
  ])('reads the issuer from %s', async ([, issuerIn]) => {
    const signer = {
      identity: 'https://ci.test/Team/build.yml@refs/heads/main',
      issuer: 'https://login.test',
    };
    const signed = await ours.sign(BYTES, { ...signer, issuerIn });
    expect(check(signed.cert)).toMatchObject({ status: 'trusted', ...signer });
  });

  test.for([
    ['nothing', ''],
    ['a page', '<!doctype html><title>Sign in</title>'],
    ['the base64 of a page', btoa('<html></html>')],
    ['a signature, which is ASN.1 too', sig],
    ['a signature in PEM', pemOf(Buffer.from(sig, 'base64'))],
    ['half a certificate', pemOf(DER.subarray(0, DER.length / 2))],
    ['a private key', serverPair.key],
    ['a certificate far larger than any real one', LARGE.cert],
  ])('%s is malformed', ([, text]) => {
    expect(check(text)).toEqual({ status: 'malformed' });
  });

  test.for([
    ['the public root', PUBLIC_ROOT],
    ['another CA of the same name', { ...ROOT, certificateAuthorities: FOREIGN_ROOT.certificateAuthorities }],
    ['another log', { ...ROOT, ctlogs: FOREIGN_ROOT.ctlogs }],
    ["another key under the log's id", withLogKey(FOREIGN_ROOT.ctlogs[0].publicKey)],
    ['a CA that had been retired', withAuthority({ validFor: { end: minutesLater(-60).toISOString() } })],
    ['a CA that was not yet in use', withAuthority({ validFor: { start: minutesLater(60).toISOString() } })],
    ['a log that had been retired', withLogKey({ validFor: { end: minutesLater(-60).toISOString() } })],
    ['a log that was not yet in use', withLogKey({ validFor: { start: minutesLater(60).toISOString() } })],
  ])('a certificate is untrusted with %s', ([, root]) => {
    expect(check(cert, root)).toEqual({ status: 'untrusted', reason: 'unknown-ca' });
  });

  test.for([
    ["a web server's certificate", serverPair.cert],
    [
      "the CA's own certificate",
      pemOf(Buffer.from(ROOT.certificateAuthorities[0].certChain.certificates[0].rawBytes, 'base64')),
    ],
    [
      'a certificate with a changed identity',
      pemOf(Buffer.from(DER.toString('latin1').replace('krel', 'evil'), 'latin1')),
    ],
  ])('%s is untrusted', ([, text]) => {
    expect(check(text).status).toBe('untrusted');
  });

  test('a CA and a log that were retired later still count', () => {
    const validFor = { end: minutesLater(60).toISOString() };
    const root = { ...withAuthority({ validFor }), ctlogs: withLogKey({ validFor }).ctlogs };
    expect(check(cert, root).status).toBe('trusted');
  });

  test('a certificate that names no issuer is untrusted', async () => {
    expect(check((await ours.sign(BYTES, { issuerIn: [] })).cert)).toEqual({
      status: 'untrusted',
      reason: 'unknown-ca',
    });
  });

  test.for([
    ['in its ten minutes', { loggedAt: minutesLater(5) }, 'trusted'],
    ['before its ten minutes', { loggedAt: minutesLater(-1) }, 'untrusted'],
    ['after its ten minutes', { loggedAt: minutesLater(11) }, 'untrusted'],
    ['never', { logged: false }, 'untrusted'],
  ])('a certificate that was logged %s', async ([, options, status]) => {
    const { sign, trustedRoot } = await mintSigstore(options);
    expect(check((await sign(BYTES)).cert, JSON.parse(trustedRoot)).status).toBe(status);
  });
});

describe('parseTrustedRoot', () => {
  test('reads every CA and log of the public root', () => {
    const { certificateAuthorities, ctlogs } = parseTrustedRoot(PUBLIC_ROOT);
    expect(certificateAuthorities).toHaveLength(PUBLIC_ROOT.certificateAuthorities.length);
    expect(ctlogs).toHaveLength(PUBLIC_ROOT.ctlogs.length);
  });

  test('passes over the parts that are not used', () => {
    const root = {
      ...ROOT,
      tlogs: [{ publicKey: { keyDetails: 'NOT_YET_INVENTED' } }],
      timestampAuthorities: [{}],
    };
    expect(check(cert, root).status).toBe('trusted');
  });

  test.for([
    ['undefined', undefined],
    ['null', null],
    ['text', ours.trustedRoot],
    ['an empty object', {}],
    ['a root with no CA', { ...ROOT, certificateAuthorities: [] }],
    ['a root with no log', { ...ROOT, ctlogs: [] }],
    ['a CA with no certificate', withAuthority({ certChain: { certificates: [] } })],
    [
      'a CA with a broken certificate',
      withAuthority({ certChain: { certificates: [{ rawBytes: btoa('junk') }] } }),
    ],
    ['a log with a broken key', withLogKey({ rawBytes: btoa('junk') })],
  ])('refuses %s', ([, json]) => {
    expect(parseTrustedRoot(json)).toBeUndefined();
  });
});

describe.skipIf(!process.env.SIGNATURE_SAMPLES)('with the public root', () => {
  const sample = (path) => readFileSync(join(process.env.SIGNATURE_SAMPLES, path));

  test("Kubernetes' own certificate has an e-mail address as its identity", () => {
    const result = check(String(sample('kubernetes/kubectl.cert')), PUBLIC_ROOT);
    expect(result).toMatchObject({ status: 'trusted', ...KUBERNETES });
  });

  test("a workflow's certificate has a URI, and the key that signed its file", () => {
    const result = check(String(sample('other-signer/a.txt.cert')), PUBLIC_ROOT);
    expect(result).toMatchObject({
      identity: expect.stringMatching(/^https:\/\/github\.com\/sigstore-conformance\/.*@refs\/heads\/main$/),
      issuer: 'https://token.actions.githubusercontent.com',
    });
    expect(signs(result, sample('other-signer/a.txt'), String(sample('other-signer/a.txt.sig')))).toBe(true);
  });
});
