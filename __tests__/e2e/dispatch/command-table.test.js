import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { buildTable, TABLE_FILE } from '../../../scripts/kubectl-commands.js';
import { officialPath } from '../../support/binaries.js';
import { test } from '../../support/test.js';

const committed = readFileSync(TABLE_FILE, 'utf8');

test("the table of commands is what the official kubectls' help gives. If not, run npm run kubectl-commands", async () => {
  expect(committed).toBe(await buildTable());
});

test('the flags that the help does not show as switches take no value in the official kubectl', async ({
  scene,
}) => {
  const pairs = Object.entries(JSON.parse(committed)).flatMap(([command, { switches = '' }]) =>
    switches
      .split(' ')
      .filter((flag) => ['record', 'cascade', 'dry-run', 'validate'].includes(flag))
      .map((flag) => [...command.split(' '), `--${flag}`]),
  );
  expect(pairs.length).toBeGreaterThan(50);
  for (const args of pairs) {
    // As the last word, a flag that needs a value is an error. So is a flag that the command does not have.
    const { code, stderr } = await scene.run([
      officialPath('v1.31.9'),
      ...args.slice(0, -1),
      '-h',
      args.at(-1),
    ]);
    expect(code, `${args.join(' ')}: ${stderr}`).toBe(0);
  }
});
