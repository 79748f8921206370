import { describe, expect } from 'vitest';
import { answer, serve } from '../../support/listen.js';
import { ca, certificate, PURPOSES } from '../../support/pki.js';
import { expectFailure, test } from '../../support/test.js';

describe.for(Object.keys(PURPOSES))('a certificate with %s is refused for its purpose', (purpose) => {
  const issue = () => certificate('server', { issuer: ca, names: ['127.0.0.1'], purpose });
  function expectRefused(result, server) {
    expectFailure(result, /purpose/);
    expect(result.errors[0]).not.toMatch(
      /not trusted|certificate-authority|NODE_EXTRA_CA_CERTS|INVALID_PURPOSE/,
    );
    expect(server.requests).toEqual([]);
  }

  test('at a cluster', async ({ scene }) => {
    const prod = await scene.cluster('v1.33.5', { pair: await issue() });
    expectRefused(await scene.action({ kubeconfig: scene.kubeconfig({ prod }), fallback: 'fail' }), prod);
  });

  test('at a mirror', async ({ scene }) => {
    const { cert, key } = await issue();
    const mirror = await scene.own(serve((_, response) => answer(response, 404), { tls: { cert, key } }));
    const env = { NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) };
    expectRefused(await scene.action({ mirror: mirror.url, version: 'v1.33.9' }, { env }), mirror);
  });
});
