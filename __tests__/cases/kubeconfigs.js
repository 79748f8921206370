// Kubeconfigs, each with whether it reaches its server. `differs` gives the reason where we and kubectl part on purpose.
//
// A row describes one context: `server` (options for the API server), `url` (changes its address), `cluster` and
// `user` (fields), `firstAnswer` (a passing fault), `needs` (of the machine), `hosts` (its /etc/hosts),
// `text` (changes the saved file), `prepare` (writes other files, and may give variables).
import { createPrivateKey } from 'node:crypto';
import { stringify } from 'yaml';
import { AUTH, kubeconfigOf, TOKEN } from '../support/cluster.js';
import { privateNames } from '../support/isolation.js';
import { answer } from '../support/listen.js';
import { base64, ca, certificate, clientPair, otherCa, serverPair } from '../support/pki.js';
import { EXEC_GROUP, execUser, writePlugin } from '../support/plugin.js';
import { startProxy } from '../support/proxy.js';
import { microsocks, tinyproxy } from '../support/services.js';

const intermediate = await certificate('intermediate', { issuer: ca, isCa: true });
const belowIntermediate = await certificate('server', { issuer: intermediate, names: ['127.0.0.1'] });
const onlyByName = await certificate('server', { issuer: ca, names: ['kubernetes.default'] });
const expired = await certificate('server', { issuer: ca, names: ['127.0.0.1'], expired: true });
const onlyCommonName = await certificate('localhost', { issuer: ca });
const stranger = await certificate('stranger', { issuer: otherCa });
const rsaClient = await certificate('admin', { issuer: ca, rsa: true });
const serverFor = (purpose) => certificate('server', { issuer: ca, names: ['127.0.0.1'], purpose });

const CA_DATA = 'certificate-authority-data';
const NO_CA = { [CA_DATA]: undefined };
const CERT_USER = {
  'client-certificate-data': base64(clientPair.cert),
  'client-key-data': base64(clientPair.key),
};
const BY_CERT = { auth: AUTH.certificate };
const OPEN = { auth: AUTH.anyone };
const BY_PASSWORD = { auth: ({ headers }) => headers.authorization === `Basic ${base64('admin:p@ss:word')}` };
const JWT = ['{"alg":"none"}', '{"exp":99999999999}', 'x']
  .map((part) => Buffer.from(part).toString('base64url'))
  .join('.');

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const named = (url) => url.replace('127.0.0.1', 'api.cluster.test');
const plugin =
  (path, options) =>
  ({ scene }) =>
    void writePlugin(scene, path, options);
const files =
  (contents) =>
  ({ scene }) =>
    void Object.entries(contents).map(([path, content]) => scene.write(path, content));
const elsewhere = (config) => ({ ...config, users: [{ name: 'c', user: { token: 'a-wrong-token' } }] });

/** Sets proxy-url to a proxy that `start` starts, and wants it used. */
const through =
  (start, scheme, login = '') =>
  async ({ scene, config, server, expectAfter }) => {
    const proxy = await start(scene);
    config.clusters[0].cluster['proxy-url'] = `${scheme}://${login}127.0.0.1:${proxy.port}`;
    expectAfter(() => (proxy.targets?.join() ?? proxy.log()).includes(`:${server.port}`));
  };
const ownProxy = (options) => (scene) => scene.own(startProxy(options));

/** Sets variables that name a proxy, and wants it used or not. */
const withProxy =
  (variables, used, start = ownProxy()) =>
  async ({ scene, server, expectAfter }) => {
    const proxy = await start(scene);
    expectAfter(() => (proxy.targets?.join() ?? proxy.log()).includes(`:${server.port}`) === used);
    return variables(`127.0.0.1:${proxy.port}`);
  };

/** Takes the names from some kinds of entry, and has `rest` in place of the contexts. */
const nameless =
  (kinds, rest) =>
  (_, { clusters, users }) =>
    stringify({
      clusters: kinds.includes('cluster') ? clusters.map(({ cluster }) => ({ cluster })) : clusters,
      users: kinds.includes('user') ? users.map(({ user }) => ({ user })) : users,
      ...rest,
    });

