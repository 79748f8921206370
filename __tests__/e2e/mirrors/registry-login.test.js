import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { image, layer, push, startRegistry } from '../../support/image.js';
import { answer, freePort, serve } from '../../support/listen.js';
import { base64, ca } from '../../support/pki.js';
import { dockerRegistry, lacks } from '../../support/services.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };
const GOT = { 'kubectl-version': 'v1.33.9', source: 'download' };
const LOGIN = base64('me:registry-secret');
const imageOf = async (version) =>
  image({ 'linux/amd64': [await layer({ 'bin/kubectl': standIn(version) })] });
const dockerConfig = (scene, config, path = 'home/.docker/config.json') =>
  scene.write(path, JSON.stringify(config));

describe('a registry that refuses a login which it did not ask for', () => {
  async function likeGhcr(scene, accepted = [`Basic ${LOGIN}`]) {
    const registry = await scene.own(startRegistry({ 'v1.33.9': await imageOf('v1.33.9') }));
    const tokens = await scene.own(
      serve(({ headers }, response) =>
        answer(
          response,
          accepted.includes(headers.authorization) ? 200 : 401,
          '{"token":"short-lived-token"}',
        ),
      ),
    );
    registry.intercept = ({ headers: { authorization } }, response) => {
      if (authorization === 'Bearer short-lived-token') return false;
      return authorization
        ? answer(response, 403)
        : answer(response, 401, '', { 'www-authenticate': `Bearer realm="${tokens.url}/token"` });
    };
    return {
      ...registry,
      host: `127.0.0.1:${registry.port}`,
      run: (inputs, env) => scene.action({ ...AT_33, mirror: registry.mirror, ...inputs }, { env }),
    };
  }

  test.for([`Basic ${LOGIN}`, 'short-lived-token'])('takes the mirror-token %s', async (token, { scene }) => {
    const { run, requests } = await likeGhcr(scene);
    expectSuccess(await run({ 'mirror-token': token }), GOT);
    expect(requests[0].headers.authorization).toBeUndefined();
  });

  test('does not say to set a token that is set', async ({ scene }) => {
    const result = await (await likeGhcr(scene)).run({
      'mirror-token': `Basic ${base64('me:another-secret')}`,
    });
    expectFailure(result, /401.*Check that the login/);
    expect(result.errors[0]).not.toMatch(/Set mirror-token/i);
  });

  test.for([
    ['auth', (host) => ({ [host]: { auth: LOGIN } })],
    ['a URL as its key', (host) => ({ [`https://${host}/v1/`]: { auth: LOGIN } })],
    ['a user name and a password', (host) => ({ [host]: { username: 'me', password: 'registry-secret' } })],
    ['an identity token', (host) => ({ [host]: { auth: base64('me:'), identitytoken: 'registry-secret' } })],
  ])("takes Docker's login with %s, masked", async ([, auths], { scene }) => {
    const { run, host } = await likeGhcr(scene);
    dockerConfig(
      scene,
      { auths: { 'other.test': { auth: base64('you:other-secret') }, ...auths(host) } },
      'docker/config.json',
    );
    const result = await run({}, { DOCKER_CONFIG: scene.at('docker') });
    expectSuccess(result, GOT);
    expect(result.masks).toEqual(expect.arrayContaining(['registry-secret', LOGIN]));
    expect(result.log).not.toContain('registry-secret');
  });

  test.for([
    [
      'a helper for all hosts',
      (host) => ({ auths: { [host]: {} }, credsStore: 'desktop' }),
      /credential helper "desktop"/,
    ],
    [
      'a helper for this host',
      (host) => ({ credHelpers: { [host]: 'ecr-login' } }),
      /credential helper "ecr-login"/,
    ],
    ["another host's login", () => ({ auths: { '127.0.0.1': { auth: LOGIN } } }), /Run docker login for/],
    [
      'a stale login',
      (host) => ({ auths: { [host]: { auth: base64('me:stale-secret') } } }),
      /config.json was refused/,
    ],
    ['no object', () => [], /cannot be read as JSON/],
  ])("names the cause if Docker's config.json has %s", async ([, config, pattern], { scene }) => {
    const { run, host } = await likeGhcr(scene);
    dockerConfig(scene, config(host));
    expectFailure(await run(), pattern);
  });

  test("is still read anonymously after Docker's stale login", async ({ scene }) => {
    const { run, host } = await likeGhcr(scene, [undefined]);
    dockerConfig(scene, { auths: { [host]: { auth: LOGIN } } });
    expectSuccess(await run(), GOT);
  });
});

test.for([403, 404])(
  'a registry that hides from strangers with %d gets the login',
  async (status, { scene }) => {
    const registry = await scene.own(startRegistry({ 'v1.33.9': await imageOf('v1.33.9') }));
    registry.intercept = ({ headers }, response) =>
      headers.authorization !== `Basic ${LOGIN}` && answer(response, status);
    expectSuccess(
      await scene.action({ ...AT_33, mirror: registry.mirror, 'mirror-token': `Basic ${LOGIN}` }),
      GOT,
    );
  },
);

test.skipIf(lacks('docker-registry'))(
  "a real registry with a password is reached through Docker's config.json alone",
  async ({ scene }) => {
    await push(
      `http://127.0.0.1:${(await dockerRegistry(scene)).port}`,
      'kubectl',
      'v1.33.9',
      await imageOf('v1.33.9'),
    );
    // The bcrypt hash of the password in LOGIN.
    const path = scene.write('htpasswd', 'me:$2b$04$abcdefghijklmnopqrstuu2fZl/x3nh66sAonKfBpDesaK60ZV4zW\n');
    const { port } = await dockerRegistry(scene, { tls: true, auth: { htpasswd: { realm: 'test', path } } });
    dockerConfig(scene, { auths: { [`127.0.0.1:${port}`]: { auth: LOGIN } } });
    const env = { SSL_CERT_FILE: scene.write('ca.pem', ca.cert) };
    expectSuccess(await scene.action({ ...AT_33, mirror: `oci://127.0.0.1:${port}/kubectl` }, { env }), GOT);
  },
);

test("a pull-through registry's old tags are not called maintained", async ({ scene }) => {
  const { mirror } = await scene.own(startRegistry({ 'v1.23.17': await imageOf('v1.23.17') }));
  const kubeconfig = scene.kubeconfig({ down: { url: `https://127.0.0.1:${await freePort()}` } });
  for (const inputs of [{ kubeconfig }, {}, { mode: 'matrix' }]) {
    const { log, outputs } = await scene.action({ mirror, ...inputs });
    expect([outputs['kubectl-version'], log]).toEqual([
      'v1.23.17',
      expect.stringContaining("the mirror's list"),
    ]);
    expect(log).not.toContain('maintained');
  }
});
