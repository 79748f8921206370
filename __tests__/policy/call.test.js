// The rule of docs/dispatch.md, with no server. support/planner.js explains a situation.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decideCall, failedDownload, kindWithoutContext } from '../../src/policy/call.ts';
import { planCall } from '../../src/policy/plan-call.ts';
import { formatVersion, parseVersion } from '../../src/policy/version.ts';
import { simulate } from '../support/planner.js';
import { holdsAsync } from '../support/property.js';

const problem = (code) => ({ code, cause: `<${code}>`, remedy: '' });

/** `stale` is the code of the reason why `clusters` is only the last known version, or is missing. */
async function decide({ kind = 'uses-cluster', stale, remembered, kubercMinor, stepMinor, ...situation }) {
  const call = {
    kind,
    cluster: situation.clusters && { version: parseVersion(situation.clusters) },
    versionProblem: stale && problem(stale),
    downloadProblem: remembered && problem(remembered),
    kubercMinor,
    stepMinor,
  };
  const { value: plan, steps } = await simulate(situation, planCall(call));
  return { ...decideCall(call, plan), steps, toRemember: failedDownload(call, plan) };
}

const AT_30 = { clusters: '1.30.1' };
const DOWN = { faults: { '': 'mirror' } };
const KUBERC = { kubercMinor: 34 };

// biome-ignore format: one rule on each line
test.for([
  ['a recent version gets a kubectl that fits', AT_30, 'fits v1.30.14'],
  ['a failed probe runs the default', { stale: 'probe' }, 'problem probe default'],
  ['a failed probe goes by the last known version', { ...AT_30, stale: 'probe' }, 'problem probe v1.30.14'],
  ['a failed download runs the default', { ...AT_30, ...DOWN }, 'problem unavailable default, remembered'],
  ['wrong bytes are a failed download', { ...AT_30, faults: { get: 'corrupt' } }, 'problem corrupt default, remembered'],
  ['a remembered download failure is told again', { ...AT_30, remembered: 'corrupt' }, 'problem corrupt default'],
  ['a kubectl that has arrived ends that failure', { ...AT_30, remembered: 'corrupt', local: '1.30.2' }, 'fits v1.30.2'],
  ['a pin that does not fit is a problem', { ...AT_30, version: '1.33' }, 'problem empty-window default'],
  ['allow-unsupported does not hide it', { ...AT_30, version: '1.33', allowUnsupported: true }, 'problem empty-window v1.33.9'],
  ['strict downloads no unsupported kubectl', { ...AT_30, version: '1.33', allowUnsupported: true, strict: true }, 'problem empty-window default'],
  ['a command with no cluster runs the default', { kind: 'no-cluster' }, 'no-cluster default'],
  ['Tab takes a local kubectl for the last known version', { ...AT_30, kind: 'quick', local: '1.30.2 1.35.1' }, 'no-cluster v1.30.2'],
  ['Tab has no problem, even with kuberc', { ...AT_30, ...KUBERC, kind: 'quick', stale: 'kubeconfig' }, 'no-cluster default'],
  ['--local takes a local kubectl for the last known version', { ...AT_30, kind: 'no-request', local: '1.30.2' }, 'no-cluster v1.30.2'],
  ['--local downloads none to fit', { ...AT_30, kind: 'no-request', stale: 'kubeconfig' }, 'no-cluster default'],
  ['kuberc takes 1.34 for 1.33', { clusters: '1.33.1', ...KUBERC, local: '1.33.1 1.35.1' }, 'fits v1.34.5'],
  ['kuberc takes 1.34 for 1.31, with a problem', { clusters: '1.31.1', ...KUBERC, local: '1.35.1', stepMinor: 35 }, 'problem empty-window v1.34.5'],
  ['kuberc takes the next minor if 1.34 is missing', { clusters: '1.31.1', ...KUBERC, mirror: '1.31.0 1.35.0' }, 'problem empty-window v1.35.0'],
  ['kuberc is ignored if version allows no reader', { clusters: '1.33.1', ...KUBERC, version: '<1.34' }, 'problem empty-window v1.33.9'],
  ['kuberc is ignored if the mirror has no reader', { clusters: '1.33.1', ...KUBERC, mirror: '1.33.0' }, 'problem unavailable v1.33.0, remembered'],
  ['kuberc keeps a default that reads it', { kind: 'no-cluster', ...KUBERC, stepMinor: 35 }, 'no-cluster default'],
  ['kuberc replaces a default that does not', { kind: 'no-cluster', ...KUBERC, stepMinor: 31, local: '1.34.1 1.35.1' }, 'no-cluster v1.35.1'],
  ['kuberc counts for --local too', { ...AT_30, kind: 'no-request', ...KUBERC, local: '1.30.2' }, 'no-cluster v1.34.5'],
  ['kuberc that is ignored is a problem with no cluster too', { kind: 'no-cluster', ...KUBERC, version: '1.31' }, 'problem empty-window default'],
])('%s', async ([, situation, expected]) => {
  const { status, problem, kubectl, toRemember } = await decide(situation);
  const words = [status, problem?.code, kubectl ? formatVersion(kubectl.release) : 'default'];
  expect(words.filter(Boolean).join(' ') + (toRemember ? ', remembered' : '')).toBe(expected);
});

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
    stepMinor: fc.option(minor, { nil: undefined }),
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
  const ends = { fits: 0, problem: 0, 'no-cluster': 0 };
  await holdsAsync(fc.array(anyCall, { minLength: 4, maxLength: 4 }), async (calls) => {
    for (const call of calls) {
      const { status, kubectl, steps } = await decide(call);
      ends[status]++;
      expect(kubectl?.path ?? '').not.toContain('broken');
      if (call.kind === 'quick' || call.remembered) expect(steps.join()).not.toMatch(/list|get|latest/);
      if (call.kind === 'quick') expect(status).toBe('no-cluster');
      if (call.kind === 'quick' || status === 'problem') continue;

      if (call.kubercMinor) expect(kubectl?.release.minor ?? call.stepMinor).toBeGreaterThanOrEqual(34);
      if (call.kind !== 'uses-cluster') continue;
      expect([status, call.stale]).toEqual(['fits', undefined]);
      expect(Math.abs(kubectl.release.minor - parseVersion(call.clusters).minor)).toBeLessThanOrEqual(
        call.maxSkew,
      );
    }
  });
  expect(Math.min(...Object.values(ends))).toBeGreaterThan(200);
});
