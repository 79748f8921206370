import { appendFileSync, cpSync, existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect } from 'vitest';
import { official, standIn } from '../../support/binaries.js';
import { dispatching, expectRefusal, QUIET } from '../../support/dispatch.js';
import { image, layer, startRegistry } from '../../support/image.js';
import { CAN_ISOLATE, privateNames } from '../../support/isolation.js';
import { answer, serve } from '../../support/listen.js';
import { binaryUrl, digest, mirrorFiles } from '../../support/mirror.js';
import { ROOT, STORED } from '../../support/paths.js';
import { ca, certificate } from '../../support/pki.js';
import { startProxy } from '../../support/proxy.js';
import { addSignature, bundleOf, KUBERNETES, mintSigstore } from '../../support/signing.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const VERSION = 'v1.33.9';
const PATH = binaryUrl(VERSION);
const KUBECTL = standIn(VERSION);
const OTHER_BYTES = standIn(VERSION, { size: 777 });
const PAGE = '<!doctype html><title>Sign in</title>';
const TEAM = { identity: 'https://ci.test/team/build.yml@refs/heads/main', issuer: 'https://login.test' };

const WAYS_OUT = /a digest that you trust as checksum.*set signature to skip/;

const signerInput = ({ identity, issuer }) => `${identity} ${issuer}`;
const REQUIRE = { signature: 'require' };
const AS_TEAM = { signer: signerInput(TEAM) };
const BY_DIGEST = { checksum: digest(KUBECTL) };

const [sigstore, unknownCa, unknownLog, unlogged] = await Promise.all(
  [{}, {}, {}, { logged: false }].map((options) => mintSigstore(options)),
);
const partsOf = (name, ...all) => all.flatMap(({ trustedRoot }) => JSON.parse(trustedRoot)[name]);
const TRUSTED_ROOT = JSON.stringify({
  ...JSON.parse(sigstore.trustedRoot),
  certificateAuthorities: partsOf('certificateAuthorities', sigstore, unknownLog, unlogged),
  ctlogs: partsOf('ctlogs', sigstore, unknownCa),
});

const trust = (scene) => ({ KUBECTL_SKEW_TRUSTED_ROOT: scene.write('trusted-root.json', TRUSTED_ROOT) });
const install = (scene, inputs, { env, ...options } = {}) =>
  scene.action({ version: VERSION, ...inputs }, { env: { ...trust(scene), ...env }, ...options });
const cached = (scene) => scene.files('cache').filter((file) => file.endsWith('kubectl'));
const isSignature = (url) => /\.(sig|cert|sigstore\.json)$/.test(url);
const signatureRequests = ({ requests }) =>
  requests.map(({ url }) => url).filter((url) => /\.(sig|cert)$/.test(url));

/** Only `checksum: skip` is warned of. */
const warningsOf = ({ checksum }) => (checksum === 'skip' ? [/checksum/] : []);

async function signedMirror(scene, releases = [VERSION], signer = KUBERNETES) {
  const mirror = await scene.mirror(releases);
  await sigstore.signMirror(mirror.files, signer);
  return mirror;
}

/** A kubectl that leaves the file `ran` in the scene when it is started. */
const telltale = (scene) => Buffer.concat([Buffer.from(`#!/bin/sh\n: > '${scene.at('ran')}'\n`), KUBECTL]);

function expectRefused(scene, result, ...patterns) {
  expectFailure(result, ...patterns);
  expect({ ran: existsSync(scene.at('ran')), cached: cached(scene) }).toEqual({ ran: false, cached: [] });
}

/** Installs, and adds the files that the process had loaded at its end, and the most memory that it had held. */
async function observedInstall(scene, inputs) {
  const observer = scene.write(
    'observer.cjs',
    `const fs = require('node:fs');
    process.on('exit', () => fs.writeFileSync(${JSON.stringify(scene.at('observed.json'))}, JSON.stringify({
      loaded: Object.keys(require.cache).map((path) => require('node:path').basename(path)).join(' '),
      peakMiB: /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1] / 1024,
    })));`,
  );
  const result = await install(scene, inputs, { env: { NODE_OPTIONS: `--require "${observer}"` } });
  return { ...result, ...JSON.parse(readFileSync(scene.at('observed.json'), 'utf8')) };
}

