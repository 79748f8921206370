import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMANDS, FLAGS } from '../../src/cli/flags.ts';
import { outputsOf } from '../../src/report/outputs.ts';
import { SETTINGS, variableOf } from '../../src/settings/definitions.ts';
import { ROOT } from '../support/paths.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const action = parse(read('action.yml'));
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The cells of the table under a heading of the reference. */
function table(heading) {
  const section = read('docs/reference.md')
    .split('\n## ')
    .find((text) => text.startsWith(heading));
  return section.match(/^\| `.*/gm).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}
const code = (text) => (text ? `\`${text}\`` : '');

const INPUTS = [
  ...SETTINGS.filter(([, { notAnInput }]) => !notAnInput),
  ...SETTINGS.flatMap(([, { azure }]) => (azure ? [[azure, {}]] : [])),
];

test('action.yml has the inputs, and no default that would hide a variable', () => {
  expect(Object.entries(action.inputs).map(([name, input]) => [name, input.default])).toEqual(
    INPUTS.map(([name, setting]) => [name, setting.variable ? undefined : setting.default]),
  );
  for (const [name, setting] of INPUTS.filter(([, each]) => each.variable && each.default)) {
    const kuberlr = setting.kuberlr ? `kuberlr's ${code(setting.kuberlr)}, else ` : '';
    expect(action.inputs[name].description).toContain(
      ` Unset: ${code(variableOf(name))}, else ${kuberlr}${code(setting.default)}.`,
    );
  }
});

test('the reference has the inputs, the variables, and their kuberlr names', () => {
  expect(table('Inputs')).toEqual(
    INPUTS.map(([name, setting]) => [
      code(name),
      code(setting.default),
      action.inputs[name].description.split(' Unset: `KUBECTL_SKEW')[0],
    ]),
  );
  expect(table('Variables')).toEqual(
    SETTINGS.filter(([name]) => variableOf(name)).map(([name]) => [name, variableOf(name)].map(code)),
  );
  const shared = SETTINGS.filter(([, { kuberlr }]) => kuberlr);
  expect(table('kuberlr')).toEqual(
    shared.map(([name, { kuberlr }]) => [name, kuberlr, `KUBERLR_${kuberlr.toUpperCase()}`].map(code)),
  );
});

test('the settings that have a variable are the flags of the kubectl command', () => {
  expect(new Set(SETTINGS.map(([name]) => name).filter(variableOf))).toEqual(new Set(COMMANDS.kubectl.flags));
});

test('action.yml and the reference have the outputs', () => {
  const outputs = outputsOf(
    { clusters: [], releases: [{ minor: 33, patch: 9 }], kubectls: [], upgradePath: [] },
    '',
  );
  expect(Object.keys(action.outputs)).toEqual(Object.keys(outputs));
  expect(table('Outputs')).toEqual(
    Object.entries(action.outputs).map(([name, { description }]) => [code(name), description]),
  );
});

test('every flag belongs to a command, and install takes every setting that has one', () => {
  expect(new Set(Object.values(COMMANDS).flatMap(({ flags }) => flags))).toEqual(new Set(FLAGS.keys()));
  const missing = SETTINGS.map(([name]) => name).filter((name) => !COMMANDS.install.flags.includes(name));
  expect(missing).toEqual(['mode', 'export-kubeconfig', 'dispatch']);
});

test.for(PAGES)("%s links to what exists, and its snippets use the action's inputs", (page) => {
  const text = read(page);
  const anchors = (path) =>
    read(path)
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = [...text.matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
    const path = join(dirname(page), target);
    return !existsSync(join(ROOT, path)) || (anchor && !anchors(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);

  const steps = [...text.matchAll(/^```yaml\n(.*?)^```/gms)].flatMap(([, snippet]) => parse(snippet));
  const inputs = steps
    .filter(({ uses }) => uses?.includes('setup-kubectl-skew'))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(inputs.filter((name) => !action.inputs[name])).toEqual([]);
});
