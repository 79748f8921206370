import { expect, test } from 'vitest';
import { KUBERNETES_SIGNER } from '../../src/policy/verification/signature.ts';
import {
  checkReportedVersion,
  checksSignature,
  checksumForAnyKubectl,
  mayReuseSystemKubectl,
  mayReuseUnverified,
  verificationOf,
  verifyDownload,
  weakest,
  whyNotReusable,
} from '../../src/policy/verification/verification.ts';
import { render } from '../../src/render.ts';

const RELEASE = { minor: 35, patch: 0 };
const TEAM = { identity: 'ci@team.test', issuer: 'https://login.test' };
const DIGEST = { checksum: { algorithm: 'sha256', hex: 'ab' } };
const REQUIRE = { signature: 'require' };
const BROKEN_UPSTREAM = 'a2e984a18a0c063279d692533031c1eff93a262afcc0afdc517375432d060989';
const rulesWith = (rules) => ({
  signature: 'auto',
  signer: KUBERNETES_SIGNER,
  platform: { os: 'linux', arch: 'x64' },
  ...rules,
});
const signedBy = (signer, matches = true) => ({
  status: 'checked',
  signer: { ...KUBERNETES_SIGNER, ...signer },
  matches,
});

function judge(signature, rules, sha256 = 'ab', release = RELEASE, from = 'own') {
  try {
    const { verified, note } = verifyDownload({ release, sha256, signature, from }, rulesWith(rules));
    return { outcome: note ? `note, ${verified}` : verified, text: note ?? '' };
  } catch ({ problem }) {
    return { outcome: `error ${problem.code}`, text: render(problem, { nameOf: (name) => name }) };
  }
}

const WAYS_OUT = /a digest that you trust as checksum.*set signature to skip\.$/;
const ABSENT = { status: 'absent', reason: 'Why.' };

test("the default signer is Kubernetes' release account", () => {
  expect(Object.values(KUBERNETES_SIGNER).join(' ')).toBe(
    'krel-staging@k8s-releng-prod.iam.gserviceaccount.com https://accounts.google.com',
  );
});