test('installs the official kubectl by its signature, in under 128 MiB', async ({ scene }) => {
  const mirror = await signedMirror(scene, { [VERSION]: official(VERSION) });
  const after = await observedInstall(scene, REQUIRE);
  expectSuccess(after, { 'kubectl-version': VERSION, source: 'download', verified: 'signature' });
  expect(after.peakMiB).toBeLessThan(128);
  expect(signatureRequests(mirror).sort()).toEqual([`${PATH}.cert`, `${PATH}.sig`]);
  expect((await scene.run(['kubectl', 'version', '--client'], { after })).stdout).toContain(VERSION);
});

describe.for(['auto', 'require'])('with signature: %s', (signature) => {
  const changed = (change) => async (binary) => {
    const signed = await sigstore.sign(binary);
    return { ...signed, ...(await change(signed, binary)) };
  };
  const signedAs = (signer) => (binary) => sigstore.sign(binary, signer);

  async function installWith(scene, sign, inputs) {
    const binary = telltale(scene);
    const mirror = await scene.mirror({ [VERSION]: binary });
    addSignature(mirror.files, PATH, await sign(binary));
    return install(scene, { signature, ...inputs });
  }

  /** `auto` goes on by the checksum of the user's own mirror. `require` stops, with an error that has these words. */
  function expectUnsigned(scene, result, ...words) {
    if (signature === 'require') expectRefused(scene, result, ...words, WAYS_OUT);
    else expectSuccess(result, { verified: 'checksum' });
    expect(result.log).toContain('has no signature');
  }

  test.for([
    ["Kubernetes' signature", sigstore.sign],
    ['a certificate in plain PEM', changed(({ cert }) => ({ cert: atob(cert) }))],
    ['files that end in a newline', changed(({ sig, cert }) => ({ sig: `${sig}\n`, cert: `${cert}\n` }))],
    ['the signature of the team in signer', signedAs(TEAM), AS_TEAM],
    ['P-384 with SHA-384', signedAs({ curve: 'P-384', hash: 'sha384' })],
    ['P-384 with SHA-256', signedAs({ curve: 'P-384' })],
    ['P-521 with SHA-512', signedAs({ curve: 'P-521', hash: 'sha512' })],
  ])('accepts %s', async ([, sign, inputs], { scene }) => {
    expectSuccess(await installWith(scene, sign, inputs), { verified: 'signature' });
    expect(existsSync(scene.at('ran'))).toBe(true);
  });

  test.for([
    ['a binary and a .sha256 that were swapped together', () => sigstore.sign(OTHER_BYTES)],
    [
      "a signature by another key than the certificate's",
      changed(async (_, binary) => ({ sig: (await sigstore.sign(binary)).sig })),
    ],
  ])('refuses %s, and never runs it', async ([, sign], { scene }) => {
    expectRefused(
      scene,
      await installWith(scene, sign),
      /signature does not match.*set version.*as checksum/,
    );
  });

  test.for([[['serverAuth']], [[]]])('does not trust a certificate for %j', async ([usages], { scene }) => {
    expectRefused(scene, await installWith(scene, signedAs({ usages })), /not for code signing/, WAYS_OUT);
  });

  test('fails if signer is set and there is no signature', async ({ scene }) => {
    expectRefused(scene, await installWith(scene, () => ({}), AS_TEAM), /no signature/, WAYS_OUT);
  });

  describe('a bundle', () => {
    async function installBundle(scene, signed, materialOf) {
      const bundle = bundleOf(await signed, materialOf);
      (await scene.mirror([VERSION])).files.set(`${PATH}.sigstore.json`, bundle);
      return install(scene, { signature });
    }

    test.for([undefined, (rawBytes) => ({ x509CertificateChain: { certificates: [{ rawBytes }] } })])(
      'is verified, in form %#',
      async (materialOf, { scene }) => {
        expectSuccess(await installBundle(scene, sigstore.sign(KUBECTL), materialOf), {
          verified: 'signature',
        });
      },
    );

    test('is found on a mirror that has a page for each missing file', async ({ scene }) => {
      const { files } = await scene.mirror([VERSION]);
      const { sig, cert } = await sigstore.sign(KUBECTL);
      files.set(`${PATH}.sig`, '<html>').set(`${PATH}.cert`, '<html>');
      files.set(`${PATH}.sigstore.json`, bundleOf({ sig, cert }));
      expectSuccess(await install(scene, { signature }), { verified: 'signature' });
    });

    test('for other bytes is refused', async ({ scene }) => {
      expectRefused(scene, await installBundle(scene, sigstore.sign(OTHER_BYTES)), /does not match/);
    });

    test('from an unknown CA is not trusted', async ({ scene }) => {
      const result = await installBundle(scene, unknownCa.sign(KUBECTL));
      expectRefused(scene, result, /unknown CA.*KUBECTL_SKEW_TRUSTED_ROOT/, WAYS_OUT);
    });

    test('from a key pair is refused', async ({ scene }) => {
      const result = await installBundle(scene, sigstore.sign(KUBECTL), () => ({ publicKey: { hint: 'x' } }));
      expectRefused(scene, result, /key pair/, WAYS_OUT);
    });
  });

  const { identity, issuer } = KUBERNETES;
  test.for([
    ['another identity', { identity: TEAM.identity }],
    ['another issuer', { issuer: TEAM.issuer }],
    ['an identity that ends in ours', { identity: `not-${identity}` }],
    ['an identity that starts with ours', { identity: `${identity}.evil.test` }],
    ['an identity that ours matches as a pattern', { identity: identity.replace('.iam', '-iam') }],
    ['our identity in capitals', { identity: identity.toUpperCase() }],
    ['an issuer that starts with ours', { issuer: `${issuer}.evil.test` }],
    ['Kubernetes, when signer is a team', {}, AS_TEAM],
    ['Kubernetes, when signer is a part of its name', {}, { signer: `${identity.slice(5)} ${issuer}` }],
    ['Kubernetes, when signer is a pattern', {}, { signer: `krel-.*@.* ${issuer}` }],
  ])('refuses a signature by %s, and says who signed', async ([, signer, inputs], { scene }) => {
    const result = await installWith(scene, signedAs(signer), inputs);
    expectRefused(scene, result, `is by "${signer.identity ?? identity}"`, /set signer to/, WAYS_OUT);
  });

  test.for([
    ['from an unknown CA', unknownCa],
    ['from an unknown log', unknownLog],
    ['with no timestamp', unlogged],
  ])('refuses a certificate %s', async ([, { sign }], { scene }) => {
    expectRefused(scene, await installWith(scene, sign), /unknown CA or transparency log/);
  });

  test.for([
    ['no .sig and no .cert', { sig: undefined, cert: undefined }],
    ['no .sig', { sig: undefined }],
    ['no .cert', { cert: undefined }],
    ['a page as .sig', { sig: PAGE }],
    ['a page as .cert', { cert: PAGE }],
    ['a page as both', { sig: PAGE, cert: PAGE }],
  ])('takes %s as unsigned', async ([, parts], { scene }) => {
    const result = await installWith(
      scene,
      changed(() => parts),
    );
    expectUnsigned(scene, result, /\.sig and \.cert/);
  });

  test('takes a registry as unsigned', async ({ scene }) => {
    const parts = image({ 'linux/amd64': [await layer({ 'bin/kubectl': telltale(scene) })] });
    const { mirror } = await scene.own(startRegistry({ [VERSION]: parts }));
    const result = await install(scene, { signature, mirror });
    expectUnsigned(scene, result, /A registry has no signature/i);
  });

  test.for([403, 410])('takes %i for the signature as unsigned', async (status, { scene }) => {
    await scene.mirror([VERSION], {
      intercept: ({ url }, response) => isSignature(url) && answer(response, status),
    });
    expectUnsigned(scene, await install(scene, { signature }));
  });

  test('reads the signature in a directory', async ({ scene }) => {
    const files = mirrorFiles([VERSION]);
    await sigstore.signMirror(files);
    for (const [path, content] of files) scene.write(`www${path}`, content);
    expectSuccess(await install(scene, { signature, mirror: scene.at('www') }), { verified: 'signature' });
  });

  test('refuses a signed binary that is another patch than the one asked for', async ({ scene }) => {
    await signedMirror(scene, { [VERSION]: standIn('v1.33.0') });
    expectRefused(scene, await install(scene, { signature }), /v1\.33\.0/);
  });

  test('does not turn to another release after a bad signature', async ({ scene }) => {
    const { files } = await signedMirror(scene, ['v1.32.3', 'v1.33.8', VERSION, 'v1.34.5']);
    addSignature(files, PATH, await sigstore.sign(OTHER_BYTES));
    expectRefused(
      scene,
      await install(scene, { signature, version: '', 'cluster-version': '1.33' }),
      /signature/,
    );
  });

  // Upstream's own v1.35.0 is let through by its digest. That binary is in no package, so only this side is tested.
  test('makes no exception for other bytes under the name v1.35.0', async ({ scene }) => {
    const { files } = await scene.mirror(['v1.35.0']);
    addSignature(files, binaryUrl('v1.35.0'), await sigstore.sign(OTHER_BYTES));
    expectRefused(scene, await install(scene, { signature, version: 'v1.35.0' }), /signature/);
  });

  test('does not trust our CA by the bundled root', async ({ scene }) => {
    await signedMirror(scene);
    expectRefused(scene, await scene.action({ signature, version: VERSION }), /unknown CA/);
  });
});

