import { expect } from 'vitest';
import { expectSuccess, test } from '../../support/test.js';

const shownTo = ({ requests }) => [...new Set(requests.map(({ headers }) => headers.authorization))];

test("downloadBaseURL and downloadAuthToken name the mirror, and win over the machine's", async ({
  scene,
}) => {
  const [machines, own] = await Promise.all([scene.mirror(), scene.mirror()]);
  const inputs = { mirror: '', downloadBaseURL: `${own.url}/`, downloadAuthToken: 'azure-token-1' };
  const result = await scene.action(inputs, { env: { KUBERLR_KUBEMIRRORURL: machines.url } });
  expectSuccess(result, { source: 'download' });
  expect([shownTo(own), shownTo(machines), result.masks]).toEqual([
    ['Bearer azure-token-1'],
    [],
    ['azure-token-1'],
  ]);
});

test('ours win if both are given', async ({ scene }) => {
  const [ours, theirs] = await Promise.all([scene.mirror(), scene.mirror()]);
  await scene.action({
    'mirror-token': 'our-token',
    downloadBaseURL: theirs.url,
    downloadAuthToken: 'azure-token',
  });
  expect([shownTo(ours), shownTo(theirs)]).toEqual([['Bearer our-token'], []]);
});

test('the token for downloadBaseURL does not go to another mirror', async ({ scene }) => {
  const [ours, theirs] = await Promise.all([scene.mirror(), scene.mirror()]);
  await scene.action({ downloadBaseURL: theirs.url, downloadAuthToken: 'azure-token' });
  expect([shownTo(ours), shownTo(theirs)]).toEqual([[undefined], []]);
});

test('they are not flags', async ({ scene }) => {
  expect(await scene.cli(['install', '--downloadAuthToken=x'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no flag'),
  });
});