const NAMELESS = [
  ['a nameless cluster and user, and no contexts', true, { text: nameless('cluster user') }],
  ['a nameless cluster and a named user', false, { text: nameless('cluster') }],
  ['a named cluster and a nameless user', false, { text: nameless('user') }],
  [
    'a nameless cluster and user, beside a context that is not current',
    true,
    { text: nameless('cluster user', { contexts: [{ name: 'other', context: { cluster: 'gone' } }] }) },
  ],
  [
    'a nameless cluster and user, in a context that names neither',
    true,
    { text: nameless('cluster user', { 'current-context': 'c', contexts: [{ name: 'c', context: {} }] }) },
  ],
  [
    'a nameless cluster and user, and a current context that is missing',
    false,
    { text: nameless('cluster user', { 'current-context': 'gone' }) },
  ],
  [
    'a nameless context',
    true,
    { text: nameless('', { contexts: [{ context: { cluster: 'c', user: 'c' } }] }) },
  ],
  ['nameless entries with "" for every name', true, { text: (text) => text.replace(/: c$/gm, ': ""') }],
];

/** What other tools and pages leave around a kubeconfig. */
export const WRAPPINGS = {
  "Terraform's heredoc": (text) => `<<EOT\n${text}\nEOT\n`,
  'a Markdown fence': (text) => `\`\`\`yaml\n${text}\`\`\`\n`,
  'quotes with \\n': (text) => `${JSON.stringify(text)}\n`,
  'no-break spaces': (text) => text.replace(/^ +/gm, (indent) => '\u00A0'.repeat(indent.length)),
};

const WRAPPED = Object.entries(WRAPPINGS).map(([name, text]) => [
  `wrapped: ${name}`,
  true,
  { text, differs: 'a file as people paste it is read' },
]);

const LOADING = [
  ['a token and CA data', true],
  ['JSON with tabs', true, { text: (_, config) => JSON.stringify(config, null, '\t') }],
  ['a BOM', true, { text: (text) => `\uFEFF${text}` }],
  ['CRLF', true, { text: (text) => text.replaceAll('\n', '\r\n') }],
  ['UTF-16 LE', true, { text: utf16 }],
  ['UTF-16 BE', true, { text: (text) => utf16(text).swap16() }],
  ['no apiVersion or kind', true, { text: (text) => text.replace(/^(apiVersion|kind).*\n/gm, '') }],
  ['a wrong kind', false, { text: (text) => text.replace('kind: Config', 'kind: Secret') }],
  ['a broken second document', true, { text: (text) => `---\n${text}---\n{ [ broken\n` }],
  ['a repeated key', true, { text: (text) => text.replace('token:', 'token: a-wrong-token\n      token:') }],
  [
    'a merge key',
    true,
    { text: (text) => `login: &login\n  token: ${TOKEN}\n${text.replace(/token: .*/, '<<: *login')}` },
  ],
  ['a comment with no space before it', true, { text: (text) => text.replace(TOKEN, `"${TOKEN}"# ours`) }],
  ['a key in the wrong case', false, { user: { Token: TOKEN } }],
  ['a name that looks like a date', true, { text: (text) => text.replace(/: c$/gm, ': 2024-01-01') }],
  ['a name that is a number', false, { text: (text) => text.replace(/: c$/gm, ': 123') }],
  [
    'the same user twice',
    false,
    { text: (_, config) => stringify({ ...config, users: [...config.users, { name: 'c', user: {} }] }) },
  ],
  [
    'a broken entry that is not used',
    true,
    {
      prepare: ({ config }) =>
        void config.users.push({ name: 'old', user: { 'client-certificate': 'gone.pem' } }),
    },
  ],
  [
    'a context with an unknown cluster',
    false,
    {
      prepare: ({ config }) => void Object.assign(config.contexts[0].context, { cluster: 'gone' }),
    },
  ],
  [
    'a list with missing, empty and null files',
    true,
    {
      prepare: ({ scene, path }) => ({
        KUBECONFIG: [
          'gone',
          '',
          scene.write('work/empty', ''),
          scene.write('work/nulls', 'clusters: null\nusers:\n'),
          path,
        ].join(':'),
      }),
    },
  ],
  [
    'a list whose first file has the right user',
    true,
    {
      prepare: ({ scene, config, path }) => ({
        KUBECONFIG: `${path}:${scene.write('work/other', elsewhere(config))}`,
      }),
    },
  ],
  [
    'a list whose first file has the wrong user',
    false,
    {
      prepare: ({ scene, config, path }) => ({
        KUBECONFIG: `${scene.write('work/other', elsewhere(config))}:${path}`,
      }),
    },
  ],
  [
    'a list with a broken file',
    false,
    { prepare: ({ scene, path }) => ({ KUBECONFIG: `${path}:${scene.write('work/other', '{ [')}` }) },
  ],
  [
    'paths relative to two files',
    true,
    {
      cluster: { ...NO_CA, 'certificate-authority': 'ca.pem' },
      prepare: ({ scene, path }) => {
        scene.write('home/.kube/ca.pem', ca.cert);
        scene.write('users/secret/token', `${TOKEN}\n`);
        return {
          KUBECONFIG: `${scene.write('users/config', { users: [{ name: 'c', user: { tokenFile: 'secret/token' } }] })}:${path}`,
        };
      },
    },
  ],
  ['UTF-16 with no BOM', false, { text: (text) => Buffer.from(text, 'utf16le') }],
  [
    'junk base64 in an unused user',
    true,
    {
      prepare: ({ config }) =>
        void config.users.push({ name: 'old', user: { 'client-key-data': 'no base64!' } }),
      differs: 'only the chosen entries are checked',
    },
  ],
];