describe('the requests for a signature', () => {
  test('are made while the binary downloads', async ({ scene }) => {
    const mirror = await signedMirror(scene);
    const held = [];
    mirror.intercept = ({ method, url }, response) => {
      const hold = method === 'GET' && url === PATH;
      if (hold) held.push(response);
      if (signatureRequests(mirror).length >= 2)
        for (const waiting of held.splice(0)) answer(waiting, 200, KUBECTL);
      return hold;
    };
    expectSuccess(await install(scene, { 'download-timeout': 8, mirror: `${mirror.url}/release` }), {
      verified: 'signature',
    });
  });

  test('are waited for, before the binary is run', async ({ scene }) => {
    const mirror = await signedMirror(scene, { [VERSION]: telltale(scene) });
    const { sig } = await sigstore.sign(OTHER_BYTES);
    mirror.intercept = ({ url }, response) =>
      url.endsWith('.sig') && setTimeout(answer, 500, response, 200, sig);
    expectRefused(scene, await install(scene), /signature/);
  });

  test('are made again after a 503, so altered bytes do not pass by their checksum', async ({ scene }) => {
    const mirror = await scene.mirror({ [VERSION]: telltale(scene) });
    addSignature(mirror.files, PATH, await sigstore.sign(KUBECTL));
    mirror.intercept = ({ url }, response) =>
      signatureRequests(mirror).length <= 2 && isSignature(url) && answer(response, 503);
    expectRefused(scene, await install(scene), /signature does not match/);
  });

  test.for([
    ['503', (response) => answer(response, 503), /503/],
    ['no answer', () => true, /timed out/],
  ])(
    'that keep getting %s count as a failure of that mirror',
    { timeout: 120_000 },
    async ([, fail, cause], { scene }) => {
      const failing = await scene.mirror({ [VERSION]: telltale(scene) });
      failing.intercept = ({ url }, response) => isSignature(url) && fail(response);
      const next = await signedMirror(scene);
      const [alone, several] = await Promise.all([
        install(scene),
        install(
          scene,
          { mirror: `${failing.url}\n${next.url}` },
          { env: { RUNNER_TOOL_CACHE: scene.at('temp') } },
        ),
      ]);
      expectRefused(scene, alone, /signature could not be read/, cause, WAYS_OUT);
      expectSuccess(several, { verified: 'signature' });
    },
  );

  test.for([
    [{ signature: 'skip' }, 'checksum'],
    [{ signature: 'SKIP', ...BY_DIGEST }, 'digest'],
    [{ checksum: 'skip' }, 'none'],
    [{ mode: 'matrix', ...REQUIRE }, ''],
  ])('are not made with %j', async ([inputs, verified], { scene }) => {
    const mirror = await scene.mirror([VERSION]);
    addSignature(mirror.files, PATH, await sigstore.sign(OTHER_BYTES));
    expectSuccess(await install(scene, inputs), { verified }, ...warningsOf(inputs));
    expect(signatureRequests(mirror)).toEqual([]);
  });
});

