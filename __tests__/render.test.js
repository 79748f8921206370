import { expect, test } from 'vitest';
import { render } from '../src/render.ts';

test('a setting is spelt as its front end does, and outside text is left alone', () => {
  const problem = {
    cause: '{version} "a {version} b" is not in /srv/{version}/x.',
    remedy: 'Set {cluster-version}.',
    output: 'Use {context} here.',
    related: [{ cause: 'See {mirror}.', remedy: '' }],
  };
  expect(render(problem, { nameOf: (name) => `--${name}` })).toBe(
    '--version "a {version} b" is not in /srv/{version}/x. Set --cluster-version. The plugin said:\nUse {context} here.\nSee --mirror.',
  );
  expect(render(problem.related[0], { nameOf: (name) => name })).toBe('See mirror.');
});

test('a problem gives its cause, its outcome, and then the advice that can be followed here', () => {
  const problem = {
    cause: 'Down.',
    outcome: 'Skipped.',
    remedy: 'Raise {wait}. Raise {timeout}.',
    workflowHint: 'A fork.',
  };
  expect(render(problem, { nameOf: (name) => name, isWorkflow: true })).toBe(
    'Down. Skipped. Raise wait. Raise timeout. A fork.',
  );
  expect(render(problem, { nameOf: (name) => (name === 'timeout' ? 'T' : undefined) })).toBe(
    'Down. Skipped. Raise T.',
  );
});
