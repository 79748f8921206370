import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { WRAPPINGS } from '../../cases/kubeconfigs.js';
import { officialPath } from '../../support/binaries.js';
import { kubeconfigOf, TOKEN } from '../../support/cluster.js';
import { base64, ca, clientPair } from '../../support/pki.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const FOUND = { 'cluster-version': 'v1.33.5', supported: 'true' };
const yamlOf = (entries) => stringify(kubeconfigOf(entries), { lineWidth: 0 });

async function official(scene, args, options) {
  const env = { KUBERNETES_MASTER: (await scene.cluster('', { plain: true })).url };
  return (await scene.run([officialPath('v1.35.2'), ...args], { ...options, env })).stdout;
}

describe('kubectl config view without --raw', () => {
  const CA_FILE = { 'certificate-authority-data': undefined, 'certificate-authority': 'ca.pem' };
  const CERT = { 'client-certificate-data': base64(clientPair.cert), 'client-key': 'me.key' };
  const KEY = { 'client-certificate': 'me.crt', 'client-key-data': base64(clientPair.key) };
  const before126 = (text) => text.replace('DATA+OMITTED', 'REDACTED');

  test.for([
    ['everything', {}],
    ['the CA', { user: { tokenFile: 'token' } }],
    ['the token', { cluster: CA_FILE }],
    ['the password', { cluster: CA_FILE, user: { username: 'admin', password: 'p@ssword' } }],
    ['the certificate', { cluster: CA_FILE, user: CERT }],
    ['the key', { cluster: CA_FILE, user: KEY }],
    ['the certificate, as before 1.26', { cluster: CA_FILE, user: CERT }, before126],
    ['the key, as before 1.26', { cluster: CA_FILE, user: KEY }, before126],
  ])('hid %s', async ([, entry, change], { scene }) => {
    const files = { 'ca.pem': ca.cert, 'me.crt': clientPair.cert, 'me.key': clientPair.key, token: TOKEN };
    for (const [name, content] of Object.entries(files)) scene.write(`work/${name}`, content);
    const whole = scene.kubeconfig({ prod: { ...(await scene.cluster()), ...entry } });
    const view = await official(scene, ['config', 'view', '--kubeconfig', whole]);
    const kubeconfig = change?.(view) ?? view;
    expect(kubeconfig).toMatch(/REDACTED|DATA\+OMITTED/);
    expectFailure(await scene.action({ kubeconfig, fallback: 'fail' }), /--raw/);
  });

  test('does not matter in an entry that is not used', async ({ scene }) => {
    const prod = await scene.cluster();
    const old = {
      ...prod,
      cluster: { 'certificate-authority-data': 'DATA+OMITTED' },
      user: { token: 'REDACTED' },
    };
    expectSuccess(await scene.action({ kubeconfig: scene.kubeconfig({ prod, old }) }), FOUND);
  });
});

describe('a kubeconfig in', () => {
  const [heredoc, fence, quotes, noBreak] = Object.values(WRAPPINGS);
  const crlf = (text) => text.replaceAll('\n', '\r\n');

  test.for([
    ...Object.entries(WRAPPINGS),
    ['a heredoc with its name', (text) => `kubeconfig = ${heredoc(text)}`],
    ['an indented heredoc', (text) => `<<-EOF\n${text.replace(/^/gm, '    ')}EOF`],
    ["a shell's heredoc", (text) => `cat <<'EOF' > config\n${text}EOF\n`],
    ['a heredoc that lost its first line', (text) => `${text}EOT\n`],
    ['quotes after its name', (text) => `kubeconfig = ${quotes(text)}`],
    ['quotes with real line breaks', (text) => `"${text}"`],
    ['en spaces', (text) => noBreak(text).replaceAll('\u00A0', '\u2002')],
    ['a heredoc with CRLF', (text) => crlf(heredoc(text))],
    ['a bare fence, among blank lines', (text) => `\n${fence(text).replace('yaml', '')}\n`],
    ['a fence of tildes', (text) => fence(text).replaceAll('```', '~~~')],
    ['a fence, as JSON', (_, config) => `\`\`\`json\n${JSON.stringify(config, null, 2)}\n\`\`\``],
    ['a fence, with no-break spaces', (text) => fence(noBreak(text))],
    ['quotes with \\r\\n', (text) => quotes(crlf(text))],
    ['quotes, as JSON', (_, config) => quotes(JSON.stringify(config, null, 2))],
    ['single quotes with \\n', (text) => `'${text.replaceAll('\n', '\\n')}'`],
    ['spaces of which every other is no-break', (text) => text.replaceAll('  ', '\u00A0 ')],
    ['no-break spaces, as JSON', (_, config) => noBreak(JSON.stringify(config, null, 2))],
  ])('%s is read', async ([, wrap], { scene }) => {
    const entries = { prod: await scene.cluster() };
    const text = wrap(yamlOf(entries), kubeconfigOf(entries));
    for (const kubeconfig of [text, base64(text), scene.write('work/saved', text)]) {
      const after = await scene.action({ kubeconfig, 'export-kubeconfig': true });
      expectSuccess(after, FOUND);
      expect(after.masks).toContain(TOKEN);
      expect(await official(scene, ['version'], { after })).toContain('Server Version: v1.33.5');
    }
  });

  test.for(Object.entries(WRAPPINGS))(
    '%s warns where kubectl is to read that file',
    async ([, wrap], { scene }) => {
      scene.write('home/.kube/config', wrap(yamlOf({ prod: await scene.cluster() })));
      expectSuccess(await scene.action(), FOUND, /kubectl cannot read .*config.*export-kubeconfig/);
      expectSuccess(await scene.action({ 'export-kubeconfig': true }), FOUND);
    },
  );

  test('no-break spaces keeps those that are in a value', async ({ scene }) => {
    const result = await scene.action({
      kubeconfig: noBreak(yamlOf({ 'eu\u00A0prod': await scene.cluster() })),
    });
    expectSuccess(result, FOUND);
    expect(JSON.parse(result.outputs.matrix).include[0].context).toBe('eu\u00A0prod');
  });

  test.for([
    ['two heredocs', (a, b) => `a = ${heredoc(a)}b = ${heredoc(b)}`, /heredoc|Terraform|EOT/i],
    ['two fences', (a, b) => `${fence(a)}\nor:\n\n${fence(b)}`, /fence|Markdown/i],
    ['quotes that were cut', (a) => quotes(a).slice(0, -60), /\\n/],
  ])('%s is refused, with that cause', async ([, wrap, cause], { scene }) => {
    const [a, b] = await Promise.all([scene.cluster(), scene.cluster()]);
    const text = wrap(yamlOf({ a }), yamlOf({ b }));
    for (const kubeconfig of [text, scene.write('work/saved', text)]) {
      const result = await scene.action({ kubeconfig });
      expectFailure(result, cause);
      expect(result.log).not.toMatch(new RegExp(`implicit key|${TOKEN}`, 'i'));
    }
    expect([...a.requests, ...b.requests]).toEqual([]);
  });
});
