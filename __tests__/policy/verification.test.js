import { expect, test } from 'vitest';
import { KUBERNETES_SIGNER } from '../../src/policy/verification/signature.ts';
import {
  checkReportedVersion,
  checksSignature,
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

function judge(check, rules, sha256 = 'ab', release = RELEASE) {
  const { value, problem, notes, warnings } = verifyDownload(release, sha256, check, rulesWith(rules));
  const outcome = [
    ...notes.map(() => 'note'),
    ...warnings.map(() => 'warning'),
    value ?? `error ${problem.code}`,
  ];
  const problems = [...warnings, ...(problem ? [problem] : [])];
  return {
    outcome: outcome.join(', '),
    text: [...notes, ...problems.map((each) => render(each, { nameOf: (name) => name }))].join(),
  };
}

test("the default signer is Kubernetes' release account", () => {
  expect(Object.values(KUBERNETES_SIGNER).join(' ')).toBe(
    'krel-staging@k8s-releng-prod.iam.gserviceaccount.com https://accounts.google.com',
  );
});

test.for([
  ['a good signature', signedBy(), 'signature', 'signature', /^$/],
  [
    'one that does not match',
    signedBy({}, false),
    'error signature',
    'error signature',
    /does not match.*another mirror/,
  ],
  [
    'another identity',
    signedBy({ identity: TEAM.identity }),
    'warning, checksum',
    'error signature',
    /v1.35.0 is by "ci@team.test".*not by "krel.*set signer/,
  ],
  [
    'another issuer',
    signedBy({ issuer: TEAM.issuer }, false),
    'warning, checksum',
    'error signature',
    /issuer "https:..login.test"/,
  ],
  [
    'one that cannot be read now',
    { status: 'absent', reason: 'Why.', isOutage: true },
    'note, checksum',
    'error mirror',
    /could not be read. why\. (Only|Refusing.* Try again)/,
  ],
  [
    'an unknown CA or log',
    { status: 'untrusted' },
    'warning, checksum',
    'error signature',
    /unknown CA.*TRUSTED_ROOT/,
  ],
  [
    'none',
    { status: 'absent', reason: 'Why.' },
    'note, checksum',
    'error signature',
    /no signature.*why\. (Only|Refusing.* Use a mirror)/,
  ],
])('a download with %s', ([, check, auto, required, words]) => {
  expect(judge(check)).toEqual({ outcome: auto, text: expect.stringMatching(words) });
  expect(judge(check, REQUIRE)).toEqual({ outcome: required, text: expect.stringMatching(words) });
});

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
  const { status, value } = checkReportedVersion(reported, RELEASE, verified);
  expect(status === 'done').toBe(expected);
  if (expected) expect(value).toHaveLength(reported.patch === 0 ? 0 : 1);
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
