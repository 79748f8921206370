// Signs a kubectl with the real cosign, by the command that the docs show.
import { verify, X509Certificate } from 'node:crypto';
import { readFileSync, symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { official } from '../support/binaries.js';
import { codeBlocks } from '../support/markdown.js';
import { binaryUrl, digest } from '../support/mirror.js';
import { expectFailure, expectSuccess, test } from '../support/test.js';
import { startFulcio } from './support/fulcio.js';
import { tool } from './support/programs.js';

const VERSION = 'v1.33.9';
const BINARY = official(VERSION);
const BUNDLE_URL = `${binaryUrl(VERSION)}.sigstore.json`;
const SIGNER = { identity: 'release@corp.example', issuer: 'https://accounts.google.com' };
const REQUIRED = { version: VERSION, signature: 'require', signer: `${SIGNER.identity} ${SIGNER.issuer}` };

const { code: RECIPE } = codeBlocks('docs/signatures.md').find(
  ({ heading, language }) => heading === '## Your own builds' && language === 'sh',
);

/** Runs the docs' command with `flags` after it, and publishes the result. `env` makes us trust the CA. */
async function publish(scene, flags = '') {
  const fulcio = await startFulcio(scene, SIGNER);
  symlinkSync(tool('cosign'), scene.at('bin/cosign'));
  scene.write('work/kubectl', BINARY);
  const signing = await scene.run(['sh', '-ec', `${RECIPE.trim()} ${flags}`], {
    env: { ...fulcio.env, COSIGN_PASSWORD: '' },
  });
  expect(signing.code, signing.stderr).toBe(0);

  const bundle = readFileSync(scene.at('work/kubectl.sigstore.json'), 'utf8');
  const mirror = await scene.mirror({ [VERSION]: BINARY });
  mirror.files.set(BUNDLE_URL, bundle);
  return { bundle, mirror, env: { KUBECTL_SKEW_TRUSTED_ROOT: fulcio.trustedRoot } };
}

test.for([
  ['as the docs say', '', 'sha256'],
  ['with P-384', '--signing-algorithm ecdsa-sha2-384-nistp384', 'sha384'],
])('a build that is signed %s is verified', async ([, flags, hash], { scene }) => {
  const { bundle, env } = await publish(scene, flags);
  // First without our code, so that a failure below is ours and not the bundle's.
  const { verificationMaterial, messageSignature } = JSON.parse(bundle);
  const { publicKey } = new X509Certificate(Buffer.from(verificationMaterial.certificate.rawBytes, 'base64'));
  expect(verify(hash, BINARY, publicKey, Buffer.from(messageSignature.signature, 'base64'))).toBe(true);

  expectSuccess(await scene.action(REQUIRED, { env }), { 'kubectl-version': VERSION, verified: 'signature' });
});

test('sync copies the bundle, and the copy then serves a signed install', async ({ scene }) => {
  const { bundle, mirror, env } = await publish(scene);
  const flags = Object.entries(REQUIRED).map(([name, value]) => `--${name}=${value}`);
  const synced = await scene.cli(['sync', scene.at('copy'), ...flags], { env });
  expect(synced.code, synced.stderr).toBe(0);
  expect(readFileSync(scene.at('copy', BUNDLE_URL), 'utf8')).toBe(bundle);

  await mirror.close();
  const result = await scene.action({ ...REQUIRED, mirror: scene.at('copy') }, { env });
  expectSuccess(result, { source: 'download', verified: 'signature' });
});

test('a bundle from a plain key pair is refused, and checksum serves instead', async ({ scene }) => {
  const made = await scene.run([tool('cosign'), 'generate-key-pair'], { env: { COSIGN_PASSWORD: '' } });
  expect(made.code, made.stderr).toBe(0);
  const { mirror, env } = await publish(scene, '--key cosign.key');

  expectFailure(await scene.action(REQUIRED, { env }), /signature|certificate/);
  // It was refused for what it is, and not overlooked.
  expect(mirror.requests.map(({ url }) => url)).toContain(BUNDLE_URL);
  const pinned = { version: VERSION, signature: 'require', checksum: digest(BINARY) };
  expectSuccess(await scene.action(pinned, { env }), { verified: 'digest' });
});