const TRANSPORT = [
  ['CA data in lines', true, { cluster: { [CA_DATA]: base64(ca.cert).replace(/.{64}/g, '$&\n') } }],
  ['a CA bundle', true, { cluster: { [CA_DATA]: base64(`# ours\n${otherCa.cert}${ca.cert}`) } }],
  [
    'a CA bundle with a damaged certificate first',
    true,
    { cluster: { [CA_DATA]: base64(ca.cert.replace(/\n.*\n/, '\nAAAA\n') + ca.cert) } },
  ],
  [
    'a prefix with @ and a doubled slash',
    true,
    { server: { prefix: '/k8s/admin@prod' }, url: (url) => `${url}//k8s/admin@prod` },
  ],
  [
    'large headers',
    true,
    { server: { intercept: (_, response) => void response.setHeader('set-cookie', 'a'.repeat(40_000)) } },
  ],
  [
    '503 with a Retry-After that is no integer',
    false,
    { firstAnswer: (response) => answer(response, 503, '', { 'retry-after': '1.5' }) },
  ],
  ['another CA', false, { cluster: { [CA_DATA]: base64(otherCa.cert) } }],
  [
    'another CA, though the system trusts the server',
    false,
    {
      cluster: { [CA_DATA]: base64(otherCa.cert) },
      prepare: ({ scene }) => ({ SSL_CERT_FILE: scene.write('ca.pem', ca.cert) }),
    },
  ],
  [
    'CA data and a CA file',
    false,
    { cluster: { 'certificate-authority': 'ca.pem' }, prepare: files({ 'home/.kube/ca.pem': ca.cert }) },
  ],
  ['a missing CA file', false, { cluster: { ...NO_CA, 'certificate-authority': 'gone.pem' } }],
  [
    'an intermediate as the CA',
    true,
    { server: { pair: belowIntermediate }, cluster: { [CA_DATA]: base64(intermediate.cert) } },
  ],
  ['the leaf as the CA', true, { cluster: { [CA_DATA]: base64(serverPair.cert) } }],
  ['no CA', false, { cluster: NO_CA }],
  [
    'no CA, and NODE_TLS_REJECT_UNAUTHORIZED=0',
    false,
    { cluster: NO_CA, prepare: () => ({ NODE_TLS_REJECT_UNAUTHORIZED: '0' }) },
  ],
  [
    'SSL_CERT_FILE',
    true,
    { cluster: NO_CA, prepare: ({ scene }) => ({ SSL_CERT_FILE: scene.write('ca.pem', ca.cert) }) },
  ],
  [
    'NODE_EXTRA_CA_CERTS',
    true,
    {
      cluster: NO_CA,
      prepare: ({ scene }) => ({ NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) }),
      differs: "Node's variable is honoured too",
    },
  ],
  ['a certificate for another name', false, { server: { pair: onlyByName } }],
  [
    'tls-server-name',
    true,
    { server: { pair: onlyByName }, cluster: { 'tls-server-name': 'kubernetes.default' } },
  ],
  ['an address as tls-server-name', true, { cluster: { 'tls-server-name': '::1' } }],
  ...(await Promise.all(
    [
      ['nsCertType=client', "OpenSSL's check of the purpose is not weakened"],
      ['keyUsage=nonRepudiation', "OpenSSL's check of the purpose is not weakened"],
      ['extendedKeyUsage=clientAuth'],
    ].map(async ([purpose, differs]) => [
      `a certificate for the purpose ${purpose}`,
      false,
      { server: { pair: await serverFor(purpose) }, differs },
    ]),
  )),
  ['an expired certificate', false, { server: { pair: expired } }],
  [
    'a certificate with only a Common Name',
    false,
    { server: { pair: onlyCommonName }, cluster: { 'tls-server-name': 'localhost' } },
  ],
  ...[
    ['yes', true],
    ['no', false],
    ['"true"', false],
  ].map(([value, reached]) => [
    `insecure-skip-tls-verify: ${value}`,
    reached,
    {
      cluster: { ...NO_CA, 'insecure-skip-tls-verify': 'VALUE' },
      text: (text) => text.replace('VALUE', value),
    },
  ]),
  ['insecure-skip-tls-verify with a CA', false, { cluster: { 'insecure-skip-tls-verify': true } }],
  ['IPv6', true, { server: { host: '::1' }, needs: 'ipv6' }],
  ['an upper-case scheme and a final slash', true, { url: (url) => `${url.replace('https', 'HTTPS')}/` }],
  [
    'no scheme, for a plain server',
    true,
    { server: { ...OPEN, plain: true }, url: (url) => url.replace('http://', '') },
  ],
  ['a token over plain http', false, { server: { plain: true } }],
  [
    '429 with Retry-After',
    true,
    { firstAnswer: (response) => answer(response, 429, '', { 'retry-after': '1' }) },
  ],
  ['503 with no Retry-After', false, { firstAnswer: (response) => answer(response, 503) }],
  ['a reset', true, { firstAnswer: (response) => response.socket.destroy() }],
  [
    'a relative redirect',
    true,
    {
      server: {
        prefix: '/k8s',
        intercept: ({ url }, response) =>
          url.startsWith('/version') && answer(response, 307, '', { location: '/k8s/version' }),
      },
    },
  ],
  [
    'a redirect to another origin',
    false,
    {
      differs: 'credentials stay at their origin',
      prepare: async ({ scene, config, server }) => {
        const front = await scene.cluster('', {
          intercept: (_, response) => answer(response, 302, '', { location: `${server.url}/version` }),
        });
        config.clusters[0].cluster.server = front.url;
      },
    },
  ],
];

