import { truncateSync } from 'node:fs';
import { expect } from 'vitest';
import { TOKEN } from '../../support/cluster.js';
import { base64 } from '../../support/pki.js';
import { expectFailure, test } from '../../support/test.js';

const BROKEN_YAML = `apiVersion: v1\nusers:\n- name: a\n  user:\n    token: ${TOKEN}: [\n   oops\n`;

test.for([
  ['a missing file', { kubeconfig: 'absent.yaml' }, /absent.yaml: there is no such file/],
  ['a missing file named for a commit', { kubeconfig: `./${'0a'.repeat(20)}` }, /no such file/],
  ['a cut kubeconfig', { kubeconfig: 'kind: Config\ncurrent-context: prod\n' }, /no contexts.*is complete/],
  ['a misspelt pre-release', { version: '1.33.0-rc1' }, /is not a version/],
  ['an upgrade to a pre-release', { 'upgrade-to': 'v1.35.0-rc.1' }, /is a pre-release/],
  ['a directory', { kubeconfig: '.' }, /it is a directory/],
  ['broken YAML', { kubeconfig: BROKEN_YAML }, /not valid YAML \(.* at line \d\)/],
  ['broken YAML as base64', { kubeconfig: base64(BROKEN_YAML) }, /not valid YAML/],
  ['base64 twice', { kubeconfig: base64(base64(BROKEN_YAML)) }, /encoded no more than once/],
  ['a manifest', { kubeconfig: 'apiVersion: apps/v1\nkind: Deployment\n' }, /is not a kubeconfig/],
  ['a huge kubeconfig', { kubeconfig: 'huge' }, /limit of 16 MiB/],
  ['an endless kubeconfig', { kubeconfig: '/dev/zero' }, /limit of 16 MiB/],
  ['in-cluster outside a pod', { kubeconfig: 'in-cluster' }, /this is not a pod/],
  ['an unknown context', { context: 'prod,qa' }, /no context "qa".*Known contexts: "prod", "dev"/],
  ['a pattern that matches nothing', { context: 'eu-*' }, /no context "eu-\*"/],
  ['an unquoted 1.30', { 'cluster-version': '1.3' }, /cluster-version "1.3" .*unquoted 1.30/],
  ['an unquoted 1.40', { version: '1.4' }, /version "1.4" .*unquoted 1.40/],
  [
    "OpenShift's version",
    { 'cluster-version': '1.33 4.15' },
    /"4.15" is not a Kubernetes version.*OpenShift/,
  ],
  ['an unreadable constraint', { version: 'newest' }, /version "newest" .*Examples: .*>=1.30 <1.33/],
  [
    'a pin outside the window',
    { 'cluster-version': '1.33', version: 'v1.29.15' },
    /"v1.29.15" does not fit.*1.32, 1.33 or 1.34/,
  ],
  [
    'a range outside the window',
    { 'cluster-version': '1.33', version: '~> 1.30.2' },
    /"~> 1.30.2" does not fit.*1.32, 1.33 or 1.34/,
  ],
  ['a missing version file', { 'version-file': '.tool-versions' }, /version-file .*no such file/],
  ['a bad switch', { 'check-latest': 'yes' }, /check-latest "yes" .*true or false/],
  ['a bad keyword', { patch: 'newest' }, /patch "newest" .*latest, cluster or zero/],
  ['a bad skew', { 'max-skew': '2' }, /max-skew "2" .*0 or 1/],
  ['a bad timeout', { timeout: '10s' }, /timeout "10s" .*number of seconds/],
  ['a bad architecture', { architecture: '../x' }, /architecture "..\/x" .*amd64/],
  ['a bad checksum', { checksum: 'abc' }, /checksum "abc" .*SHA-256/],
  [
    'a bad mirror',
    { mirror: `ftp://u:${TOKEN}@127.0.0.1/` },
    /mirror "ftp:\/\/\*\*\*@127.0.0.1\/" .*http\(s\) URL/,
  ],
  ['a mirror with no scheme', { mirror: 'mirror.test/k8s' }, /is not a directory.*https:\/\//],
  [
    'a token of two lines',
    { 'mirror-token': `${TOKEN}\nX-Other: 1` },
    /mirror-token "\*\*\*" has a line break/,
  ],
  ['an upgrade with no mirror', { 'upgrade-to': '1.35', 'allow-download': false }, /Remove one of the two/],
])('%s is refused before any request', async ([, inputs, pattern], { scene }) => {
  const [cluster, mirror] = await Promise.all([scene.cluster(), scene.mirror()]);
  scene.kubeconfig({ prod: cluster, dev: cluster }, 'home/.kube/config');
  truncateSync(scene.write('work/huge', ''), 17 * 1024 * 1024);
  const result = await scene.action(inputs);
  expectFailure(result, pattern);
  expect(result.log).not.toContain(TOKEN);
  expect([...cluster.requests, ...mirror.requests, ...scene.files('cache')]).toEqual([]);
});