describe('a mirror that must have signatures', () => {
  /** Our proxy takes every host for our own server, and no name is sent to a name server. */
  async function reachedAs(scene, address, releases) {
    const files = mirrorFiles(releases);
    const pair = await certificate('mirror', { issuer: ca, names: ['dl.k8s.io'] });
    const mirror = await scene.own(
      serve(({ url }, response) => answer(response, files.has(url) ? 200 : 404, files.get(url)), {
        tls: address.startsWith('https') ? { cert: pair.cert, key: pair.key } : undefined,
      }),
    );
    const proxy = await scene.own(startProxy({ toPort: mirror.port }));
    const env = {
      HTTPS_PROXY: proxy.url,
      HTTP_PROXY: proxy.url,
      SSL_CERT_FILE: scene.write('ca.pem', ca.cert),
    };
    const wrap = privateNames(scene);
    return { files, install: (inputs) => install(scene, { mirror: address, ...inputs }, { env, wrap }) };
  }

  test.skipIf(!CAN_ISOLATE).for([
    ['https://dl.k8s.io', VERSION, /Kubernetes signs each release on dl.k8s.io/],
    ['https://dl.k8s.io/release/', 'v1.26.0', /Kubernetes signs each release on dl.k8s.io/],
    ['http://mirror.test', VERSION, /over plain http/],
    ['http://mirror.test', 'v1.25.16', /over plain http/],
  ])('%s refuses an unsigned %s, and each way out works', async ([address, version, cause], { scene }) => {
    const { files, install } = await reachedAs(scene, address, [version]);
    const fresh = (inputs) =>
      install({ version, ...inputs }).finally(() => rmSync(scene.at('cache'), { recursive: true }));
    expectRefused(scene, await install({ version }), cause, WAYS_OUT);
    expectSuccess(await fresh({ signature: 'skip' }), { verified: 'checksum' });
    expectSuccess(await fresh({ checksum: digest(standIn(version)) }), { verified: 'digest' });
    await sigstore.signMirror(files);
    expectSuccess(await fresh(), { verified: 'signature' });
  });

  test.skipIf(!CAN_ISOLATE)('dl.k8s.io needs none before 1.26', async ({ scene }) => {
    const { install } = await reachedAs(scene, 'https://dl.k8s.io', ['v1.25.16']);
    expectSuccess(await install({ version: 'v1.25.16' }), { verified: 'checksum' });
  });

  test.skipIf(!CAN_ISOLATE)('so must a loopback mirror that redirects to plain http', async ({ scene }) => {
    const [front, { port }] = [await scene.mirror(), await scene.mirror()];
    front.intercept = ({ url }, response) =>
      answer(response, 302, '', { location: `http://mirror.test:${port}${url}` });
    expectRefused(scene, await install(scene, {}, { wrap: privateNames(scene) }), /over plain http/);
  });
});