const PROXIES = [
  ['an http proxy', true, { prepare: through(ownProxy(), 'http') }],
  ['an https proxy', true, { prepare: through(ownProxy({ secure: true }), 'https') }],
  [
    'a proxy, to a plain server',
    true,
    { server: { ...OPEN, plain: true }, prepare: through(ownProxy(), 'http') },
  ],
  [
    'encoded proxy credentials',
    true,
    { prepare: through(ownProxy({ login: 'me@corp:p:/%ss' }), 'http', 'me%40corp:p%3A%2F%25ss@') },
  ],
  [
    'wrong proxy credentials',
    false,
    { prepare: through(ownProxy({ login: 'me:right' }), 'http', 'me:wrong@') },
  ],
  ['socks5h', false, { prepare: through(ownProxy(), 'socks5h') }],
  ['tinyproxy', true, { needs: 'tinyproxy', prepare: through(tinyproxy, 'http') }],
  [
    'tinyproxy, to a plain server',
    true,
    { needs: 'tinyproxy', server: { ...OPEN, plain: true }, prepare: through(tinyproxy, 'http') },
  ],
  [
    'tinyproxy with a login',
    true,
    {
      needs: 'tinyproxy',
      prepare: through((scene) => tinyproxy(scene, { login: 'me:pass.word' }), 'http', 'me:pass%2Eword@'),
    },
  ],
  [
    'tinyproxy with no login',
    false,
    { needs: 'tinyproxy', prepare: through((scene) => tinyproxy(scene, { login: 'me:pass.word' }), 'http') },
  ],
  ['microsocks', true, { needs: 'microsocks', prepare: through(microsocks, 'socks5') }],
  [
    'microsocks with a login',
    true,
    {
      needs: 'microsocks',
      prepare: through(
        (scene) => microsocks(scene, { user: 'me', password: 'p@ss/word' }),
        'socks5',
        'me:p%40ss%2Fword@',
      ),
    },
  ],
  [
    'microsocks with a wrong login',
    false,
    {
      needs: 'microsocks',
      prepare: through(
        (scene) => microsocks(scene, { user: 'me', password: 'right' }),
        'socks5',
        'me:wrong@',
      ),
    },
  ],
  ['HTTPS_PROXY, for loopback', true, { prepare: withProxy((at) => ({ HTTPS_PROXY: at }), false) }],
  ...[
    ['HTTPS_PROXY with no scheme', (at) => ({ HTTPS_PROXY: at }), true],
    ['https_proxy', (at) => ({ https_proxy: `http://${at}` }), true],
    ['HTTP_PROXY and ALL_PROXY', (at) => ({ HTTP_PROXY: at, ALL_PROXY: at }), false],
    ['NO_PROXY with *.domain', (at) => ({ HTTPS_PROXY: at, NO_PROXY: '10.0.0.0/8, *.cluster.test' }), false],
    [
      'NO_PROXY with a like name',
      (at) => ({ HTTPS_PROXY: at, NO_PROXY: 'luster.test,.api.cluster.test' }),
      true,
    ],
    ['NO_PROXY with a CIDR, for a name', (at) => ({ HTTPS_PROXY: at, NO_PROXY: '127.0.0.0/8' }), true],
  ].map(([name, variables, used]) => [
    name,
    true,
    { needs: 'names', url: named, prepare: withProxy(variables, used) },
  ]),
  ...[
    ['api.bücher.test', 'bücher.test', false],
    ['api.xn--bcher-kva.test', '.BÜCHER.test', false],
    ['api.bücher.test', '*.xn--bcher-kva.test', false],
    ['api.bücher.test', 'bucher.test', true],
  ].map(([host, NO_PROXY, used]) => [
    `non-ASCII: NO_PROXY=${NO_PROXY} for ${host}`,
    true,
    {
      needs: 'names',
      hosts: '127.0.0.1 api.xn--bcher-kva.test\n',
      url: (url) => url.replace('127.0.0.1', host),
      cluster: { 'tls-server-name': 'localhost' },
      prepare: withProxy((at) => ({ HTTPS_PROXY: at, NO_PROXY }), used),
    },
  ]),
  [
    'HTTPS_PROXY through tinyproxy',
    true,
    {
      needs: 'names tinyproxy',
      url: named,
      prepare: withProxy(
        (at) => ({ HTTPS_PROXY: at }),
        true,
        (scene) => tinyproxy(scene, { wrap: privateNames(scene) }),
      ),
    },
  ],
  [
    'HTTPS_PROXY through microsocks',
    true,
    {
      needs: 'names microsocks',
      url: named,
      prepare: withProxy(
        (at) => ({ HTTPS_PROXY: `socks5://${at}` }),
        true,
        (scene) => microsocks(scene, { wrap: privateNames(scene) }),
      ),
    },
  ],
];

