import { expect } from 'vitest';
import { DIST } from '../../support/paths.js';
import { expectFailure, test } from '../../support/test.js';

test('Node 18 is named as too old by every front end', async ({ scene }) => {
  const hook = "Object.defineProperty(process.versions, 'node', { value: '18.20.8' });";
  const env = { NODE_OPTIONS: `--require ${scene.write('as-18.cjs', hook)}` };
  const words = /Node 18.20.8 is too old: this needs Node 20/;
  expectFailure(await scene.action({}, { env }), words);
  for (const program of ['cli.js', 'dispatch.js']) {
    const result = await scene.cli(['install'], { program: ['node', `${DIST}/${program}`], env });
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(words) });
  }
});
