// A stable.txt that is slow. The tests run side by side, as each waits for more than 10 s.
import { standIn } from '../../support/binaries.js';
import { answer } from '../../support/listen.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const LATEST = { 'kubectl-version': 'v1.35.2' };
const silent = (scene) => scene.mirror(undefined, { intercept: ({ url }) => url === '/release/stable.txt' });

test.concurrent('is waited for, in one request, if nothing else can decide', async ({ scene, expect }) => {
  const { requests } = await scene.mirror(undefined, {
    intercept: ({ url }, response) =>
      url === '/release/stable.txt' && setTimeout(answer, 12_000, response, 200, 'v1.35.2'),
  });
  expectSuccess(await scene.action(), LATEST);
  expect(requests.filter(({ url }) => url.endsWith('/stable.txt'))).toHaveLength(1);
});

test.concurrent('is replaced by stable-1.txt', async ({ scene }) => {
  (await silent(scene)).files.set('/release/stable-1.txt', 'v1.35.2');
  expectSuccess(await scene.action({ 'download-timeout': 8 }), LATEST);
});

test.concurrent('fails at download-timeout', async ({ scene }) => {
  await silent(scene);
  expectFailure(await scene.action({ 'download-timeout': 12 }), /stable.txt.* 12 s.*Raise download-timeout/);
});

test.concurrent('is not waited for if a local kubectl can decide', async ({ scene }) => {
  await silent(scene);
  scene.write('system/kubectl1.33.2', standIn('v1.33.2'));
  expectSuccess(await scene.action(), { 'kubectl-version': 'v1.33.2' }, /in 10 s/);
});

test.concurrent('is not waited for if a closed range can decide', async ({ scene }) => {
  await silent(scene);
  expectSuccess(await scene.action({ version: '>=1.31 <1.34' }), { 'kubectl-version': 'v1.33.9' });
});