const CREDENTIALS = [
  ['a wrong token', false, { user: { token: 'a-wrong-token' } }],
  ['a token with a line break', false, { user: { token: `${TOKEN}\n` } }],
  [
    'a tokenFile beside a stale token',
    true,
    {
      user: { token: 'a-wrong-token', tokenFile: 'token' },
      prepare: files({ 'home/.kube/token': ` ${TOKEN}\r\n` }),
    },
  ],
  ['a missing tokenFile beside a token', true, { user: { token: TOKEN, tokenFile: 'gone' } }],
  ['a missing tokenFile', false, { user: { tokenFile: 'gone' } }],
  [
    'client certificate files',
    true,
    {
      server: BY_CERT,
      user: { 'client-certificate': 'me.crt', 'client-key': 'me.key' },
      prepare: files({ 'home/.kube/me.crt': clientPair.cert, 'home/.kube/me.key': clientPair.key }),
    },
  ],
  [
    'a certificate with no key',
    false,
    { server: BY_CERT, user: { 'client-certificate-data': base64(clientPair.cert) } },
  ],
  [
    'a certificate with the wrong key',
    false,
    { server: BY_CERT, user: { ...CERT_USER, 'client-key-data': base64(stranger.key) } },
  ],
  [
    "a stranger's certificate",
    false,
    {
      server: BY_CERT,
      user: { 'client-certificate-data': base64(stranger.cert), 'client-key-data': base64(stranger.key) },
    },
  ],
  [
    'a certificate and a token',
    true,
    {
      server: { auth: (request) => AUTH.token(request) && AUTH.certificate(request) },
      user: { ...CERT_USER, token: TOKEN },
    },
  ],
  ['basic auth', true, { server: BY_PASSWORD, user: { username: 'admin', password: 'p@ss:word' } }],
  [
    'a login in the URL',
    true,
    { server: BY_PASSWORD, url: (url) => url.replace('//', '//admin:p%40ss%3Aword@') },
  ],
  ['a token and a password', false, { user: { token: TOKEN, username: 'admin', password: 'p@ss:word' } }],
  [
    'impersonation',
    true,
    {
      server: {
        auth: ({ headers }) =>
          headers['impersonate-user'] === 'ci' && headers['impersonate-group'] === 'a, b',
      },
      user: { token: TOKEN, as: 'ci', 'as-groups': ['a', 'b'] },
    },
  ],
  [
    'an OIDC id-token',
    true,
    {
      server: { auth: ({ headers }) => headers.authorization === `Bearer ${JWT}` },
      prepare: ({ config, server }) => {
        config.users[0].user = {
          'auth-provider': {
            name: 'oidc',
            config: { 'idp-issuer-url': server.url, 'client-id': 'ci', 'id-token': JWT },
          },
        };
      },
    },
  ],
  [
    'no credentials, for an open server',
    true,
    { server: OPEN, user: {}, differs: 'we ask anonymously, where kubectl prompts' },
  ],
  [
    'a stale token, for an open server',
    true,
    {
      server: { auth: ({ headers }) => !headers.authorization },
      differs: 'a 401 is followed by an anonymous try',
    },
  ],
];