test("loads Sigstore's library only when there is a signature to check", async ({ scene }) => {
  const { files } = await signedMirror(scene, ['v1.33.8', VERSION]);
  addSignature(files, binaryUrl('v1.33.8'), {});
  const loads = async (inputs) => (await observedInstall(scene, inputs)).loaded.includes('sigstore');
  expect({
    unsigned: await loads({ version: 'v1.33.8' }),
    signed: await loads(REQUIRE),
    cached: await loads(REQUIRE),
  }).toEqual({ unsigned: false, signed: true, cached: false });
});

test.for([
  ['signature', {}],
  ['digest', { signature: 'skip', ...BY_DIGEST }],
  ['checksum', { signature: 'skip' }],
])('the log and the summary say %s, as the output does', async ([verified, inputs], { scene }) => {
  await signedMirror(scene);
  const result = await install(scene, inputs);
  expectSuccess(result, { verified });
  expect(result.log.match(/^Verified: \w+/gm)).toEqual([`Verified: ${verified}`]);
  expect(result.summary).toContain(`<td>${verified}</td>`);
});

describe('settings', () => {
  test('a digest in checksum satisfies require, if it matches', async ({ scene }) => {
    await scene.mirror([VERSION]);
    expectRefused(scene, await install(scene, { ...REQUIRE, checksum: digest(OTHER_BYTES) }), /checksum/);
    expectSuccess(await install(scene, { ...REQUIRE, ...BY_DIGEST }), { verified: 'digest' });
  });

  test.for([
    [{ signature: 'true' }, [/signature/, /auto/, /require/, /skip/]],
    [{ ...REQUIRE, checksum: 'skip' }, [/signature/, /checksum/]],
    [{ signer: TEAM.identity }, [/signer/, /issuer/]],
    [{ signer: `${signerInput(TEAM)} more` }, [/signer/]],
  ])('%j fails before any request', async ([inputs, words], { scene }) => {
    const mirror = await signedMirror(scene);
    expectFailure(await install(scene, inputs), ...words);
    expect(mirror.requests).toEqual([]);
  });

  test.for([
    ['is missing', undefined],
    ['is not JSON', PAGE],
    ['trusts nothing', '{}'],
  ])('a trusted root that %s is an error, even under auto', async ([, content], { scene }) => {
    await signedMirror(scene, { [VERSION]: telltale(scene) });
    if (content) scene.write('bad.json', content);
    const env = { KUBECTL_SKEW_TRUSTED_ROOT: scene.at('bad.json') };
    expectRefused(scene, await install(scene, {}, { env }), /KUBECTL_SKEW_TRUSTED_ROOT/);
  });
});

