// The commonest failures, as a user reads them: the cause, then what we did, then what to do.
import { describe, expect } from 'vitest';
import { TOKEN } from '../../support/cluster.js';
import { freePort, silent } from '../../support/listen.js';
import { binaryUrl } from '../../support/mirror.js';
import { base64, otherCa } from '../../support/pki.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { startProxy } from '../../support/proxy.js';
import { test } from '../../support/test.js';

const closed = async (scheme) => `${scheme}://127.0.0.1:${await freePort()}`;
const prod = async (scene, entry) => ({
  kubeconfig: scene.kubeconfig({ prod: { ...(await scene.cluster()), ...entry } }),
});
const FALLBACK = /Falling back to kubectl v1.34.5, which may not fit/;
const STOPPING = /Stopping, because fallback is fail/;
const NOTHING_LOCAL = /This machine has no kubectl that fits cluster v1.33.5 \(1.32, 1.33 or 1.34\)/;

/** Each has a function that returns the inputs, what the first sentence says, and what follows it in order. */
const FAILURES = [
  ['a missing secret', () => ({ kubeconfig: '' }), /kubeconfig is empty/, /Correct the name/, /\|\| 'auto'/],
  [
    'a cluster that is down',
    async (scene) => prod(scene, { url: await closed('https') }),
    /"prod".*connection was refused/,
    FALLBACK,
    /Check that the cluster is running/,
    /token of user "prod" in \S+kubeconfig/,
  ],
  [
    'a private cluster',
    async (scene) => ({ ...(await prod(scene, await scene.own(silent()))), timeout: 1, fallback: 'fail' }),
    /timed out/,
    STOPPING,
    /connect first/,
  ],
  [
    'an expired token',
    (scene) => prod(scene, { user: { token: 'an-expired-token' } }),
    /token of user "prod" in \S+kubeconfig with 401/,
    FALLBACK,
    /renew them/,
  ],
  [
    'an expired token, where anyone may read the version',
    async (scene) => {
      const cluster = await scene.cluster('v1.33.5', { auth: ({ headers }) => !headers.authorization });
      return prod(scene, cluster);
    },
    /token of user "prod" in \S+kubeconfig with 401/,
    /read anonymously/,
    /renew them/,
  ],
  [
    'fallback: fail before the login',
    () => ({ dispatch: false, fallback: 'fail' }),
    /No kubeconfig names a cluster/,
    STOPPING,
    /move this step after it/,
  ],
  [
    'a cluster that was rebuilt',
    (scene) => prod(scene, { cluster: { 'certificate-authority-data': base64(otherCa.cert) } }),
    /certificate is not trusted/,
    FALLBACK,
    /get the kubeconfig again/,
    /The CA is from certificate-authority-data/,
  ],
  [
    'a plugin that is not installed',
    (scene) => prod(scene, { user: execUser('aws') }),
    /plugin "aws" is missing/,
    FALLBACK,
    /Install it/,
  ],
  [
    'a plugin with no login',
    (scene) => {
      scene.write('bin/aws', '#!/bin/sh\necho Unable to locate credentials >&2; exit 253');
      return prod(scene, { user: execUser('aws') });
    },
    /plugin "aws" failed/,
    FALLBACK,
    /Log in/,
    /Unable to locate credentials/,
  ],
  [
    'an old pin',
    async (scene) => ({ ...(await prod(scene)), version: 'v1.29.15' }),
    /version "v1.29.15" does not fit cluster v1.33.5: kubectl must be 1.32, 1.33 or 1.34/,
    /Remove or change version/,
  ],
  [
    'a mirror that is down',
    async (scene) => ({ ...(await prod(scene)), mirror: await closed('http') }),
    /connection was refused/,
    NOTHING_LOCAL,
    /Check mirror/,
  ],
  [
    'a mirror with a damaged file',
    async (scene) => {
      (await scene.mirror()).files.set(binaryUrl('v1.33.9'), 'damaged');
      return prod(scene);
    },
    /has the SHA-256 checksum/,
    /Check the mirror/,
  ],
  [
    'a mirror with no signature',
    async (scene) => ({ ...(await prod(scene)), signature: 'require' }),
    /no signature/,
    /Refusing it, because signature is require/,
    /Use a mirror that has/,
  ],
  [
    'a proxy that is down',
    async (scene) => prod(scene, { cluster: { 'proxy-url': await closed('http') } }),
    /the proxy \S+ cannot be reached.*refused/,
    FALLBACK,
    /Check the cluster's proxy-url/,
  ],
  [
    'a proxy that wants a login',
    async (scene) =>
      prod(scene, { cluster: { 'proxy-url': (await scene.own(startProxy({ login: 'a:b' }))).url } }),
    /the proxy \S+ answered 407/,
    FALLBACK,
    /its credentials/,
  ],
  [
    'a context that is misspelt',
    async (scene) => ({ ...(await prod(scene)), context: 'prd' }),
    /"prd"/,
    /"prod"/,
  ],
];

const textOf = (html) =>
  html
    .replaceAll('<br>', '\n')
    .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code))
    .replaceAll('&quot;', '"');