const pem = (label, der) =>
  `-----BEGIN ${label}-----\n${der.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
const keyAs = (label, type, { key }) => pem(label, createPrivateKey(key).export({ type, format: 'der' }));
const withKey = ({ cert }, key) => ({
  server: BY_CERT,
  user: { 'client-certificate-data': base64(cert), 'client-key-data': base64(key) },
});
const P256 = pem('EC PARAMETERS', Buffer.from('06082a8648ce3d030107', 'hex'));
const MISLABELLED = keyAs('PRIVATE KEY', 'pkcs1', rsaClient);

const KEYS = [
  ...[
    ['PRIVATE KEY', 'pkcs1', rsaClient],
    ['EC PRIVATE KEY', 'pkcs1', rsaClient],
    ['RSA PRIVATE KEY', 'pkcs8', rsaClient],
    ['PRIVATE KEY', 'sec1', clientPair],
    ['RSA PRIVATE KEY', 'sec1', clientPair],
    ['EC PRIVATE KEY', 'pkcs8', clientPair],
    ['ECDSA PRIVATE KEY', 'sec1', clientPair],
    ['ENCRYPTED PRIVATE KEY', 'pkcs8', clientPair],
  ].map(([label, type, pair]) => [`${type} as ${label}`, true, withKey(pair, keyAs(label, type, pair))]),
  ['after EC PARAMETERS', true, withKey(clientPair, P256 + keyAs('EC PRIVATE KEY', 'sec1', clientPair))],
  ['wrong, after EC PARAMETERS', true, withKey(clientPair, P256 + keyAs('PRIVATE KEY', 'sec1', clientPair))],
  ['wrong, after the certificate', true, withKey(rsaClient, rsaClient.cert + MISLABELLED)],
  ['wrong, with CRLF', true, withKey(rsaClient, MISLABELLED.replaceAll('\n', '\r\n'))],
  ['not that of a private key', false, withKey(rsaClient, keyAs('KEY', 'pkcs1', rsaClient))],
  ["wrong, on a stranger's key", false, withKey(clientPair, keyAs('PRIVATE KEY', 'sec1', stranger))],
  [
    'wrong, in a file',
    true,
    {
      server: BY_CERT,
      user: { 'client-certificate': 'me.crt', 'client-key': 'me.key' },
      prepare: files({ 'home/.kube/me.crt': rsaClient.cert, 'home/.kube/me.key': MISLABELLED }),
    },
  ],
  [
    'wrong, from a plugin',
    true,
    {
      server: BY_CERT,
      user: execUser('login'),
      prepare: plugin('bin/login', {
        status: { clientCertificateData: rsaClient.cert, clientKeyData: MISLABELLED },
      }),
    },
  ],
].map(([name, ...rest]) => [`a key's label: ${name}`, ...rest]);

