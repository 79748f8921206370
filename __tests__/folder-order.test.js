import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/paths.js';

const SRC = join(ROOT, 'src');
const FILES = readdirSync(SRC, { recursive: true }).filter((file) => file.endsWith('.ts'));

const CONTRIBUTING = readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8');

/** The order of a folder's parts is its table in CONTRIBUTING.md. A row may name several files. */
const orderIn = (folder) =>
  CONTRIBUTING.slice(CONTRIBUTING.indexOf(`| In \`${folder}\` |`))
    .split('\n\n')[0]
    .match(/^\| `[^|]+/gm)
    .map((cell) => cell.match(/[\w.-]+/g));

const importsOf = (file) =>
  [...readFileSync(join(SRC, file), 'utf8').matchAll(/(?:from |import\(?\s*)'([^']+)'/g)].map(
    ([, path]) => path,
  );

test.for(['src/', 'src/policy/'])(
  'each file in %s is listed, and imports only from its row and those below',
  (folder) => {
    const order = orderIn(folder);
    const isInside = (file) => join('src', file).startsWith(join(folder));
    const rowOf = (file) =>
      order.findIndex((names) => names.includes(relative(folder, join('src', file)).split(sep)[0]));
    const files = FILES.filter(isInside);
    expect(files.filter((file) => rowOf(file) < 0)).toEqual([]);
    const upwards = files.flatMap((file) =>
      importsOf(file)
        .filter((path) => /^\..*\.ts$/.test(path))
        .map((path) => join(dirname(file), path))
        .filter((imported) => isInside(imported) && rowOf(imported) < rowOf(file))
        .map((imported) => `${file} imports ${imported}`),
    );
    expect(upwards).toEqual([]);
  },
);

test('only the action imports @actions/core', () => {
  expect(FILES.filter((file) => importsOf(file).includes('@actions/core'))).toEqual([
    join('action', 'main.ts'),
    join('action', 'post.ts'),
  ]);
});
