// The rules of a step that need no mirror. ../cases/rules.js has the others.
import { expect, test } from 'vitest';
import { judgeFit } from '../../src/policy/fit.ts';
import { endOfEarlierDispatch, judgeLaterSteps } from '../../src/policy/step/later-steps.ts';
import { EMPTY_KUBECONFIG } from '../../src/policy/step/messages.ts';
import { skipsDefaultKubeconfig } from '../../src/policy/step/rules.ts';
import { render } from '../../src/render.ts';

const DEFAULTS = { constraint: { text: '' }, dispatch: false, fallback: 'matrix', contexts: [] };
const PINNED = { constraint: { text: '1.33' } };
const shown = (problem) => render(problem, { nameOf: (name) => name, isWorkflow: true });

test.for([
  [{ isKnownToFit: true, isHarmless: false }, { strict: true }, 'run'],
  [{ isKnownToFit: false, isHarmless: true }, {}, 'warn'],
  [{ isKnownToFit: false, isHarmless: true }, { strict: true }, 'refuse'],
  [{ isKnownToFit: false, isHarmless: false }, {}, 'refuse'],
  [{ isKnownToFit: false, isHarmless: false }, { allowUnsupported: true }, 'warn'],
  [{ isKnownToFit: false, isHarmless: false }, { allowUnsupported: true, strict: true }, 'refuse'],
])('%j with %j: %s', ([fit, rules, verdict]) => {
  expect(judgeFit(fit, rules)).toBe(verdict);
});

test.for([
  [{}, false, false],
  [PINNED, true, true],
  [{ dispatch: true }, true, true],
  [{ dispatch: true, fallback: 'fail' }, false, true],
  [{ dispatch: true, kubeconfig: 'file' }, false, false],
  [{ dispatch: true, contexts: ['prod'] }, false, false],
  [{ dispatch: true, statedClusters: [] }, false, false],
])(
  'with %j, a damaged default kubeconfig is skipped: %s, and a closed folder: %s',
  ([given, ...expected]) => {
    const skips = (fault) => skipsDefaultKubeconfig({ ...DEFAULTS, ...given }, fault);
    expect([skips('damaged'), skips('closed')]).toEqual(expected);
  },
);

test('the error for an empty kubeconfig puts the real remedy first', () => {
  expect(shown(EMPTY_KUBECONFIG)).toMatch(
    /^kubeconfig is empty.*Correct the name.*fork's.*\|\| 'auto' }}\.$/,
  );
});

const STAGING = { context: 'staging', server: 'a', user: 'ci', namespace: 'shop' };
const CHOSEN = [{ ...STAGING, context: 'dev', server: 'b' }, STAGING];

test.for([
  [{ context: 'prod', server: 'c' }, /only to this step.*"prod" of this machine, and so another server,/],
  [{ user: 'admin' }, /another user,/],
  [{ namespace: 'bank' }, /the namespace "bank",/],
])('later steps that differ from every chosen context in %j fail the step', ([difference, cause]) => {
  const later = { ...STAGING, ...difference };
  expect(() => judgeLaterSteps(CHOSEN, later)).toThrow(cause);
  expect(() => judgeLaterSteps(CHOSEN, later)).toThrow(
    expect.objectContaining({
      problem: expect.objectContaining({ remedy: expect.stringMatching(/to true.*to false/) }),
    }),
  );
});

test('later steps may use any chosen context under any name, and get a notice if they have no cluster', () => {
  expect(judgeLaterSteps(CHOSEN, { ...STAGING, context: 'renamed' })).toBeUndefined();
  expect(judgeLaterSteps(CHOSEN, undefined)).toMatch(/has no cluster.*export-kubeconfig.*--context/);
});

test.for([
  [undefined, {}, undefined],
  [{ strict: false }, {}, 'dispatch'],
  [{ strict: false }, { dispatch: true }, undefined],
  [{ strict: true }, { strict: true }, 'dispatch'],
  [{ strict: true }, { dispatch: true }, 'strict'],
  [{ strict: true }, {}, 'dispatch and strict'],
  [{ strict: true }, { dispatch: true, strict: true }, undefined],
])('after the dispatch %j, a step with %j ends %s', ([earlier, rules, ended]) => {
  const warning = endOfEarlierDispatch(earlier, rules);
  expect(warning && shown(warning)).toEqual(
    ended &&
      expect.stringMatching(
        `with ${ended}, and.*This ends ${ended} for the rest of the job. Set ${ended} to true`,
      ),
  );
});
