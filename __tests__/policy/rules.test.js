import { describe, expect, test } from 'vitest';
import { findAnyKubectl } from '../../src/policy/choice/fallback.ts';
import { listRecentReleases } from '../../src/policy/choice/list-releases.ts';
import { listLocal } from '../../src/policy/choice/reuse.ts';
import { planSync } from '../../src/policy/step/list.ts';
import { formatVersion } from '../../src/policy/versions/version.ts';
import { render } from '../../src/render.ts';
import { RULES } from '../cases/rules.js';
import { outcomeOf, simulate } from '../support/planner.js';

const plain = (text) => text.replaceAll('v1.', '1.');
const versions = (releases) => plain(releases.map(formatVersion).join(' '));

describe.for(Object.entries(RULES))('%s', ([, rules]) => {
  test.for(rules)('%s', async ([, situation, outcome, more = {}]) => {
    const plan = await simulate(situation);
    expect(outcomeOf(plan)).toBe(outcome);
    const { rows = [], upgradePath, supported, newestMinor } = plan.value ?? {};
    expect({
      steps: plan.steps.join(', '),
      rows: plain(rows.map((row) => Object.values(row).join(' ').trim()).join(', ')),
      stops: upgradePath && versions(upgradePath),
      supported,
      newestMinor,
    }).toMatchObject(more);
  });
});

// After a change of wording, run vitest with --update and read the difference.
test('each rule tells the user what messages.txt has', async () => {
  const told = Object.entries(RULES).flatMap(([heading, rules]) =>
    rules.map(async ([rule, situation]) => {
      const { notes, notices, warnings, problem } = await simulate(situation);
      const problems = [...warnings, ...(problem ? [problem] : [])].map(
        (each) => `[${each.code}] ${render(each, { nameOf: (name) => `--${name}` })}`,
      );
      return [`# ${heading} ${rule}`, ...notes, ...notices, ...problems].join('\n');
    }),
  );
  await expect(`${(await Promise.all(told)).join('\n\n')}\n`).toMatchFileSnapshot('../cases/messages.txt');
});

test.for([
  [{ clusters: '1.26.1' }, '--version 1.26'],
  [{ clusters: '1.26.1', patch: 'cluster' }, '--version v1.26.1'],
  [{ clusters: '1.26.1', patch: 'zero' }, '--version v1.26.0'],
  [{ clusters: '1.26.1', version: '<1.26.4' }, '--version v1.26.3'],
  [{ version: '<1.30' }, '--version "<1.30"'],
  [{ version: '<1.30', patch: 'zero' }, '--version "<1.30" --patch zero'],
])('the sync command for a directory that lacks %j has %s', async ([situation, flags]) => {
  const { problem } = await simulate({ directory: '/srv', mirror: '1.33.9', ...situation });
  expect(problem.remedy).toContain(`sync "/srv" ${flags} --platform`);
});

test.for([
  [{ local: '1.29.1 1.30.1' }, '1.30.1 tool-cache'],
  [{ local: '1.30.1', version: '1.29' }, '1.29.15 download'],
  [{}, '1.34.5 download'],
  [{ mirror: '1.33.9 1.35.2' }, '1.35.2 download'],
  [{ allowDownload: false }, 'unavailable'],
  [{ faults: { latest: 'file' } }, 'file'],
])(
  "work that needs no cluster takes a local kubectl, else the fallback's: %j",
  async ([situation, outcome]) => {
    const { value, problem } = await simulate(situation, (_, rules, world) => findAnyKubectl(rules, world));
    expect(problem?.code ?? `${versions([value.release])} ${value.source}`).toBe(outcome);
  },
);

const planLocalList = (_, __, world) => listLocal(world);
const planRecentReleases = (_, rules, world) => listRecentReleases(rules, world);

test('the lists have the usable local kubectls, and the last six minors of the mirror', async () => {
  const { value } = await simulate({ local: '1.29.1 1.33.1:broken 1.34.1', path: '1.30.1' }, planLocalList);
  expect(versions(value.map(({ release }) => release))).toBe('1.34.1 1.30.1 1.29.1');
  expect(versions((await simulate({}, planRecentReleases)).value)).toBe(
    '1.35.2 1.34.5 1.33.9 1.32.3 1.31.9 1.30.14',
  );
  expect((await simulate({ mirror: '' }, planRecentReleases)).problem.code).toBe('mirror');
});

test.for([
  [{ local: '1.35.2' }, '1.35.2 1.34.5 1.33.9'],
  [{ version: '>=1.31 <1.33' }, '1.32.3 1.31.9'],
  [{ clusters: '1.33.5' }, '1.33.9'],
  [{ clusters: '1.33 1.34' }, '1.33.9 1.34.5'],
  [{ clusters: '1.31 1.33' }, '1.31.9 1.33.9 1.32.3'],
  [{ clusters: '1.30 1.35' }, '1.30.14 1.35.2'],
  [{ clusters: 'down' }, '1.34.5 warning'],
  [{ clusters: 'down', fallback: 'fail' }, 'probe'],
  [{ clusters: '1.40' }, 'unavailable'],
  [{ missing: 'mistake' }, 'no-cluster'],
])('sync with %j copies %s', async ([situation, expected]) => {
  const { value, problem, warnings } = await simulate(situation, planSync);
  expect([value ? versions(value) : problem.code, ...warnings.map(() => 'warning')].join(' ')).toBe(expected);
});