describe('a kubectl on this machine', () => {
  /** How each kind gets here, from a mirror that Kubernetes signed. */
  const KINDS = {
    signed: async (scene) => expectSuccess(await install(scene), { verified: 'signature' }),
    unsigned: async (scene) =>
      expectSuccess(await install(scene, { signature: 'skip' }), { verified: 'checksum' }),
    unchecked: async (scene) =>
      expectSuccess(await install(scene, { checksum: 'skip' }), { verified: 'none' }, /checksum/),
    async 'team-signed'(scene) {
      const { url } = await signedMirror(scene, [VERSION], TEAM);
      expectSuccess(await install(scene, { ...AS_TEAM, mirror: url }), { verified: 'signature' });
    },
    async 'signed, then changed'(scene) {
      await KINDS.signed(scene);
      appendFileSync(scene.at('cache', cached(scene)[0]), '# changed');
    },
    system: (scene) => scene.write('system/kubectl1.33.9', KUBECTL),
    "another tool's"(scene) {
      scene.write('cache/kubectl/1.33.9/x64/kubectl', KUBECTL);
      scene.write('cache/kubectl/1.33.9/x64.complete', '');
    },
  };

  async function holding(scene, kind) {
    const mirror = await signedMirror(scene);
    await KINDS[kind](scene);
    mirror.requests.length = 0;
    return mirror;
  }

  test.for([
    ['signed', {}, 'signature'],
    ['signed', REQUIRE, 'signature'],
    ['signed', { ...REQUIRE, 'allow-download': false }, 'signature'],
    ['signed', { signature: 'skip' }, 'signature'],
    ['signed', AS_TEAM, 'checksum'],
    ['signed', BY_DIGEST, 'digest'],
    ['team-signed', { ...REQUIRE, ...AS_TEAM }, 'signature'],
    ['team-signed', {}, 'checksum'],
    ['unsigned', {}, 'checksum'],
    ['unsigned', { ...REQUIRE, ...BY_DIGEST }, 'digest'],
    ['unchecked', { checksum: 'skip' }, 'none'],
    ['unchecked', BY_DIGEST, 'digest'],
    ['system', {}, 'none'],
  ])('that is %s is reused with %j, as %s', async ([kind, inputs, verified], { scene }) => {
    const mirror = await holding(scene, kind);
    const source = kind === 'system' ? 'system' : 'tool-cache';
    expectSuccess(await install(scene, inputs), { source, verified }, ...warningsOf(inputs));
    expect(mirror.requests).toEqual([]);
  });

  const NOT_SIGNED = Object.keys(KINDS).filter((kind) => kind !== 'signed');

  test.for(NOT_SIGNED)('that is %s makes require go to the mirror, once', async (kind, { scene }) => {
    const mirror = await holding(scene, kind);
    expectFailure(await install(scene, { ...REQUIRE, 'allow-download': false, 'allow-unsupported': true }));
    const result = await install(scene, REQUIRE);
    expect(result.outputs, result.log).toMatchObject({ source: 'download', verified: 'signature' });
    expect(digest(readFileSync(result.outputs['kubectl-path']))).toBe(digest(KUBECTL));
    mirror.requests.length = 0;
    expectSuccess(await install(scene, REQUIRE), { source: 'tool-cache', verified: 'signature' });
    expect(mirror.requests).toEqual([]);
  });

  test.for([
    ['another identity', { ...KUBERNETES, identity: TEAM.identity }],
    ['another issuer', { ...KUBERNETES, issuer: TEAM.issuer }],
  ])('that Kubernetes signed does not satisfy require with %s', async ([, signer], { scene }) => {
    await holding(scene, 'signed');
    expectFailure(await install(scene, { ...REQUIRE, signer: signerInput(signer) }), KUBERNETES.identity);
  });

  test('that is unsigned does not stand in for a failing mirror under require', async ({ scene }) => {
    const mirror = await holding(scene, 'unsigned');
    mirror.intercept = (_, response) => answer(response, 401);
    expectFailure(await install(scene, { ...REQUIRE, version: '1.33', 'check-latest': true }));
  });

  test('that is unsigned and has other bytes is replaced by the signed one', async ({ scene }) => {
    await signedMirror(scene);
    const { url } = await scene.mirror({ [VERSION]: OTHER_BYTES });
    expectSuccess(await install(scene, { mirror: url }), { verified: 'checksum' });
    const { outputs } = await install(scene, REQUIRE);
    expect([outputs.verified, digest(readFileSync(outputs['kubectl-path']))]).toEqual([
      'signature',
      digest(KUBECTL),
    ]);
  });
});

