import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/paths.js';

const SRC = join(ROOT, 'src');
const FILES = readdirSync(SRC, { recursive: true }).filter((file) => file.endsWith('.ts'));

/** The one list is the table in CONTRIBUTING.md. A row may name several files. */
const ORDER = /\| In `src\/` \|.*?\n\n/s
  .exec(readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8'))[0]
  .match(/^\| `[^|]+/gm)
  .map((cell) => cell.match(/[\w.-]+/g));

const rowOf = (file) => ORDER.findIndex((names) => names.includes(file.split(sep)[0]));
const importsOf = (file) =>
  [...readFileSync(join(SRC, file), 'utf8').matchAll(/(?:from |import\(?\s*)'([^']+)'/g)].map(
    ([, path]) => path,
  );

test('every file is in a listed folder, and imports only from that folder and those below it', () => {
  expect(FILES.filter((file) => rowOf(file) < 0)).toEqual([]);
  const upwards = FILES.flatMap((file) =>
    importsOf(file)
      .filter((path) => /^\..*\.ts$/.test(path) && rowOf(join(dirname(file), path)) < rowOf(file))
      .map((path) => `${file} imports ${path}`),
  );
  expect(upwards).toEqual([]);
});

test('only the action imports @actions/core', () => {
  expect(FILES.filter((file) => importsOf(file).includes('@actions/core'))).toEqual([
    join('action', 'main.ts'),
    join('action', 'post.ts'),
  ]);
});
