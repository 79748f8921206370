import { existsSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { DIST } from './paths.js';
import { expectSuccess } from './test.js';

/** Runs the step with no cluster, so that its own kubectl is the mirror's newest. Returns a shell for later steps. */
export async function dispatching(scene, inputs, options) {
  const after = await scene.action(inputs, options);
  expectSuccess(after, {});
  const notes = join(after.path[0], '../calls');
  /** In a job, a call's warnings go into notes for the report. `warnings` has those that this script has left. */
  function shell(script, more) {
    const began = Date.now();
    const running = scene.run(['bash', '--norc', '-c', script], { after, ...more });
    const ended = running.then((result) => ({ ...result, warnings: warningsIn(notes, began) }));
    return Object.assign(ended, { child: running.child, output: running.output });
  }
  return Object.assign(shell, { after, memory: join(after.path[0], '../memory') });
}

function warningsIn(notes, since) {
  return (existsSync(notes) ? readdirSync(notes) : [])
    .filter((name) => /^\w{64}\.json$/.test(name))
    .map((name) => JSON.parse(readFileSync(join(notes, name), 'utf8')))
    .flatMap(({ at, result, problems }) => (at >= since && result !== 'refused' ? problems : []));
}

/** Links the command line as kubectl, on a machine that has the mirror's newest kubectl. Returns a shell there. */
export async function linked(scene) {
  await scene.cli(['install']);
  symlinkSync(join(DIST, 'cli.js'), scene.at('bin/kubectl'));
  /** On a laptop, a call's warnings are on stderr. `warnings` has the distinct ones, as a job's report would. */
  async function shell(script, more) {
    const result = await scene.cli(['--norc', '-c', script], { program: ['bash'], ...more });
    const warnings = result.stderr.match(/(?<=^kubectl-skew: warning: ).*(\n(?!kubectl-skew: ).+)*/gm);
    return { ...result, warnings: [...new Set(warnings)] };
  }
  return Object.assign(shell, { memory: scene.at('cache/kubectl-skew-memory') });
}

/** The same with the script that `kubectl-skew link` writes. */
export async function scripted(scene) {
  const shell = await linked(scene);
  expect((await scene.cli(['link', scene.at('bin')])).code).toBe(0);
  return shell;
}

export const DISPATCHERS = [
  ["the action's script", dispatching],
  ["a laptop's script", scripted],
  ['a symbolic link', linked],
];

/** For `toMatchObject`: a call that ran with no warning, neither on stderr nor in the job's report. */
export const QUIET = { code: 0, stderr: '', warnings: [] };

/** For `toMatchObject`: calls that ran, and all had the same one warning. */
export const warned = (pattern) => ({ code: 0, warnings: [expect.stringMatching(pattern)] });

/** The options that make one call strict. */
export const STRICT = { env: { KUBECTL_SKEW_STRICT: 'true' } };

/** The call was refused for this cause, and no kubectl ran. */
export function expectRefusal({ code, stdout, stderr }, cause) {
  expect({ code, stdout }, stderr).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/kubectl-skew: error: .*Refusing to run kubectl/);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toContain('warning');
}

/** Makes all that a dispatcher remembers older. */
export function age({ memory }, ms) {
  for (const path of readdirSync(memory).map((name) => join(memory, name))) {
    if (path.endsWith('.json')) {
      const value = JSON.parse(readFileSync(path, 'utf8'));
      writeFileSync(path, JSON.stringify({ ...value, until: value.until - ms }));
    }
    const time = new Date(Date.now() - ms);
    utimesSync(path, time, time);
  }
}