const PLUGINS = [
  [
    'a v1 plugin',
    true,
    {
      user: execUser('login', { apiVersion: `${EXEC_GROUP}/v1`, interactiveMode: 'Never' }),
      prepare: plugin('bin/login'),
    },
  ],
  [
    'a v1 plugin with no interactiveMode',
    false,
    { user: execUser('login', { apiVersion: `${EXEC_GROUP}/v1` }), prepare: plugin('bin/login') },
  ],
  [
    'a plugin that needs a terminal',
    false,
    { user: execUser('login', { interactiveMode: 'Always' }), prepare: plugin('bin/login') },
  ],
  [
    'a plugin beside the kubeconfig',
    true,
    { user: execUser('./tools/login'), prepare: plugin('home/.kube/tools/login') },
  ],
  [
    'a plugin on the PATH of its own env only',
    false,
    { user: execUser('login', { env: [{ name: 'PATH', value: '.' }] }), prepare: plugin('work/login') },
  ],
  ...[
    [302, { location: '/silent' }],
    [429, { 'retry-after': '9' }],
  ].map(([status, fields]) => [
    `a plugin, where strangers get ${status}`,
    true,
    {
      user: execUser('login'),
      prepare: plugin('bin/login'),
      server: {
        intercept: ({ url, headers }, response) =>
          url === '/silent' || (!headers.authorization && answer(response, status, '', fields)),
      },
    },
  ]),
  [
    'a plugin that fails',
    false,
    { user: execUser('login'), prepare: plugin('bin/login', { check: 'false' }) },
  ],
  [
    'a plugin that prints YAML',
    true,
    {
      user: execUser('sh', {
        args: [
          '-c',
          `printf 'apiVersion: ${EXEC_GROUP}/v1beta1\\nkind: ExecCredential\\nstatus:\\n  token: ${TOKEN}\\n'`,
        ],
      }),
    },
  ],
  [
    'a plugin that prints another version',
    false,
    {
      user: execUser('sh', {
        args: ['-c', `echo '{"apiVersion":"${EXEC_GROUP}/v1","status":{"token":"${TOKEN}"}}'`],
      }),
    },
  ],
  ['a plugin beside a token', true, { user: { ...execUser('absent'), token: TOKEN } }],
  [
    'a v1alpha1 plugin',
    true,
    {
      version: 'v1.22.9',
      user: execUser('login', { apiVersion: `${EXEC_GROUP}/v1alpha1` }),
      prepare: plugin('bin/login'),
      differs: 'the kubectl that we choose for it still speaks v1alpha1',
    },
  ],
  [
    'a missing plugin, for an open server',
    true,
    { server: OPEN, user: execUser('absent'), differs: 'a plugin runs only when it is needed' },
  ],
];