describe('the cache of the first release', () => {
  const firstCache = join(STORED, 'record-format-1');

  test('is reused by auto with no request, and not by require', async ({ scene }) => {
    const mirror = await signedMirror(scene);
    cpSync(firstCache, scene.at('cache'), { recursive: true });
    expectSuccess(await install(scene), { source: 'tool-cache', verified: 'checksum' });
    expect(mirror.requests).toEqual([]);
    expectSuccess(await install(scene, REQUIRE), { source: 'download', verified: 'signature' });
  });
});

describe('dispatch', () => {
  // Only the step is told the trusted root, as with `env:` on that step.
  test.for([
    ['the signer', TEAM],
    ['nobody', undefined, /kubectl v1.30.14.*has no signature/],
    ['another signer', KUBERNETES, `is by "${KUBERNETES.identity}"`],
  ])("when %s signed the cluster's kubectl", async ([, signer, refusal], { scene }) => {
    const { files } = await signedMirror(scene, ['v1.30.14', VERSION], TEAM);
    addSignature(
      files,
      binaryUrl('v1.30.14'),
      signer ? await sigstore.sign(standIn('v1.30.14'), signer) : {},
    );
    const shell = await dispatching(scene, AS_TEAM, { env: trust(scene) });
    scene.kubeconfig({ old: await scene.cluster('v1.30.1') }, 'home/.kube/config');
    const result = await shell('kubectl apply');
    if (refusal) expectRefusal(result, refusal);
    else expect(result).toMatchObject({ ...QUIET, stdout: 'v1.30.14 apply\n' });
  });
});

