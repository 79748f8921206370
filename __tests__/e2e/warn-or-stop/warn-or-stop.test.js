// Runs each cell of the two tables in docs/warn-or-stop.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { dispatching, expectRefusal, QUIET, warned } from '../../support/dispatch.js';
import { answer, freePort } from '../../support/listen.js';
import { ROOT } from '../../support/paths.js';
import { test } from '../../support/test.js';

const PAGE = readFileSync(join(ROOT, 'docs/warn-or-stop.md'), 'utf8');
const rowsUnder = (heading) =>
  PAGE.slice(PAGE.indexOf(`| ${heading} |`))
    .split('\n\n')[0]
    .split('\n')
    .slice(2)
    .map((row) => row.slice(2, -2).split(' | '));

const at130 = (scene) => scene.cluster('v1.30.1');
const down = async () => ({ url: `https://127.0.0.1:${await freePort()}` });
const without130 = ({ url }, response) => /\/v1\.(29|30|31)\./.test(url) && answer(response, 404);
const logIn = (scene, prod) => scene.kubeconfig({ prod }, 'home/.kube/config');

describe('a call', () => {
  test('has these cells, which the tests below run', () => {
    expect(rowsUnder('The kubectl').map((cells) => cells.slice(1))).toEqual([
      ['Runs', 'Runs'],
      [
        'Runs, with a warning. `strict` refuses it.',
        '**Refused.** `allow-unsupported` runs it with a warning, unless `strict` is set.',
      ],
    ]);
  });

  test('runs with the kubectl that fits, and not with the default', async ({ scene }) => {
    const shell = await dispatching(scene, { strict: true });
    logIn(scene, await at130(scene));
    expect(await shell('kubectl get; kubectl apply')).toMatchObject({
      ...QUIET,
      stdout: 'v1.30.14 get\nv1.30.14 apply\n',
    });
  });

  test.for([
    ['the probe fails', down, {}, 'may not fit'],
    ['version allows none that fits', at130, { version: '1.35' }, 'does not fit'],
    ['none that fits is available', at130, {}, 'does not fit', without130],
  ])('when %s', async ([, cluster, inputs, words, intercept], { scene }) => {
    await scene.mirror(undefined, { intercept });
    const shell = await dispatching(scene, inputs);
    logIn(scene, await cluster(scene));
    const [allowed, strict] = ['KUBECTL_SKEW_ALLOW_UNSUPPORTED=true', 'KUBECTL_SKEW_STRICT=true'];

    expect(await shell('kubectl get')).toMatchObject({ ...warned(words), stdout: 'v1.35.2 get\n' });
    expectRefusal(await shell(`${strict} kubectl get`), words);
    expectRefusal(await shell('kubectl apply'), new RegExp(`${words}.* the input allow-unsupported to true`));
    expect(await shell(`${allowed} kubectl apply`)).toMatchObject({
      ...warned(words),
      stdout: 'v1.35.2 apply\n',
    });
    expectRefusal(await shell(`${allowed} ${strict} kubectl apply`), words);
  });

  test('is a read for each command that the page lists', async ({ scene }) => {
    const shell = await dispatching(scene);
    logIn(scene, await down());
    const reads = /^The reads are (.*?), also/ms.exec(PAGE)[1].match(/(?<=`)[a-z][a-z -]+(?=`)/g);
    const { stdout } = await shell(reads.map((command) => `kubectl ${command} x`).join(' && '));
    expect(stdout).toBe(reads.map((command) => `v1.35.2 ${command} x\n`).join(''));
    expect(reads).toHaveLength(15);
  });
});

/** By the table's first column. */
const SITUATIONS = {
  'The probe fails': { cluster: down, fallback: 'v1.34.5' },
  '`version` allows no kubectl that fits': { cluster: at130, inputs: { version: '1.35' } },
  'No kubectl that fits is available': { cluster: at130, intercept: without130 },
  'Either of these two, with `allow-unsupported`': {
    cluster: at130,
    inputs: { version: '1.35', 'allow-unsupported': true },
  },
};

test("the step's table has these situations", () => {
  expect(rowsUnder('Situation').map(([name]) => name)).toEqual(Object.keys(SITUATIONS));
});

describe.for(rowsUnder('Situation'))('the step, when: %s', ([name, found, named, failing, strict]) => {
  const { cluster, inputs, intercept, fallback } = SITUATIONS[name] ?? {};

  test.for([
    [{}, found],
    [{ strict: true }, found],
    [{ context: 'prod' }, named],
    [{ dispatch: false }, named],
    [{ context: 'prod', fallback: 'fail' }, failing],
    [{ context: 'prod', strict: true }, strict],
    [{ dispatch: false, strict: true }, strict],
  ])('with %j: %s', async ([column, cell], { scene }) => {
    await scene.mirror(undefined, { intercept });
    logIn(scene, await cluster(scene));
    const { code, warnings, notices, outputs, log } = await scene.action({ ...inputs, ...column });
    const result = code === 1 ? 'Fails' : warnings.length > 0 ? 'Warns' : 'Passes';
    expect(result, log).toBe(/\w+/.exec(cell)[0]);
    expect(notices).toEqual(/notice/.test(cell) ? [expect.stringMatching(/kubectl-path.*not checked/)] : []);
    if (result === 'Fails') return;
    expect(outputs).toMatchObject({
      'kubectl-version': fallback ?? 'v1.35.2',
      supported: fallback ? 'unknown' : 'false',
    });
  });
});
