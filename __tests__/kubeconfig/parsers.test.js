import fc from 'fast-check';
import { expect, test } from 'vitest';
import { selectContexts } from '../../src/kubeconfig/select-contexts.ts';
import { sourcesOf } from '../../src/kubeconfig/sources.ts';
import { decodeText } from '../../src/system/read-text.ts';
import { parseYaml } from '../../src/system/yaml.ts';
import { holds } from '../support/property.js';

const HOST = { os: 'linux', arch: 'x64', env: {}, cwd: '/' };
const lines = fc
  .array(fc.string({ unit: 'grapheme' }), { maxLength: 5 })
  .map((all) => `kind: Config\n${all.map((line) => `# ${line}`).join('\n')}`);
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
];
const saved = fc.tuple(fc.constantFrom(...ENCODINGS), fc.constantFrom('\n', '\r\n', '\r')).map(
  ([encode, end]) =>
    (text) =>
      encode(text.replaceAll('\n', end)),
);

test('text is the same however it was saved', () => {
  holds(lines, saved, (text, save) => void expect(decodeText(save(text))).toBe(text));
});

test('so is a kubeconfig in base64 of any width', () => {
  holds(lines, saved, fc.integer({ min: 1, max: 80 }), (text, save, width) => {
    const wrapped = save(text)
      .toString('base64')
      .replace(new RegExp(`.{${width}}`, 'g'), '$&\n');
    expect(sourcesOf(wrapped, HOST)).toEqual([{ text, isContent: true }]);
  });
});

test('in a context pattern only * is special', () => {
  const word = (...units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 5 });
  holds(
    fc.uniqueArray(word('a', 'b', '.', '('), { minLength: 1 }),
    word('a', 'b', '.', '(', '*'),
    (names, pattern) => {
      const regex = new RegExp(`^${pattern.replace(/[.(]/g, '\\$&').replaceAll('*', '.*')}$`);
      const select = () =>
        selectContexts({ context: new Map(names.map((name) => [name, {}])) }, [pattern], true);
      const expected = names.filter((name) => regex.test(name));
      if (expected.length > 0) expect(select()).toEqual(expected);
      else expect(select).toThrow(/has no context/);
    },
  );
});

test('an alias bomb is refused', async () => {
  const levels = Array.from({ length: 9 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`)}]`);
  await expect(parseYaml(['l0: &l0 [x]', ...levels].join('\n'), 'it')).rejects.toThrow(/expands too far/);
});
