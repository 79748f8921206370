// The rule of docs/dispatch.md, with no server. support/planner.js explains a situation.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checksumForCall, kindWithoutContext, kubercNeeds } from '../../src/policy/call/call.ts';
import { afterKubeconfigChanged, planCall } from '../../src/policy/call/plan-call.ts';
import { formatVersion, parseVersion } from '../../src/policy/versions/version.ts';
import { kubectlOf, simulate } from '../support/planner.js';
import { holdsAsync } from '../support/property.js';

const problem = (code) => ({ code, cause: `<${code}>`, remedy: '' });

/**
 * `stale` is the code of the reason why `clusters` is only the last known version, or is missing. `step` is the
 * version of the step's kubectl, or '' for the command line.
 */
async function decide({
  kind = 'uses-cluster',
  stale,
  remembered,
  kubercMinor,
  wrongKubercMinor,
  step = '1.20.0',
  ...situation
}) {
  const call = {
    kind,
    versionProblem: stale && problem(stale),
    downloadProblem: remembered && problem(remembered),
    kubercMinor,
    wrongKubercMinor,
    stepKubectl: step ? kubectlOf('step', step) : undefined,
  };
  const { value: plan, steps } = await simulate(situation, planCall(call));
  return { ...plan, steps };
}

const AT_30 = { clusters: '1.30.1' };
const DOWN = { faults: { '': 'mirror' } };
const KUBERC = { kubercMinor: 34 };

// biome-ignore format: one rule on each line
test.for([
  ['a recent version gets a kubectl that fits', AT_30, 'run v1.30.14'],
  ['a failed probe runs the default', { stale: 'probe' }, 'run default, warn probe'],
  ['a failed probe goes by the last known version', { ...AT_30, stale: 'probe' }, 'run v1.30.14, warn probe'],
  ['strict refuses a failed probe', { ...AT_30, stale: 'probe', strict: true }, 'refuse refused'],
  ['a failed download runs the default', { ...AT_30, ...DOWN }, 'run default, warn unavailable, remember'],
  ['wrong bytes are a failed download', { ...AT_30, faults: { get: 'corrupt' } }, 'run default, warn corrupt, remember'],
  ['a remembered download failure is told again', { ...AT_30, remembered: 'corrupt' }, 'run default, warn corrupt'],
  ['a kubectl that has arrived ends that failure', { ...AT_30, remembered: 'corrupt', local: '1.30.2' }, 'run v1.30.2'],
  ['a pin that does not fit is a problem', { ...AT_30, version: '1.33' }, 'run default, warn empty-window'],
  ['allow-unsupported does not hide it', { ...AT_30, version: '1.33', allowUnsupported: true }, 'run v1.33.9, warn empty-window'],
  ['strict refuses an unsupported kubectl', { ...AT_30, version: '1.33', allowUnsupported: true, strict: true }, 'refuse refused'],
  ['a second server narrows the window', { clusters: '1.33.1+1.34.1', local: '1.32.1' }, 'run v1.34.5'],
  ['a remembered version is no second server', { clusters: '1.30.1>1.35.1', local: '1.31.1' }, 'run v1.35.2'],
  ['a command with no cluster runs the default', { kind: 'no-cluster' }, 'run default'],
  ["the step's kubectl is downloaded again", { kind: 'no-cluster', step: '1.33.9:broken', local: '1.35.1' }, 'run v1.33.9'],
  ["another kubectl replaces the step's", { kind: 'no-cluster', step: '1.33.9:broken', local: '1.35.1', ...DOWN }, 'run v1.35.1, warn unavailable, remember'],
  ['the default of the command line is the newest local kubectl', { kind: 'no-cluster', step: '', local: '1.30.1 1.31.1' }, 'run v1.31.1'],
  ['with no kubectl, a remembered failure is tried again', { kind: 'no-cluster', step: '', remembered: 'corrupt' }, 'run v1.34.5'],
  ['with no default to fall back to, a call is refused', { stale: 'probe', step: '', ...DOWN }, 'refuse probe'],
  ['Tab downloads no default', { kind: 'quick', step: '' }, 'refuse unavailable'],
  ['Tab takes a local kubectl for the last known version', { ...AT_30, kind: 'quick', local: '1.30.2 1.35.1' }, 'run v1.30.2'],
  ['Tab has no problem, even with kuberc', { ...AT_30, ...KUBERC, kind: 'quick', stale: 'kubeconfig' }, 'run default'],
  ['--local takes a local kubectl for the last known version', { ...AT_30, kind: 'no-request', local: '1.30.2' }, 'run v1.30.2'],
  ['--local downloads none to fit', { ...AT_30, kind: 'no-request', stale: 'kubeconfig' }, 'run default'],
  ['kuberc takes 1.34 for 1.33', { clusters: '1.33.1', ...KUBERC, local: '1.33.1 1.35.1' }, 'run v1.34.5'],
  ['kuberc in v1 takes 1.38 for 1.37', { clusters: '1.37.1', kubercMinor: 38, mirror: '1.37.0 1.38.0' }, 'run v1.38.0'],
  ['kuberc takes 1.34 for 1.31, with a problem', { clusters: '1.31.1', ...KUBERC, local: '1.35.1', step: '1.35.1' }, 'run v1.34.5, warn empty-window'],
  ['kuberc takes the next minor if 1.34 is missing', { clusters: '1.31.1', ...KUBERC, mirror: '1.31.0 1.35.0' }, 'run v1.35.0, warn empty-window'],
  ['kuberc is ignored if version allows no reader', { clusters: '1.33.1', ...KUBERC, version: '<1.34' }, 'run v1.33.9, warn empty-window'],
  ['kuberc is ignored if the mirror has no reader', { clusters: '1.33.1', ...KUBERC, mirror: '1.33.0' }, 'run v1.33.0, warn unavailable, remember'],
  ['a minor that reads the wrong kuberc is passed over', { clusters: '1.34.1', wrongKubercMinor: 34, local: '1.34.1' }, 'run v1.35.2'],
  ['if only that minor fits, that is a problem', { clusters: '1.34.1', wrongKubercMinor: 34, maxSkew: 0 }, 'run default, warn empty-window'],
  ['kuberc keeps a default that reads it', { kind: 'no-cluster', ...KUBERC, step: '1.35.1' }, 'run default'],
  ['kuberc replaces a default that does not', { kind: 'no-cluster', ...KUBERC, local: '1.34.1 1.35.1' }, 'run v1.35.1'],
  ['kuberc counts for --local too', { ...AT_30, kind: 'no-request', ...KUBERC, local: '1.30.2' }, 'run v1.34.5'],
  ['kuberc that is ignored only warns with no cluster', { kind: 'no-cluster', ...KUBERC, version: '1.31', strict: true }, 'run default, warn empty-window'],
])('%s', async ([, situation, expected]) => {
  const { action, kubectl, problem, warning, failedDownload } = await decide(situation);
  const what = problem?.code ?? (kubectl.source === 'step' ? 'default' : formatVersion(kubectl.release));
  const parts = [`${action} ${what}`, warning && `warn ${warning.code}`, failedDownload && 'remember'];
  expect(parts.filter(Boolean).join(', ')).toBe(expected);
});

