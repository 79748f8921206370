import { expect, test } from 'vitest';
import {
  skipsClosedFolder,
  skipsDamagedKubeconfig,
  useInsteadOfEmpty,
} from '../../src/policy/step/kubeconfig.ts';
import {
  adviceForLaterLogin,
  endOfEarlierDispatch,
  noticeForLaterSteps,
} from '../../src/policy/step/later-steps.ts';

const DEFAULTS = {
  constraint: { text: '' },
  dispatch: false,
  fallback: 'matrix',
  kubeconfigIsEmpty: false,
  contexts: [],
};
const PINNED = { constraint: { text: '1.33' } };

test.for([
  [{}, false],
  [PINNED, true],
  [{ dispatch: true }, true],
  [{ ...PINNED, fallback: 'fail' }, false],
  [{ ...PINNED, kubeconfig: 'file' }, false],
  [{ ...PINNED, kubeconfigIsEmpty: true }, false],
  [{ ...PINNED, contexts: ['prod'] }, false],
])('with %j, a damaged kubeconfig is skipped: %s', ([rules, expected]) => {
  expect(skipsDamagedKubeconfig({ ...DEFAULTS, ...rules })).toBe(expected);
});

test.for([
  [{}, false, false],
  [PINNED, false, true],
  [{ dispatch: true }, false, true],
  [PINNED, true, false],
  [{ ...PINNED, contexts: ['prod'] }, false, false],
])('with %j, and KUBECONFIG set: %s, a closed folder is skipped: %s', ([rules, isSet, expected]) => {
  expect(skipsClosedFolder({ ...DEFAULTS, ...rules }, isSet)).toBe(expected);
});

test.for([
  [{}, 'done'],
  [{ exportKubeconfig: true }, 'done'],
  [{ fallback: 'fail' }, 'done'],
  [{ exportKubeconfig: true, fallback: 'fail' }, 'failed'],
])('with %j, using another kubeconfig for an empty one is %s', ([rules, status]) => {
  expect(useInsteadOfEmpty('other', { ...DEFAULTS, ...rules }).status).toBe(status);
});

test.for([
  [{ later: 'b' }, undefined],
  [{ later: 'c' }, /goes to context "c"/],
  [{ later: 'b', dispatch: true }, undefined],
  [{ later: 'c', dispatch: true }, /goes to context "c".*--context/],
  [{ dispatch: true }, /has no cluster.*--context/],
  [{}, undefined],
  [{ isContent: true }, /no kubeconfig/],
])('after a step that chose a and b, %j gives the notice %s', ([{ later, isContent, dispatch }, pattern]) => {
  const destination = later && { context: later, server: later };
  expect(noticeForLaterSteps({ servers: ['a', 'b'], isContent }, destination, { dispatch })).toEqual(
    pattern && expect.stringMatching(pattern),
  );
});

test.for([
  [{}, 'notice'],
  [{ constraint: { text: 'latest', latest: true } }, 'info'],
  [PINNED, undefined],
  [{ dispatch: true }, undefined],
])('with no cluster and %j, the advice for a later login is a %s', ([rules, level]) => {
  expect(adviceForLaterLogin({ ...DEFAULTS, ...rules }, false)?.level).toBe(level);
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
  expect(endOfEarlierDispatch(earlier, rules)?.outcome).toBe(
    ended && `This ends ${ended} for the rest of the job.`,
  );
});
