import { expect, test } from 'vitest';
import { Failure } from '../../src/errors.ts';
import { asksNextMirror, combineAnswers } from '../../src/policy/choice/failover.ts';

const ANSWERS = { has: 'it', lists: ['it'], lacks: undefined, empty: [] };

// Any other word is the code of a problem.
test.for([
  ['release', 'has has', 'it', 1],
  ['release', 'lacks has', 'it', 2],
  ['release', 'mirror-down mirror release-skipped has', 'it', 4],
  ['release', 'lacks lacks', 'nothing', 2],
  ['release', 'corrupt has', 'corrupt', 1],
  ['release', 'mirror-down signature has', 'signature', 2],
  ['release', 'mirror-down lacks', 'release-skipped', 2],
  ['release', 'mirror-down release-skipped', 'release-skipped +1', 2],
  ['release', 'forbidden has', 'it', 2],
  ['release', 'mirror-unreachable forbidden', 'release-skipped +1', 2],
  ['release', 'mirror-down mirror', 'mirror +1', 2],
  ['release', 'mirror-down', 'mirror', 1],
  ['list', 'empty lists lists', 'it', 2],
  ['list', 'empty empty', 'nothing', 2],
  ['list', 'mirror-down empty', 'mirror', 2],
  ['list', 'release-skipped', 'mirror', 1],
])('about a %s, mirrors that answer "%s" give %s after %d', ([about, mirrors, expected, asked]) => {
  const all = mirrors
    .split(' ')
    .map((word) => (word in ANSWERS ? ANSWERS[word] : new Failure({ code: word })));
  const end = all.findIndex((answer) => !asksNextMirror(answer));
  const answers = end < 0 ? all : all.slice(0, end + 1);
  const value = combineAnswers(answers, about);
  const problem = value?.problem;
  const more = problem?.related?.length ? ` +${problem.related.length}` : '';
  expect([problem ? problem.code + more : String(value ?? '') || 'nothing', answers.length]).toEqual([
    expected,
    asked,
  ]);
});
