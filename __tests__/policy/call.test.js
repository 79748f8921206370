// The rules of a call, with no server. support/caller.js explains a situation.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { recheckDestination } from '../../src/policy/call/decide.ts';
import { unknownCommand, unknownFlags } from '../../src/policy/call/messages.ts';
import { formatVersion, parseVersion } from '../../src/policy/versions/version.ts';
import { render } from '../../src/render.ts';
import { CALLS } from '../cases/calls.js';
import { simulateCall } from '../support/caller.js';
import { holdsAsync } from '../support/property.js';

const shown = (problem) => render(problem, { nameOf: (name) => name, isWorkflow: true });

function outcomeOf({ result, problem, kubectl, warnings, serves }) {
  if (result === 'refused') return `refused ${problem.code}`;
  const name = kubectl.source === 'step' ? 'default' : formatVersion(kubectl.release);
  if (result !== 'warned') return `${result} ${name}, serves ${serves}`;
  expect(serves).toBe('none');
  return `warned ${name}: ${warnings.map(({ code }) => code).join(', ')}`;
}

describe.for(Object.entries(CALLS))('%s', ([, rules]) => {
  test.for(rules)('%s', async ([, situation, outcome, requests]) => {
    const { decision, asked } = await simulateCall(situation);
    expect(outcomeOf(decision)).toBe(outcome);
    if (requests !== undefined) expect(asked.join(', ')).toBe(requests);
  });
});

// After a change of wording, run vitest with --update and read the difference.
test('each rule tells the user what call-messages.txt has', async () => {
  const told = [];
  for (const [heading, rules] of Object.entries(CALLS)) {
    for (const [rule, situation] of rules) {
      const { problem, warnings = [problem] } = (await simulateCall(situation)).decision;
      if (warnings.length > 0) told.push([`# ${heading} ${rule}`, ...warnings.map(shown)].join('\n'));
    }
  }
  told.push(`# Unknown words\n${shown(unknownFlags(['--a', '-b']))}\n${shown(unknownCommand('word'))}`);
  await expect(`${told.join('\n\n')}\n`).toMatchFileSnapshot('../cases/call-messages.txt');
});

const STAGING = { context: 'staging', server: 'a', user: 'ci', namespace: 'shop' };

test.for([
  [STAGING, { ...STAGING, context: 'renamed' }, undefined],
  [undefined, undefined, undefined],
  [STAGING, { ...STAGING, context: 'prod', server: 'b' }, /"staging".*another server.*"prod"/],
  [STAGING, { ...STAGING, context: 'prod', user: 'admin' }, /"staging".*another user.*"prod"/],
  [STAGING, { ...STAGING, namespace: 'bank' }, /"staging".*"bank" and not "shop".*"staging"/],
  [STAGING, undefined, /"staging".*no context/],
  [undefined, STAGING, /no context.*"staging"/],
])('a change from %j to %j is refused with %s', ([before, now, cause]) => {
  const { result, problem } = recheckDestination({ result: 'fitted' }, before, now);
  expect(result).toBe(cause ? 'refused' : 'fitted');
  for (const words of cause ? [cause, /Refusing.*run the command again/] : [])
    expect(shown(problem)).toMatch(words);
  const refused = { result: 'refused' };
  expect(recheckDestination(refused, before, now)).toBe(refused);
});

const minor = fc.integer({ min: 29, max: 36 });
const release = minor.map((number) => `1.${number}.0`);
const ALL = [28, 29, 30, 31, 32, 33, 34, 35, 36].map((number) => `1.${number}.0`);
const sometimes = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });
const maybeBroken = fc.oneof(
  release,
  release.map((text) => `${text}:broken`),
);

/** A call in any world. `server` is the truth, and `recent` is at most one upgrade behind it. */
const anyCall = fc
  .record({
    kind: fc.constantFrom(
      'write',
      'write',
      'write',
      'read',
      'read',
      'set-local',
      'no-request',
      'plugin',
      'no-cluster',
    ),
    truth: minor,
    failure: sometimes(fc.constantFrom('probe', 'probe-timeout', 'probe-refused', 'probe-forbidden')),
    kubectlGetsThrough: fc.boolean(),
    upgradesAgo: sometimes(fc.constantFrom(0, 1)),
    lastKnown: sometimes(release),
    failed: sometimes(fc.constant('corrupt')),
    kuberc: sometimes(fc.record({ firstMinor: fc.constant(34), redirects: fc.boolean() })),
    step: fc.oneof(fc.constant(''), maybeBroken),
    local: fc.array(maybeBroken, { maxLength: 3 }).map((all) => all.join(' ')),
    mirror: fc.oneof(fc.constant(ALL), fc.subarray(ALL)).map((all) => all.join(' ')),
    faults: sometimes(fc.constantFrom({ '': 'mirror' }, { get: 'corrupt' })),
    version: sometimes(fc.tuple(fc.constantFrom('', '>=', '<'), minor).map((parts) => parts.join('1.'))),
    allowDownload: fc.constantFrom(true, true, false),
  })
  .map(({ truth, failure, kubectlGetsThrough, upgradesAgo, ...call }) => ({
    ...call,
    truth,
    server: failure ?? `1.${truth}.0`,
    byKubectl: kubectlGetsThrough ? `1.${truth}.0` : undefined,
    recent: upgradesAgo === undefined ? undefined : `1.${truth - upgradesAgo}.0`,
  }));
const someCalls = fc.array(anyCall, { minLength: 4, maxLength: 4 });

test('under default settings, no write runs with a kubectl that is not known to fit, or that ignores kuberc', async () => {
  const ends = { fitted: 0, refused: 0 };
  await holdsAsync(someCalls, async (calls) => {
    for (const call of calls) {
      const { result, kubectl } = (await simulateCall({ ...call, kind: 'write' })).decision;
      expect(Object.keys(ends)).toContain(result);
      ends[result]++;
      if (result === 'refused') continue;
      expect(Math.abs(kubectl.release.minor - call.truth)).toBeLessThanOrEqual(1);
      expect(kubectl.release.minor).toBeGreaterThanOrEqual(call.kuberc?.firstMinor ?? 0);
      expect(parseVersion(call.server) ?? call.byKubectl ?? call.recent).toBeDefined();
    }
  });
  expect(Math.min(...Object.values(ends))).toBeGreaterThan(500);
});

test('no call runs a damaged kubectl, and a refusal is deserved', async () => {
  const ends = { fitted: 0, warned: 0, refused: 0, unchecked: 0 };
  await holdsAsync(
    someCalls,
    fc.record({ strict: fc.boolean(), allowUnsupported: fc.boolean() }),
    async (calls, rules) => {
      for (const call of calls) {
        const { decision, steps, asked } = await simulateCall({ ...call, ...rules });
        const { result, kubectl } = decision;
        ends[result]++;
        expect(kubectl?.path ?? '').not.toContain('broken');
        if (call.kind === 'plugin') expect([...steps, ...asked].join()).not.toMatch(/list|get|latest|probe/);
        const usesCluster = ['read', 'write'].includes(call.kind);
        if (rules.strict && usesCluster) expect(['fitted', 'refused']).toContain(result);

        const hasDefault = /^[\d.]+$/.test(call.step);
        const needsFit = rules.strict ? usesCluster : call.kind === 'write' && !rules.allowUnsupported;
        if (hasDefault && !call.kuberc && !needsFit && call.kind !== 'set-local')
          expect(result).not.toBe('refused');
      }
    },
  );
  expect(Math.min(...Object.values(ends))).toBeGreaterThan(150);
});
