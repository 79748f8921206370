import { stringify } from 'yaml';
import { kubeconfigOf } from '../../support/cluster.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const nest = (open, close, levels) => `${open.repeat(levels)}1${close.repeat(levels)}`;
const indented = (levels) =>
  Array.from({ length: levels }, (_, level) => `${' '.repeat(level)}x:\n`).join('');
/** An anchor takes a file off any fast path for plain YAML. */
const ANCHOR = 'anchor: &a 1\n';

test.for([
  ['three million short lines', () => `${ANCHOR}x:\n${'- a\n'.repeat(3e6)}`],
  ['as many that end in CR', () => `${ANCHOR}x:\r${'- a\r'.repeat(3e6)}`],
  ['just over 500,000 plain lines', () => `x:\n${'- a\n'.repeat(500_001)}`],
  ['one line of millions of items', () => `x: [${'a,'.repeat(5e6)}a]\n`],
  ['one line of millions of pairs', () => `x: {${'a: 1,'.repeat(2e6)}b: 1}\n`],
  ['millions of items on few lines', () => `x: [\n${` ${'a,'.repeat(1000)}\n`.repeat(5000)} a]\n`],
  ['110 levels of indentation', () => indented(110)],
  ['110 levels of lists', () => `x: ${nest('[', ']', 110)}\n`],
  ['a million levels of maps', () => `x: ${nest('{a: ', '}', 1e6)}\n`],
  ['a million levels of dashes', () => `x:\n${nest('- ', '', 1e6)}\n`],
  ['millions of levels that never close', () => `x: ${'['.repeat(5e6)}\n`],
])('YAML with %s is refused', async ([, make], { scene }) => {
  const kubeconfig = scene.write(
    'work/big',
    stringify(kubeconfigOf({ prod: await scene.cluster() })) + make(),
  );
  // To parse the large ones takes many times this heap, so they have to be refused first.
  const env = { NODE_OPTIONS: '--max-old-space-size=192' };
  expectFailure(await scene.action({ kubeconfig }, { env }), /limit/);
});

test.for([
  ['490,000 lines', '#\n'.repeat(490_000)],
  ['90 levels of indentation', ANCHOR + indented(90)],
  ['90 levels of lists', `x: ${nest('[', ']', 90)}\n`],
  [
    'brackets in text and comments',
    `${ANCHOR}x: "${'['.repeat(200)}" # ${'{'.repeat(200)}\nz: |\n  ${'['.repeat(200)}\n`,
  ],
])('YAML with %s is read', async ([, rest], { scene }) => {
  const kubeconfig = scene.write('work/big', stringify(kubeconfigOf({ prod: await scene.cluster() })) + rest);
  expectSuccess(await scene.action({ kubeconfig }), { 'cluster-version': 'v1.33.5' });
});

test.for([
  ['YAML', (config) => stringify(config, { lineWidth: 0, aliasDuplicateObjects: false })],
  ['one line of flow YAML', (config) => JSON.stringify(config).replace('"kind":', 'kind: ')],
  ['indented JSON', (config) => JSON.stringify(config, null, 2)],
])('10,000 contexts in %s are read', async ([, write], { scene }) => {
  const cluster = await scene.cluster();
  const config = kubeconfigOf(
    Object.fromEntries(Array.from({ length: 10_000 }, (_, n) => [`c${n}`, cluster])),
  );
  const kubeconfig = scene.write('work/big', write(config));
  expectSuccess(await scene.action({ kubeconfig, context: 'c9999' }), { 'cluster-version': 'v1.33.5' });
});
