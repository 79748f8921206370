import { expect } from 'vitest';
import { officialPath } from '../../support/binaries.js';
import { kubeconfigOf, TOKEN, versionReply } from '../../support/cluster.js';
import { dispatching } from '../../support/dispatch.js';
import { CAN_ISOLATE, inPod, privateNames } from '../../support/isolation.js';
import { answer } from '../../support/listen.js';
import { base64, certificate, clientPair, otherCa } from '../../support/pki.js';
import { execUser } from '../../support/plugin.js';
import { startProxy } from '../../support/proxy.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

/** The lines that a runner would obey, other than those that the action means to write. */
function strayCommands({ log }) {
  return log
    .split(/[\r\n]/)
    .filter((line) => /##\w*\[/.test(line) || /^\s*::(?!(debug|warning|error)::)/.test(line));
}

test('each secret is masked by itself, and none is printed at any level', async ({ scene }) => {
  const secrets = [
    'basic-password-1',
    'proxy-password-2',
    'url-password-3',
    'plugin-env-4',
    'plugin-arg-5',
    'refresh-6-token',
    'mirror-token-7',
  ];
  const proxy = await scene.own(startProxy());
  const echo = await scene.cluster('', {
    intercept: ({ headers }, response) => answer(response, 403, JSON.stringify(headers)),
  });
  const good = await scene.cluster(`v1.33.5-${TOKEN}`);
  scene.write('bin/login', '#!/bin/sh\necho "bad login: $CLIENT_SECRET $*" >&2\nexit 1\n');
  const config = kubeconfigOf({
    good: {
      ...good,
      user: {
        token: TOKEN,
        'client-certificate-data': base64(clientPair.cert),
        'client-key-data': base64(clientPair.key),
      },
    },
    basic: {
      ...echo,
      user: { username: 'admin', password: secrets[0] },
      cluster: { 'proxy-url': proxy.url.replace('//', `//me:${secrets[1]}@`) },
    },
    url: { url: echo.url.replace('//', `//me:${secrets[2]}@`) },
    plugin: {
      ...echo,
      user: execUser('login', {
        env: [{ name: 'CLIENT_SECRET', value: secrets[3] }],
        args: ['--client-secret', secrets[4]],
      }),
    },
    oidc: { ...echo, user: { 'auth-provider': { name: 'oidc', config: { 'refresh-token': secrets[5] } } } },
    short: { ...echo, user: { username: 'admin', password: 'admin' } },
  });
  const inputs = {
    kubeconfig: base64(JSON.stringify(config, null, 2)),
    context: '*',
    'mirror-token': secrets[6],
  };
  const result = await scene.action(inputs, { env: { RUNNER_DEBUG: '1', DEBUG: '*' } });
  expectSuccess(result, { supported: 'unknown' }, /bad login: \*\*\* --client-secret \*\*\*/);

  const all = [
    ...secrets,
    TOKEN,
    base64(clientPair.key),
    clientPair.key.split('\n')[1],
    base64(`admin:${secrets[0]}`),
  ];
  expect(result.masks).toEqual(expect.arrayContaining(all));
  const shown = result.log + result.summary + JSON.stringify(result.outputs);
  expect(all.filter((secret) => shown.includes(secret))).toEqual([]);
  // The runner drops an output that holds masked text.
  expect(
    result.masks.filter(
      (mask) => mask.length < 8 || mask.includes('\n') || result.outputs.matrix.includes(mask),
    ),
  ).toEqual([]);
});

test('text from servers, plugins and names stays text', async ({ scene }) => {
  const commands = '\n::set-output name=a::b\r::stop-commands::x\n  ::add-path::/x ##[error]y \x1b[2J';
  const name = `</td><img src=x>|\`a\`\n\n# [b](c) "\\${commands}`;
  const loud = await scene.cluster('', { reply: versionReply(`v1.33.5-<b>${commands}`) });
  scene.write('work/words', commands);
  const user = execUser('sh', { args: ['-c', 'cat words >&2; exit 1'] });
  const kubeconfig = scene.kubeconfig({
    [name]: loud,
    plugin: { ...loud, user },
    hint: { ...loud, user: execUser('absent', { installHint: commands }) },
  });

  const result = await scene.action({ kubeconfig, context: '*', 'export-kubeconfig': false });
  expectSuccess(result, { 'cluster-version': 'v1.33.5' }, /stop-commands/);
  expect(strayCommands(result)).toEqual([]);
  expect(result.log).not.toContain('\x1b');
  expect(JSON.parse(result.outputs.matrix).include[0].context).toBe(name);
  expect(result.summary.trim().replace(/<\/?(table|tr|th|td|h3|p|strong|br)>/g, '')).not.toMatch(/[<>\n`|[]/);
  expect(result.summary.match(/<td>/g)).toHaveLength(18);

  const printed = await scene.cli(['matrix', '--kubeconfig', kubeconfig, '--context', '*']);
  expect(strayCommands({ log: printed.stdout + printed.stderr })).toEqual([]);
  expect(JSON.parse(printed.stdout).matrix.include[0].context).toBe(name);
});

test.for([
  [
    'its own token, after a stray line',
    `set -x; echo Logging in; echo '{"status":{"token":"${TOKEN}"}}'`,
    TOKEN,
  ],
  ['a bare token', `set -x; echo ${TOKEN}`, TOKEN],
  ['a token that never reached stdout', `echo 'reply: {"access_token": "${TOKEN}"}' >&2`, TOKEN],
  ['a key in its environment', 'echo $SCW_SECRET_KEY >&2', 'scaleway-key-1'],
  ['a short password in its arguments', 'echo $1 >&2', 'Hunter2'],
  ["a proxy's password", 'echo $ALL_PROXY >&2', 'pr0xy'],
])("a failing plugin's stderr is shown without %s", async ([, script, secret], { scene }) => {
  scene.write('bin/login', `#!/bin/sh\n${script}\nprintf '\\033[31mno luck\\033[0m' >&2\n`);
  const user = execUser('login', { args: ['--password=Hunter2'] });
  const kubeconfig = scene.kubeconfig({ prod: { ...(await scene.cluster()), user } });
  const env = { SCW_SECRET_KEY: 'scaleway-key-1', ALL_PROXY: 'http://me:pr0xy@proxy.test' };
  const result = await scene.action({ kubeconfig }, { env });
  expectSuccess(result, {}, /The plugin said:.*\*\*\*.*\nno luck$/s);
  expect(result.log).not.toContain(secret);
});

test.for([
  'ci_bot:hunter2@mirror.test/k8s',
  'me@corp.test:hunter2@mirror.test',
  'a:hun/ter2@mirror.test',
  'me:hunter2@mirror.test',
  'mirror.test/k8s?sig=hunter2',
])('the password in the mirror %s, which has no scheme, is never logged', async (line, { scene }) => {
  const { url } = await scene.mirror();
  for (const mirror of [line, `${line}\n${url}`, `${url}\n${line}`]) {
    const { log, summary } = await scene.action({ mirror, version: '1.40' });
    expect(log).toContain('mirror.test');
    expect(log + summary).not.toContain('ter2');
  }
});

test.skipIf(!CAN_ISOLATE)(
  'mirror-token is not sent over plain http, other than on loopback',
  async ({ scene }) => {
    const { url, port, requests } = await scene.mirror();
    const mirror = `http://mirror.test:${port}`;
    const run = (inputs, env) =>
      scene.action(
        { version: '1.33', signature: 'skip', 'check-latest': true, ...inputs },
        { wrap: privateNames(scene), env },
      );
    const sent = () => new Set(requests.splice(0).map(({ headers }) => headers.authorization?.split(' ')[0]));

    expectFailure(await run({ mirror, 'mirror-token': TOKEN }), /plain http.*Use the mirror's https address/);
    expectFailure(await run({ downloadBaseURL: mirror, mirror: '', downloadAuthToken: TOKEN }), /plain http/);
    expectFailure(
      await run({ mirror }, { KUBECTL_SKEW_MIRROR_TOKEN: TOKEN }),
      /read KUBECTL_SKEW_MIRROR_TOKEN/,
    );
    expect(sent()).toEqual(new Set());
    expectSuccess(
      await run({ mirror: `http://me:${TOKEN}@mirror.test:${port}` }),
      {},
      /plain http.*login in its URL/,
    );
    expect(sent()).toEqual(new Set(['Basic']));
    expectSuccess(await run({ mirror: url, 'mirror-token': TOKEN }), {});
    expect(sent()).toEqual(new Set(['Bearer']));
  },
);

test.for([
  ['KUBECTL_SKEW_MIRROR', (url) => ({ KUBECTL_SKEW_MIRROR: url })],
  ["kuberlr's variable", (url) => ({ KUBERLR_KUBEMIRRORURL: url })],
  [
    "kuberlr's file",
    (url, scene) => void scene.write('home/.kuberlr/kuberlr.conf', `KubeMirrorUrl = "${url}"`),
  ],
])("the variable's token is bound to the machine's own mirror, in %s", async ([, setUp], { scene }) => {
  const [own, other] = [await scene.mirror(), await scene.mirror()];
  const machine = setUp(own.url, scene);
  const env = { ...machine, KUBECTL_SKEW_MIRROR_TOKEN: TOKEN };
  const tokensAt = ({ requests }) => [...new Set(requests.map(({ headers }) => headers.authorization))];

  const step = await scene.action({ mirror: other.url }, { env });
  expect(step.log).toContain('KUBECTL_SKEW_MIRROR_TOKEN is not sent');
  // The token may also arrive only with a later step.
  const shell = await dispatching(scene, { mirror: other.url }, { env: machine });
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
  expect((await shell('kubectl apply', { env })).stdout).toBe('v1.30.14 apply\n');
  expect(tokensAt(other)).toEqual([undefined]);

  expectSuccess(await scene.action({ mirror: `${own.url}/release`, 'cluster-version': '1.33' }, { env }), {});
  expect(tokensAt(own)).toEqual([`Bearer ${TOKEN}`]);
});

test.skipIf(!CAN_ISOLATE)(
  "a pod's token goes to no server that the pod's CA does not trust",
  async ({ scene }) => {
    const shell = await dispatching(scene);
    const pair = await certificate('impostor', { issuer: otherCa, names: ['127.0.0.1'] });
    const impostor = await scene.cluster('v1.35.1', { pair });
    const pod = inPod(scene, impostor);
    for (const kubectl of [officialPath('v1.35.2'), 'kubectl']) {
      await shell(`${kubectl} get pods --insecure-skip-tls-verify --tls-server-name x`, pod);
      expect(impostor.requests).toEqual([]);
    }
  },
);

test.for(['install', 'sync', 'doctor'])(
  '%s --mirror-token Bearer TOKEN, with no quotes, shows no token',
  async (command, { scene }) => {
    const { code, stdout, stderr } = await scene.cli([command, '--mirror-token', 'Bearer', TOKEN]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('one pair of quotes')]);
    expect(stdout + stderr).not.toContain(TOKEN);
  },
);

test.for([['install'], ['sync', 'www'], ['list', '--remote']])(
  "after link --mirror, %s sends the variable's token to that mirror alone",
  async (args, { scene }) => {
    const [own, other] = [await scene.mirror(), await scene.mirror()];
    await scene.cli(['link', scene.at('bin'), '--mirror', own.url]);
    const env = { KUBECTL_SKEW_MIRROR_TOKEN: TOKEN, KUBERLR_KUBEMIRRORURL: undefined };
    for (const { url } of [other, own]) await scene.cli([...args, '--mirror', url], { env });
    const sent = ({ requests }) => [...new Set(requests.map(({ headers }) => headers.authorization))];
    expect([sent(other), sent(own)]).toEqual([[undefined], [`Bearer ${TOKEN}`]]);
  },
);