test.for([
  [34, undefined, { kubercMinor: 34 }],
  [34, { homeFileApplies: false }, { kubercMinor: 35 }],
  [38, { homeFileApplies: true }, { kubercMinor: 38 }],
  [undefined, { homeFileApplies: true }, { wrongKubercMinor: 34 }],
  [undefined, { homeFileApplies: false }, {}],
])('a kuberc from minor %s, with the variable %j, needs %j', ([firstMinor, variable, needs]) => {
  expect(kubercNeeds(firstMinor, variable)).toEqual(needs);
});

const STAGING = { context: 'staging', server: 'a', namespace: 'shop' };

test.for([
  [STAGING, { ...STAGING, context: 'renamed' }, undefined],
  [undefined, undefined, undefined],
  [STAGING, { ...STAGING, context: 'prod', server: 'b' }, /"staging".*another server.*"prod"/],
  [STAGING, { ...STAGING, namespace: 'bank' }, /"staging".*"bank" and not "shop".*"staging"/],
  [STAGING, undefined, /"staging".*no context/],
  [undefined, STAGING, /no context.*"staging"/],
])('a change from %j to %j is refused with %s', ([before, now, cause]) => {
  expect(afterKubeconfigChanged({ action: 'run' }, before, now)).toMatchObject(
    cause
      ? { action: 'refuse', problem: { code: 'refused', cause: expect.stringMatching(cause) } }
      : { action: 'run' },
  );
});