// biome-ignore format: one rule on each line
test.for([
  ['one that does not match', signedBy({}, false), 'signature', /does not match.*another mirror/],
  ['another identity', signedBy({ identity: TEAM.identity }), 'signature', /signature is by "ci@team.test".*not by "krel.*set signer/],
  ['another issuer', signedBy({ issuer: TEAM.issuer }, false), 'signature', /issuer "https:..login.test"/],
  ['an unknown CA or log', { status: 'untrusted', reason: 'unknown-ca' }, 'signature', /unknown CA.*TRUSTED_ROOT/],
  ['a certificate for another use', { status: 'untrusted', reason: 'other-use' }, 'signature', /not for code signing.*sign the binary again/],
  ['a plain key pair', { status: 'untrusted', reason: 'key-pair' }, 'signature', /plain key pair.*keyless/],
  ['one that cannot be read now', { status: 'unreadable', problem: { code: 'mirror-down', cause: 'Why.', remedy: 'Wait.' } }, 'mirror-down', /could not be read: why\. Wait\./],
])('a download with %s fails from any mirror, and names the ways out', ([, check, code, words]) => {
  const { outcome, text } = judge(check);
  expect(outcome).toBe(`error ${code}`);
  expect(text).toMatch(words);
  expect(text).toMatch(WAYS_OUT);
});

test.for(['own', 'official', 'plain-http'])('a good signature passes from a mirror that is %s', (from) => {
  expect(judge(signedBy(), REQUIRE, 'ab', RELEASE, from)).toEqual({ outcome: 'signature', text: '' });
});

test.for([
  ['own', 35, {}, undefined],
  ['own', 35, REQUIRE, /because signature is require. Use a mirror that has .sig.*from 1.26/],
  ['own', 35, { signerIsSet: true }, /because signer is set.*remove signer/],
  ['official', 25, {}, undefined],
  ['official', 26, {}, /because Kubernetes signs each release on dl.k8s.io.*proxy/],
  ['plain-http', 25, {}, /over plain http.*https address. Or use a mirror/],
])(
  'with no signature, from a mirror that is %s, 1.%d with %j is refused: %s',
  ([from, minor, rules, why]) => {
    const { outcome, text } = judge(ABSENT, rules, 'ab', { minor, patch: 1 }, from);
    expect(outcome).toBe(why ? 'error signature' : 'note, checksum');
    expect(text).toMatch(/^(It|kubectl v1.\d+.1) has no signature: why\./);
    for (const words of why ? [why, WAYS_OUT] : [/Only the mirror's checksum/]) expect(text).toMatch(words);
  },
);

test.for([
  [DIGEST, {}, undefined, false],
  [DIGEST, { exact: {} }, undefined, true],
  [{ ...DIGEST, platform: { arch: 'arm64' } }, { exact: {} }, undefined, false],
  [DIGEST, {}, { verified: 'digest' }, true],
  [DIGEST, {}, { verified: 'checksum' }, false],
  [{ checksum: 'skip' }, {}, undefined, true],
])(
  "%j with the constraint %j and the step's kubectl %j applies to any kubectl: %s",
  ([given, constraint, step, applies]) => {
    const rules = rulesWith({ ...given, constraint });
    expect(checksumForAnyKubectl(rules, 'x64', step)).toBe(applies ? rules.checksum : undefined);
  },
);

test.for([
  [{ signature: 'skip' }, 'checksum'],
  [{ ...DIGEST, ...REQUIRE }, 'digest'],
  [{ checksum: 'skip' }, 'none'],
])('with %j no signature is looked for, and a download counts as %s', ([rules, outcome]) => {
  expect([checksSignature(rulesWith()), checksSignature(rulesWith(rules))]).toEqual([true, false]);
  expect(judge(undefined, rules).outcome).toBe(outcome);
});

test.for([
  ['is accepted by its digest', {}, BROKEN_UPSTREAM, RELEASE, 'digest'],
  ['also under require', REQUIRE, BROKEN_UPSTREAM, RELEASE, 'digest'],
  ['but not with other bytes', {}, 'ab', RELEASE, 'error signature'],
  ['nor as another release', {}, BROKEN_UPSTREAM, { minor: 35, patch: 1 }, 'error signature'],
  [
    'nor for another platform',
    { platform: { os: 'linux', arch: 'arm64' } },
    BROKEN_UPSTREAM,
    RELEASE,
    'error signature',
  ],
  [
    "nor in place of a team's build",
    { ...REQUIRE, signer: TEAM },
    BROKEN_UPSTREAM,
    RELEASE,
    'error signature',
  ],
])("upstream's v1.35.0, whose signature is broken, %s", ([, rules, sha256, release, outcome]) => {
  expect(judge(signedBy({}, false), rules, sha256, release).outcome).toBe(outcome);
});

test.for([
  ['signed', { verified: true, signer: KUBERNETES_SIGNER }, REQUIRE, 'signature'],
  ['signed by another', { verified: true, signer: TEAM }, {}, 'checksum'],
  ['signed by another', { verified: true, signer: TEAM }, REQUIRE, /signature is require/],
  ['from the first release', { verified: true }, {}, 'checksum'],
  ['from the first release', { verified: true }, REQUIRE, /signature is require/],
  ["upstream's v1.35.0", { verified: true, sha256: BROKEN_UPSTREAM }, REQUIRE, 'digest'],
  ['unverified', { verified: false }, {}, /without verification/],
  ['unverified', { verified: false }, { checksum: 'skip' }, 'none'],
  ['unverified', { verified: false }, { ...DIGEST, ...REQUIRE }, 'digest'],
  ["the system's", undefined, {}, 'none'],
  ["the system's", undefined, REQUIRE, /signature is require/],
])('a local kubectl that is %s, case %#', ([, evidence, given, expected]) => {
  const rules = rulesWith(given);
  const reason = whyNotReusable(RELEASE, evidence, rules)?.replace(/[{}]/g, '');
  if (expected instanceof RegExp) expect(reason).toMatch(expected);
  else expect(reason ?? verificationOf(RELEASE, evidence, rules)).toBe(expected);
});

test.for([
  [{ minor: 35, patch: 0 }, 'signature', true],
  [{ minor: 35, patch: 1 }, 'signature', false],
  [{ minor: 35, patch: 1 }, 'checksum', true],
  [{ minor: 34, patch: 0 }, 'checksum', false],
])('that a binary which reports %j, verified by %s, is v1.35.0 is %s', ([reported, verified, expected]) => {
  const check = () => checkReportedVersion(reported, RELEASE, verified);
  if (!expected) expect(check).toThrow(/v1.35.0 says that it is really/);
  else
    expect(check()?.outcome).toBe(
      reported.patch === 0 ? undefined : 'Using it anyway, as it has the right minor.',
    );
});

test.for([
  [{}, true, false],
  [{ checksum: 'skip' }, true, true],
  [REQUIRE, false, false],
  [{ ...DIGEST, ...REQUIRE }, true, true],
])(
  'with %j, that a system kubectl may be reused is %s, and an unverified download %s',
  ([given, ...expected]) => {
    const rules = rulesWith(given);
    expect([mayReuseSystemKubectl(rules), mayReuseUnverified(rules)]).toEqual(expected);
  },
);

test('several kubectls count as the weakest', () => {
  const levels = ['signature', 'digest', 'checksum', 'none'];
  expect([0, 1, 2, 3, 4].map((count) => weakest(levels.slice(0, count)))).toEqual([undefined, ...levels]);
});
