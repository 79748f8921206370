import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../../support/paths.js';
import { test } from '../../support/test.js';

test("the README's log is what the demo prints", async ({ scene }) => {
  const [, shown] = /^```text\n(Mirror.*?)^```/ms.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const { code, stdout, stderr } = await scene.run([process.execPath, join(ROOT, 'scripts/demo.js')]);
  expect(code, stderr).toBe(0);
  const withoutPortsAndPaths = (log) => log.replace(/(?<=127\.0\.0\.1):\d+|\S+(?=\/cache\/)/g, '');
  expect(withoutPortsAndPaths(stdout)).toContain(withoutPortsAndPaths(shown));
});