/** A whole file in the shape that a provider's tool writes. */
const written = (name, cluster, user, extra) => (_, config) => {
  const { server, [CA_DATA]: data } = config.clusters[0].cluster;
  return `apiVersion: v1
clusters:
- cluster:
    certificate-authority-data: ${data}
    server: ${server}${cluster}
  name: ${name}
contexts:
- context:
    cluster: ${name}
    user: ${name}${extra ?? ''}
  name: ${name}
current-context: ${name}
kind: Config
preferences: {}
users:
- name: ${name}
  user:${user}
`;
};

const PROVIDERS = [
  [
    'aws eks update-kubeconfig',
    true,
    {
      prepare: plugin('bin/aws', {
        check:
          "args.join(' ') === '--region eu-west-1 eks get-token --cluster-name prod --output json' && env.AWS_PROFILE === 'ci'",
      }),
      text: written(
        'arn:aws:eks:eu-west-1:111122223333:cluster/prod',
        '',
        `
    exec:
      apiVersion: ${EXEC_GROUP}/v1beta1
      args: [--region, eu-west-1, eks, get-token, --cluster-name, prod, --output, json]
      command: aws
      env:
      - name: AWS_PROFILE
        value: ci`,
      ),
    },
  ],
  [
    'gcloud container clusters get-credentials',
    true,
    {
      prepare: plugin('bin/gke-gcloud-auth-plugin', {
        check: `info.spec.cluster.server.startsWith('https://127') && info.spec.cluster['${CA_DATA}'] === '${base64(ca.cert)}'`,
      }),
      text: written(
        'gke_shop_europe-west1_prod',
        '',
        `
    exec:
      apiVersion: ${EXEC_GROUP}/v1beta1
      args: null
      command: gke-gcloud-auth-plugin
      env: null
      installHint: Install gke-gcloud-auth-plugin for use with kubectl
      interactiveMode: IfAvailable
      provideClusterInfo: true`,
      ),
    },
  ],
  [
    'az aks get-credentials with kubelogin',
    true,
    {
      prepare: plugin('bin/kubelogin', { check: "args[2] === 'azurecli' && !info.spec.cluster" }),
      text: written(
        'prod-aks',
        '',
        `
    exec:
      apiVersion: ${EXEC_GROUP}/v1beta1
      args:
      - get-token
      - --login
      - azurecli
      - --server-id
      - 6dae42f8-4368-4678-94ff-3960e28e3630
      command: kubelogin
      env: null
      installHint: |2

        kubelogin is not installed.
      provideClusterInfo: false`,
      ),
    },
  ],
  [
    'k3s',
    true,
    {
      server: BY_CERT,
      text: written(
        'default',
        '',
        Object.entries(CERT_USER)
          .map(([key, value]) => `\n    ${key}: ${value}`)
          .join(''),
      ),
    },
  ],
  [
    'Rancher',
    true,
    {
      server: { prefix: '/k8s/clusters/c-m-4x7' },
      url: (url) => `${url}/k8s/clusters/c-m-4x7`,
      text: (...input) =>
        written(
          '"prod"',
          '',
          `\n    token: "${TOKEN}"`,
        )(...input).replace(/data: (.{40})(.*)/, 'data: "$1\\\n      $2"'),
    },
  ],
  [
    'tsh kube login',
    true,
    {
      server: { ...BY_CERT, pair: onlyByName },
      prepare: plugin('bin/tsh', {
        status: { clientCertificateData: clientPair.cert, clientKeyData: clientPair.key },
      }),
      text: written(
        'teleport.test-prod',
        '\n    tls-server-name: kubernetes.default',
        `
    exec:
      apiVersion: ${EXEC_GROUP}/v1beta1
      args: [kube, credentials, --kube-cluster=prod, --proxy=teleport.test:443]
      command: tsh
      env: null
      provideClusterInfo: false`,
        `
    extensions:
    - extension: prod
      name: teleport.kube.name`,
      ),
    },
  ],
];

export const KUBECONFIGS = [
  ...LOADING,
  ...NAMELESS,
  ...WRAPPED,
  ...TRANSPORT,
  ...PROXIES,
  ...CREDENTIALS,
  ...KEYS,
  ...PLUGINS,
  ...PROVIDERS,
].map(([name, reached, row]) => ({ name, reached, ...row }));

export function configOf({ url = (same) => same, cluster, user }, server) {
  return kubeconfigOf({ c: { url: url(server.url), cluster, user } });
}
