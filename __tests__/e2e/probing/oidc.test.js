// A user whose OIDC id-token has expired. With a refresh-token, kubectl renews it. We never do.
import { expect } from 'vitest';
import { official, standIn } from '../../support/binaries.js';
import { DISPATCHERS, QUIET } from '../../support/dispatch.js';
import { answer, serve } from '../../support/listen.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const jwt = (exp) =>
  ['{}', JSON.stringify({ exp }), 'signature']
    .map((part) => Buffer.from(part).toString('base64url'))
    .join('.');
const [EXPIRED, FRESH] = [jwt(1), jwt(4_000_000_000)];

/** Writes the kubeconfig, and returns the identity provider. */
async function arrange(scene, { isPublic, config } = {}) {
  const issuer = await scene.own(
    serve(({ url }, response) => {
      const body =
        url === '/token'
          ? { access_token: 'unused', id_token: FRESH }
          : { token_endpoint: `${issuer.url}/token` };
      answer(response, 200, JSON.stringify(body), { 'content-type': 'application/json' });
    }),
  );
  const auth = ({ headers }) =>
    headers.authorization ? headers.authorization === `Bearer ${FRESH}` : isPublic;
  const all = {
    'idp-issuer-url': issuer.url,
    'client-id': 'ci',
    'id-token': EXPIRED,
    'refresh-token': 'a-refresh-token',
    ...config,
  };
  const user = { 'auth-provider': { name: 'oidc', config: all } };
  scene.kubeconfig({ prod: { ...(await scene.cluster('v1.33.5', { auth })), user } }, 'home/.kube/config');
  return issuer;
}

test.for([
  ['an expired token with a refresh-token does not warn', {}, []],
  ['one with none warns', { 'refresh-token': undefined }, [/kubectl cannot log in/]],
  [
    'a refused token that has not expired warns',
    { 'id-token': jwt(4_000_000_001) },
    [/kubectl cannot log in/],
  ],
])('where /version is public, %s', async ([, config, warnings], { scene }) => {
  const issuer = await arrange(scene, { isPublic: true, config });
  expectSuccess(await scene.action(), { supported: 'true' }, ...warnings);
  expect(issuer.requests).toEqual([]);
});

test("a step's failed probe says that the token has expired, and renews nothing", async ({ scene }) => {
  const issuer = await arrange(scene);
  expectFailure(await scene.action({ fallback: 'fail' }), /has expired.*kubectl renews the token/);
  expect(issuer.requests).toEqual([]);
});

test.for(DISPATCHERS)(
  'through %s, kubectl renews the token, and the call gets a kubectl that fits',
  async ([, start], { scene }) => {
    await scene.mirror({ 'v1.33.9': standIn('v1.33.9'), 'v1.35.2': official('v1.35.2') });
    const shell = await start(scene);
    const issuer = await arrange(scene);
    expect(await shell('kubectl apply; kubectl apply')).toMatchObject({
      ...QUIET,
      stdout: 'v1.33.9 apply\n'.repeat(2),
    });
    expect(issuer.requests.filter(({ url }) => url === '/token')).toHaveLength(1);
  },
);
