import { expect } from 'vitest';
import { DIST } from '../../support/paths.js';
import { expectFailure, test } from '../../support/test.js';

test.for(['18.20.8', '20.2.0'])(
  'Node %s is named as too old by every front end',
  async (version, { scene }) => {
    const hook = `Object.defineProperty(process.versions, 'node', { value: '${version}' });`;
    const env = { NODE_OPTIONS: `--require ${scene.write('as-old.cjs', hook)}` };
    const words = `Node ${version} is too old: this needs Node 20.3`;
    expectFailure(await scene.action({}, { env }), words);
    for (const program of ['cli.js', 'dispatch.js']) {
      const result = await scene.cli(['install'], { program: ['node', `${DIST}/${program}`], env });
      expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(words) });
    }
  },
);