test.for([
  [{ kind: 'uses-cluster' }, true, {}, true],
  [{ kind: 'uses-cluster' }, false, {}, false],
  [{ kind: 'no-request' }, true, {}, false],
  [{ kind: 'no-cluster' }, false, { exact: {} }, true],
  [{ kind: 'no-cluster', stepKubectl: { verified: 'digest' } }, false, {}, true],
])(
  'for %j, a known cluster: %s and the constraint %j, a digest applies: %s',
  ([call, isKnown, constraint, applies]) => {
    const rules = { checksum: { hex: 'ab' }, constraint, platform: { arch: 'x64' } };
    expect(checksumForCall(call, isKnown, rules)).toBe(applies ? rules.checksum : undefined);
  },
);

test.for([
  [{ kind: 'uses-cluster' }, true, 'no-cluster'],
  [{ kind: 'no-request' }, true, 'no-cluster'],
  [{ kind: 'quick' }, false, 'quick'],
  [{ kind: 'uses-cluster', ...KUBERC }, true, 'uses-cluster'],
  [{ kind: 'uses-cluster', ...KUBERC }, false, 'no-cluster'],
])('%j with no known context, and a kubeconfig: %s, is of the kind %s', ([call, hasKubeconfig, expected]) => {
  expect(kindWithoutContext(call, hasKubeconfig)).toBe(expected);
});

const minor = fc.integer({ min: 29, max: 36 });
const release = minor.map((number) => `1.${number}.0`);
const ALL = [28, 29, 30, 31, 32, 33, 34, 35, 36].map((number) => `1.${number}.0`);
const sometimes = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });

const anyCall = fc
  .record({
    kind: fc.constantFrom(
      'uses-cluster',
      'uses-cluster',
      'uses-cluster',
      'no-request',
      'quick',
      'no-cluster',
    ),
    clusters: fc.option(release, { nil: undefined }),
    stale: sometimes(fc.constantFrom('probe', 'probe-timeout')),
    remembered: sometimes(fc.constant('corrupt')),
    kubercMinor: sometimes(fc.constant(34)),
    step: fc.oneof(
      fc.constant(''),
      release,
      release.map((text) => `${text}:broken`),
    ),
    local: fc
      .array(
        fc.oneof(
          release,
          release.map((text) => `${text}:broken`),
        ),
        { maxLength: 3 },
      )
      .map((all) => all.join(' ')),
    mirror: fc.oneof(fc.constant(ALL), fc.subarray(ALL)).map((all) => all.join(' ')),
    faults: sometimes(fc.constantFrom({ '': 'mirror' }, { get: 'corrupt' })),
    version: sometimes(fc.tuple(fc.constantFrom('', '>=', '<'), minor).map((parts) => parts.join('1.'))),
    maxSkew: fc.constantFrom(1, 1, 0),
    allowDownload: fc.constantFrom(true, true, false),
    allowUnsupported: fc.boolean(),
    strict: fc.boolean(),
  })
  .map((call) => (call.kind === 'no-cluster' ? { ...call, clusters: undefined } : call))
  .map((call) => (call.kind === 'uses-cluster' && !call.clusters ? { ...call, stale: 'probe' } : call));

test('a call that uses a cluster gets a whole kubectl that fits a recent version, or has a problem', async () => {
  const ends = { fits: 0, warns: 0, refused: 0, unchecked: 0 };
  await holdsAsync(fc.array(anyCall, { minLength: 4, maxLength: 4 }), async (calls) => {
    for (const call of calls) {
      const { action, kubectl, warning, steps } = await decide(call);
      const usesCluster = call.kind === 'uses-cluster';
      ends[action === 'refuse' ? 'refused' : warning ? 'warns' : usesCluster ? 'fits' : 'unchecked']++;
      expect(kubectl?.path ?? '').not.toContain('broken');
      const hasDefault = /^[\d.]+$/.test(call.step);
      if (call.kind === 'quick' || (call.remembered && hasDefault))
        expect(steps.join()).not.toMatch(/list|get|latest/);
      if (hasDefault && !(call.strict && usesCluster)) expect(action).toBe('run');
      if (call.strict && usesCluster) expect(warning).toBeUndefined();
      if (call.kind === 'quick' || action === 'refuse' || warning) continue;

      if (call.kubercMinor) expect(kubectl.release.minor).toBeGreaterThanOrEqual(34);
      if (!usesCluster) continue;
      expect(call.stale).toBeUndefined();
      expect(Math.abs(kubectl.release.minor - parseVersion(call.clusters).minor)).toBeLessThanOrEqual(
        call.maxSkew,
      );
    }
  });
  expect(Math.min(...Object.values(ends))).toBeGreaterThan(150);
});
