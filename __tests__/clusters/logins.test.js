import { describe, expect } from 'vitest';
import { base64 } from '../support/pki.js';
import { execUser, writePlugin } from '../support/plugin.js';
import { expectFailure, expectSuccess, test } from '../support/test.js';
import { TOKENS } from './support/control-plane.js';
import { audit, rootOn, v31, v33, v34 } from './support/servers.js';

function probe(scene, server, user) {
  const kubeconfig = scene.kubeconfig({ prod: { ...server, user } });
  return scene.action({ kubeconfig, fallback: 'fail' });
}

/** The probe may also ask with no credentials, so only the server can say who got the answer. */
async function expectLogin(scene, server, user, name, ...warnings) {
  const requests = audit(server);
  expectSuccess(
    await probe(scene, server, user),
    { 'cluster-version': server.version, supported: 'true' },
    ...warnings,
  );
  await expect
    .poll(requests)
    .toContainEqual(expect.objectContaining({ path: '/version', status: 200, user: name }));
}

describe.for([v33, v34])('$version, which refuses strangers', (server) => {
  const { cert, key } = server.clientPair;

  test('a token', async ({ scene }) => {
    await expectLogin(scene, server, { token: TOKENS.ci }, 'ci');
  });

  test('a token in a file', async ({ scene }) => {
    await expectLogin(scene, server, { tokenFile: scene.write('token', `${TOKENS.ci}\n`) }, 'ci');
  });

  test('a client certificate', async ({ scene }) => {
    const user = { 'client-certificate-data': base64(cert), 'client-key-data': base64(key) };
    await expectLogin(scene, server, user, 'admin');
  });

  test('a plugin that gives a token', async ({ scene }) => {
    const runs = writePlugin(scene, 'bin/login', { status: { token: TOKENS.ci } });
    await expectLogin(scene, server, execUser('login'), 'ci');
    expect(runs()).toHaveLength(1);
  });

  test('a plugin that gives a certificate', async ({ scene }) => {
    const runs = writePlugin(scene, 'bin/login', {
      status: { clientCertificateData: cert, clientKeyData: key },
    });
    await expectLogin(scene, server, execUser('login'), 'admin');
    expect(runs()).toHaveLength(1);
  });

  test("a service account's token", async ({ scene }) => {
    const root = rootOn(scene, server);
    const name = `deployer-${server.port}`;
    await root(`create serviceaccount ${name}`);
    const token = (await root(`create token ${name}`)).trim();
    await expectLogin(scene, server, { token }, `system:serviceaccount:default:${name}`);
  });

  test('impersonation', async ({ scene }) => {
    await expectLogin(scene, server, { token: TOKENS.root, as: 'admin' }, 'admin');
  });

  test('impersonation without the right is named as the cause', async ({ scene }) => {
    const result = await probe(scene, server, { token: TOKENS.ci, as: 'admin' });
    expectFailure(result, /impersonat/);
    expect(result.log).not.toContain('system:public-info-viewer');
  });

  test('a token that it does not know fails', async ({ scene }) => {
    expectFailure(await probe(scene, server, { token: 'c3RhbGUtdG9rZW4' }), /401/);
  });
});

describe('a server that answers strangers', () => {
  test('a user with no credentials', async ({ scene }) => {
    await expectLogin(scene, v31, {}, 'system:anonymous');
  });

  test('a token that it does not know', async ({ scene }) => {
    await expectLogin(scene, v31, { token: 'c3RhbGUtdG9rZW4' }, 'system:anonymous', /cannot log in.*401/);
  });

  test('a plugin is not run', async ({ scene }) => {
    const runs = writePlugin(scene, 'bin/login');
    await expectLogin(scene, v31, execUser('login'), 'system:anonymous');
    expect(runs()).toEqual([]);
  });
});
