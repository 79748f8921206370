// Runs each cell of the table in docs/warn-or-stop.md. The word in bold is the expected result.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { answer, freePort } from '../../support/listen.js';
import { ROOT } from '../../support/paths.js';
import { test } from '../../support/test.js';

const [table] = /^\| Situation \| A step.*?\n\n/ms.exec(
  readFileSync(join(ROOT, 'docs/warn-or-stop.md'), 'utf8'),
);
const ROWS = table
  .trim()
  .split('\n')
  .slice(2)
  .map((row) => [row.split('|')[1].trim(), ...row.match(/(?<=\| \*\*)\w+/g)]);

const at130 = async (scene) => ({ prod: await scene.cluster('v1.30.1') });

/** By the table's first column: the step's inputs, and the contexts that a login writes to ~/.kube/config. */
const SITUATIONS = {
  'No cluster': {},
  'An empty secret in `kubeconfig`': { inputs: { kubeconfig: '' } },
  'A failed probe': { contexts: async () => ({ prod: { url: `https://127.0.0.1:${await freePort()}` } }) },
  'A failed download, and no local kubectl fits': {
    contexts: at130,
    intercept: ({ url }, response) => url.includes('/v1.30.') && answer(response, 400),
  },
  '`version` allows no kubectl that fits': { contexts: at130, inputs: { version: '1.35' } },
  'No kubectl fits, with `allow-unsupported`': {
    contexts: at130,
    inputs: { version: '1.35', 'allow-unsupported': true },
  },
  'Clusters too far apart for one kubectl': {
    contexts: async (scene) => ({ ...(await at130(scene)), other: await scene.cluster('v1.35.1') }),
    stepInputs: { context: '*' },
  },
};

test('the table has these situations', () => {
  expect(ROWS.map(([name]) => name)).toEqual(Object.keys(SITUATIONS));
});

describe.for(ROWS)('%s', ([name, step, failingStep, strictStep, call, strictCall]) => {
  const { inputs, stepInputs, contexts, intercept } = SITUATIONS[name] ?? {};
  const logIn = async (scene) => contexts && scene.kubeconfig(await contexts(scene), 'home/.kube/config');

  test.for([
    [{}, step],
    [{ fallback: 'fail' }, failingStep],
    [{ strict: true }, strictStep],
  ])('a step with %j: %s', async ([column, expected], { scene }) => {
    await scene.mirror(undefined, { intercept });
    await logIn(scene);
    const { code, warnings, log } = await scene.action({ ...inputs, ...stepInputs, ...column });
    expect(code === 1 ? 'Fails' : warnings.length > 0 ? 'Warns' : 'Passes', log).toBe(expected);
  });

  test.for([
    [{}, call],
    // With `fallback: fail`, a step before the login passes only with a `version`.
    [{ fallback: 'fail', version: '>=1.22' }, call],
    [{ strict: true }, strictCall],
  ])('a call with %j: %s', async ([column, expected], { scene }) => {
    await scene.mirror(undefined, { intercept });
    const after = await scene.action({ dispatch: true, ...column, ...inputs });
    if (expected === 'Never') return expect(after.code).toBe(1);
    await logIn(scene);
    // With no kubeconfig at all, a call would try localhost:8080. clusters/no-kubeconfig.test.js covers that.
    const flags = contexts ? [] : ['--context', 'not-logged-in'];
    const { code, stdout, stderr } = await scene.run(['kubectl', 'get', ...flags], { after });
    const results = {
      Runs: { code: 0, stdout: expect.stringContaining(' get'), stderr: '' },
      Warns: {
        code: 0,
        stdout: expect.stringContaining(' get'),
        stderr: expect.stringContaining('warning:'),
      },
      Refused: { code: 2, stdout: '', stderr: expect.stringContaining('error:') },
    };
    expect({ code, stdout, stderr }).toEqual(results[expected]);
  });
});