describe("the command line, on this machine's own Node", () => {
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const node = realpathSync(
    folders.map((folder) => join(folder, 'node')).find(existsSync) ?? process.execPath,
  );
  const cli = (scene, ...args) =>
    scene.cli(args, { program: [node, join(ROOT, 'dist/cli.js')], env: trust(scene) });
  const INSTALL = ['install', '--json', '--version', VERSION, '--signature', 'require'];

  test('installs what --signer signed, and nothing else', async ({ scene }) => {
    await signedMirror(scene, [VERSION], TEAM);
    const refused = await cli(scene, ...INSTALL);
    expect(refused).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(TEAM.identity) });
    const { code, stdout, stderr } = await cli(scene, ...INSTALL, '--signer', signerInput(TEAM));
    expect(code, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ source: 'download', verified: 'signature' });
  });

  test('runs kubectl under --signature require only once it is signed', async ({ scene }) => {
    const { files } = await scene.mirror([VERSION]);
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    const call = () => cli(scene, '--signature', 'require', 'kubectl', 'get');
    expect(await call()).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('.sig') });
    await sigstore.signMirror(files);
    expect(await call()).toMatchObject({ code: 0, stdout: `${VERSION} get\n` });
  });
});

describe.skipIf(!process.env.SIGNATURE_SAMPLES)('real signatures, with the bundled root', () => {
  const sample = (path) => readFileSync(join(process.env.SIGNATURE_SAMPLES, path));
  const WORKFLOW = {
    identity:
      'https://github.com/sigstore-conformance/extremely-dangerous-public-oidc-beacon/.github/workflows/extremely-dangerous-oidc-beacon.yml@refs/heads/main',
    issuer: 'https://token.actions.githubusercontent.com',
  };

  /** A kubectl for another architecture is never run, so any bytes can be one. */
  async function installSample(scene, name, bytes, inputs) {
    const { files, url } = await scene.mirror({ [VERSION]: bytes }, { platform: 'linux/arm64' });
    addSignature(files, binaryUrl(VERSION, 'linux/arm64'), {
      sig: sample(`${name}.sig`),
      cert: sample(`${name}.cert`),
    });
    return scene.action({ version: VERSION, architecture: 'arm64', mirror: url, ...inputs });
  }

  test("a workflow's signature counts only with that signer", async ({ scene }) => {
    const installAs = (inputs) =>
      installSample(scene, 'other-signer/a.txt', sample('other-signer/a.txt'), inputs);
    expectRefused(scene, await installAs({}), WORKFLOW.identity);
    expectSuccess(await installAs({ ...REQUIRE, signer: signerInput(WORKFLOW) }), { verified: 'signature' });
  });

  test("Kubernetes' own certificate is trusted, so other bytes are refused", async ({ scene }) => {
    expectRefused(
      scene,
      await installSample(scene, 'kubernetes/kubectl', KUBECTL),
      /signature does not match/,
    );
  });
});