test.for(FAILURES)('%s', async ([, inputsFor, cause, ...rest], { scene }) => {
  const result = await scene.action(await inputsFor(scene));
  const messages = [...result.errors, ...result.warnings];
  expect(messages).toHaveLength(1);
  const [, first, after] = /^(.*?\.) (.*)$/s.exec(messages[0]);
  expect(first).toMatch(cause);
  expect(after).toMatch(new RegExp(rest.map(({ source }) => source).join('.*'), 's'));

  const heading = result.code === 0 ? 'Set up kubectl v1' : 'Could not set up kubectl';
  expect(result.summary).toMatch(new RegExp(`^<h3>${heading}`));
  expect(textOf(result.summary)).toContain(messages[0]);
});

describe('the job summary', () => {
  test('has a mistake in the inputs', async ({ scene }) => {
    const { summary, errors } = await scene.action({ 'max-skew': 'two' });
    expect(textOf(summary)).toContain(`<strong>Error:</strong> ${errors[0]}`);
  });

  test('has a notice', async ({ scene }) => {
    expect(textOf((await scene.action(await prod(scene))).summary)).toMatch(/Notice:.*export-kubeconfig/);
  });

  test("keeps a plugin's words as text, and without its secrets", async ({ scene }) => {
    scene.write('bin/aws', `#!/bin/sh\nprintf '<img src=x>\\n\\n# [a](b) %s' "$API_TOKEN" >&2; exit 1`);
    const user = execUser('aws', { env: [{ name: 'API_TOKEN', value: TOKEN }] });
    for (const fallback of ['matrix', 'fail']) {
      const { summary } = await scene.action({ ...(await prod(scene, { user })), fallback });
      expect(summary).toContain('&lt;img src=x&gt;<br><br># &#91;a&#93;(b) ***');
      expect(summary.trim()).not.toContain('\n');
    }
  });
});

describe('the debug log', () => {
  const requests = ({ log }) => log.match(/(?<=^::debug::GET \S+\/version).*: .*/gm);

  test("has each request's status, and says which was anonymous", async ({ scene }) => {
    writePlugin(scene, 'bin/aws');
    const result = await scene.action(await prod(scene, { user: execUser('aws') }));
    expect(requests(result)).toEqual([' (anonymous): 401 Unauthorized', ': 200 OK']);
    expect(result.log).toMatch(/stable-1.33.txt \(anonymous\): 200 OK/);
  });

  test('says why a request has no status', async ({ scene }) => {
    const result = await scene.action(await prod(scene, { url: await closed('https') }));
    expect(requests(result)).toEqual([': the connection was refused.']);
  });
});

describe('the command line', () => {
  test('shows help when it is given nothing', async ({ scene }) => {
    const help = expect.stringMatching(/Usage:.*Commands:.*install \[options\] \[VERSION\].*Examples:/s);
    expect(await scene.cli([])).toMatchObject({ code: 2, stdout: help, stderr: '' });
  });

  test.for([
    ['instal', 'install'],
    ['INSTALL', 'install'],
    ['help docter', 'doctor'],
    ['get 1.33', 'install'],
    ['bins', 'list'],
    ['uninstall 1.33.9', 'remove'],
    ['instal -f secret', 'install'],
    ['install --kubeconfg=secret', '--kubeconfig'],
    ['install --max_skew 0', '--max-skew'],
    ['install --no-allow-downlaod', '--no-allow-download'],
    ['frobnicate', undefined],
    ['install --frobnicate', undefined],
  ])('for %s, suggests %s', async ([args, suggestion], { scene }) => {
    const { code, stderr } = await scene.cli(args.split(' '));
    expect(code).toBe(2);
    expect(/Did you mean (\S+)\?/.exec(stderr)?.[1]).toBe(suggestion);
    expect(stderr).not.toContain('secret');
  });

  test('warns if kubectl would not run the link', async ({ scene }) => {
    const linkWith = async (...folders) => {
      const PATH = folders.map((folder) => scene.at(folder)).join(':');
      const { code, stderr } = await scene.cli(['install', '1.33', '--link', 'tools'], { env: { PATH } });
      expect(code).toBe(0);
      return stderr;
    };
    expect(await linkWith('bin')).toMatch(/warning: \S+tools is not on PATH/);
    expect(await linkWith('bin', 'work/tools/')).not.toContain('warning');
    scene.write('bin/kubectl', '#!/bin/sh\n');
    expect(await linkWith('bin', 'work/tools')).toMatch(/warning: \S+bin\/kubectl comes before/);
    expect(await linkWith('work/tools', 'bin')).not.toContain('warning');
  });

  test('does not speak of a cluster when it was asked for a version', async ({ scene }) => {
    for (const args of [
      ['install', '1.33'],
      ['sync', 'copy'],
    ]) {
      expect(await scene.cli(args)).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/cluster/) });
    }
  });

  test('says so if there is nothing to remove', async ({ scene }) => {
    expect((await scene.cli(['remove', '1.33.9'])).stderr).toMatch(/not in the cache.* It is empty/);
  });
});
