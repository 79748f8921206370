import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { parsePlainYaml } from '../../src/cluster/plain-yaml.ts';
import { parseAnyYaml } from '../../src/cluster/yaml.ts';
import { kubeconfigOf } from '../support/cluster.js';
import { execUser } from '../support/plugin.js';

const PLAIN = [
  'a',
  'name',
  'https://h:1/p',
  'arn:aws:eks',
  '--flag=x',
  '-v',
  './bin',
  'LS0t+/==',
  'constructor',
  true,
  null,
  '',
];
const TRICKY =
  'no|Yes|NULL|~|1.30|0x1f|.inf|-.inf|a: b|a:|a #b|- a|-|---|...|<<|*a|&a|!a|"a\\n"|"a|\'a\'|[a]|{}|>|?|\t| |\n|\n  |é|__proto__'.split(
    '|',
  );

const { mapping } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...PLAIN),
    tie('mapping'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  mapping: fc.dictionary(fc.constantFrom('a', 'b-c', 'name'), tie('value'), { minKeys: 1, maxKeys: 3 }),
}));
const written = fc.tuple(mapping, fc.boolean()).map(([data, indentSeq]) => stringify(data, { indentSeq }));

/** A plain document with something tricky put in, in place of a character or of a word. */
const damaged = fc
  .tuple(written, fc.nat(), fc.constantFrom(/^/, /^./s, /^\S*/), fc.constantFrom('', ...TRICKY))
  .map(([text, where, cut, insert]) => {
    const at = where % text.length;
    return text.slice(0, at) + insert + text.slice(at).replace(cut, '');
  });

test('whatever the short cut reads, the library reads the same', async () => {
  let read = 0;
  const agrees = async (text) => {
    const result = parsePlainYaml(text);
    if (result) read++;
    if (result) expect(result).toEqual(await parseAnyYaml(text));
  };
  await fc.assert(fc.asyncProperty(fc.oneof(written, damaged, damaged, damaged), agrees), {
    seed: 133,
    numRuns: 5000,
  });
  expect(read).toBeGreaterThan(1000);
});

test('it reads a kubeconfig as kubectl writes one', () => {
  const user = execUser('aws', { args: ['--region', 'eu-west-1'], env: null, provideClusterInfo: false });
  const config = {
    ...kubeconfigOf({ 'arn:aws:eks:eu-west-1:1:cluster/a': { url: 'https://a.test', user } }),
    preferences: {},
  };
  expect(parsePlainYaml(stringify(config, { indentSeq: false, lineWidth: 0 }))).toEqual(config);
});
