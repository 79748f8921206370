import { readFileSync, statSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { officialPath } from '../../support/binaries.js';
import { kubeconfigOf, TOKEN } from '../../support/cluster.js';
import { base64, ca } from '../../support/pki.js';
import { execUser } from '../../support/plugin.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

test.for([
  ['YAML', (text) => text],
  ['indented YAML', (text) => `---\n${text}`.replace(/^/gm, '    ')],
  ['YAML with a BOM and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['JSON', (_, config) => JSON.stringify(config, null, 2)],
  ['base64', base64],
  ['wrapped base64', (text) => `${base64(text).replace(/.{76}/g, '$&\r\n')}\n`],
  ['base64 of UTF-16', (text) => base64(Buffer.from(`\uFEFF${text}`, 'utf16le'))],
  ['a path with ~', (text, _, scene) => scene.write('home/my config', text) && '~/my config\n'],
  [
    'a list of paths',
    (_, { users, ...rest }, scene) => `${scene.write('work/a', { users })}:${scene.write('work/b', rest)}`,
  ],
  ['one context that is not current', (text) => text.replace(/current-context.*\n/, '')],
])('kubeconfig as %s', async ([, form], { scene }) => {
  const config = kubeconfigOf({ prod: await scene.cluster() });
  const result = await scene.action(
    { kubeconfig: form(stringify(config), config, scene) },
    { env: { KUBECONFIG: scene.write('work/other', '{ [') } },
  );
  expectSuccess(result, { 'cluster-version': 'v1.33.5', supported: 'true' });
  expect(result.masks).toEqual([TOKEN]);
});

test('several contexts and no current one need context', async ({ scene }) => {
  const cluster = await scene.cluster();
  const kubeconfig = stringify({ ...kubeconfigOf({ a: cluster, b: cluster }), 'current-context': '' });
  expectFailure(
    await scene.action({ kubeconfig }),
    /no current-context. Set context. Known contexts: "a", "b"/,
  );
});

test.for([
  ['a file', (bytes, scene) => scene.write('work/config', bytes)],
  ['base64', (bytes) => bytes.toString('base64')],
])('a kubeconfig in UTF-16 with no BOM, as %s, is to be saved as UTF-8', async ([, form], { scene }) => {
  const bytes = Buffer.from(stringify(kubeconfigOf({ prod: await scene.cluster() })), 'utf16le');
  for (const each of [bytes, Buffer.from(bytes).swap16()]) {
    expectFailure(
      await scene.action({ kubeconfig: form(each, scene) }),
      /UTF-16 with no BOM. Save it as UTF-8/,
    );
  }
});

test('cluster-version wins, and no cluster is probed', async ({ scene }) => {
  const cluster = await scene.cluster();
  const result = await scene.action({
    kubeconfig: scene.kubeconfig({ prod: cluster }),
    'cluster-version': 'V1.30.2+k3s1',
  });
  expectSuccess(result, { 'cluster-version': 'v1.30.2' });
  expect(cluster.requests).toEqual([]);
});

describe('export-kubeconfig', () => {
  test('gives later steps a private copy with the first chosen context', async ({ scene }) => {
    const [dev, prod] = await Promise.all([scene.cluster('v1.33.1'), scene.cluster('v1.33.2')]);
    const cluster = { 'certificate-authority-data': undefined, 'certificate-authority': 'ca.pem' };
    scene.write('work/conf/ca.pem', ca.cert);
    const kubeconfig = scene.kubeconfig({ dev, prod: { ...prod, cluster } }, 'work/conf/config');
    const before = readFileSync(kubeconfig, 'utf8');

    const after = await scene.action({ kubeconfig, context: 'prod,dev', 'export-kubeconfig': true });
    expectSuccess(after, {});
    expect(after.exported.KUBECONFIG.startsWith(scene.at('temp'))).toBe(true);
    expect(statSync(after.exported.KUBECONFIG).mode & 0o777).toBe(0o600);

    const kubectl = async (...args) =>
      (await scene.run([officialPath('v1.33.9'), ...args], { after })).stdout;
    expect(await kubectl('version')).toContain('Server Version: v1.33.2');
    await kubectl('config', 'use-context', 'dev');
    expect(await kubectl('version')).toContain('Server Version: v1.33.1');
    expect(readFileSync(kubeconfig, 'utf8')).toBe(before);
  });

  test('writes block YAML as kubectl does, so that sed finds its lines', async ({ scene }) => {
    const [old, moved] = [await scene.cluster('v1.33.1'), await scene.cluster('v1.33.2')];
    const user = execUser('login', {
      args: ['--region', 'no', '1.30', 'a '.repeat(60).trim()],
      env: null,
      provideClusterInfo: false,
    });
    const config = kubeconfigOf({ prod: old, yes: { ...old, user }, 'arn:aws:eks:1/a': old });
    const kubeconfig = JSON.stringify(config);
    const after = await scene.action({ kubeconfig, 'export-kubeconfig': true });
    const kubectl = async (...args) =>
      (await scene.run([officialPath('v1.35.2'), ...args], { after })).stdout;
    // kubectl adds a default, and folds a long line.
    const theirs = (await kubectl('config', 'view', '--raw'))
      .replace(/ +interactiveMode.*\n/, '')
      .replace(/a\n +a/g, 'a a');
    expect(readFileSync(after.exported.KUBECONFIG, 'utf8')).toBe(theirs);

    await scene.run(['/bin/sed', '-i', `s|server: .*|server: ${moved.url}|`, after.exported.KUBECONFIG]);
    expect(await kubectl('version')).toContain('Server Version: v1.33.2');
  });

  test('is off by default: no secret reaches the disk', async ({ scene }) => {
    const result = await scene.action({
      kubeconfig: stringify(kubeconfigOf({ prod: await scene.cluster() })),
    });
    expectSuccess(result, {});
    const holdsToken = (name) => readFileSync(scene.at('temp', name), 'utf8').includes(TOKEN);
    expect([...Object.keys(result.exported), ...scene.files('temp').filter(holdsToken)]).toEqual([]);
  });

  test('warns when there is nothing to export', async ({ scene }) => {
    expectSuccess(await scene.action({ 'export-kubeconfig': true }), {}, /no cluster to export/);
  });
});
