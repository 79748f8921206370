import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCommand } from '../../src/dispatch/arguments/kubectl-command.ts';
import { readCall } from '../../src/dispatch/arguments/read-call.ts';
import { kindOf } from '../../src/policy/call/kind.ts';
import { holds } from '../support/property.js';

const HOST = { env: { HOME: '/nowhere' }, cwd: '/repo' };
const LOG = { secret() {} };

const kind = (args) => kindOf(readCommand(args));
const flagsOf = async (line) => (await readCall(line.split(' '), HOST, LOG)).lookup.flags;

test.for([
  '--server=X get',
  '--server X get',
  'get -s X',
  'get -sX',
  'get -s=X',
  'get -As X',
  '-s old get -s X',
])('%s names a server', async (line) => {
  expect(await flagsOf(line)).toEqual({ server: 'X' });
});

test('flags are found on either side of the command', async () => {
  expect(await flagsOf('--kubeconfig=conf -n config get --context a=b pods --cluster c')).toEqual({
    kubeconfig: resolve('/repo/conf'),
    context: 'a=b',
    cluster: 'c',
  });
});

// ../policy/call-kind.test.js has the kind of each command. These rows are about finding the command and its flags.
test.for([
  ['--context get config view', 'no-cluster'],
  ['-v 6 completion bash', 'no-cluster'],
  ['version -o json --client=true', 'no-request'],
  ['get -h', 'no-request'],
  ['version --client=false', 'read'],
  ['get config', 'read'],
  ['-n config get pods', 'read'],
  ['get -oshort', 'read'],
  ['exec pod -- sh --help', 'write'],
  ['exec pod -- app --local', 'write'],
  ['create cm x --dry-run', 'no-request'],
  ['create svc clusterip x --dry-run=client', 'no-request'],
  ['create -f secret --dry-run=client', 'write'],
  ['rollout newer', 'write'],
])('%s is a call of the kind %s', ([line, expected]) => expect(kind(line.split(' '))).toBe(expected));

test.for(['config', 'completion', 'kustomize', 'help', 'options', 'plugin', 'kuberc'])(
  '%s is built in',
  (name) => expect(readCommand([name])).toMatchObject({ command: name, isUnknown: false }),
);

test('nothing after -- counts', () => {
  holds(
    fc.array(fc.oneof(fc.string(), fc.constantFrom('--context', '--server=x', '-s', '--help'))),
    (rest) => {
      const { command, flags } = readCommand(['exec', '--context', 'a', '--', ...rest]);
      expect([command, ...flags]).toEqual(['exec', ['context', 'a']]);
    },
  );
});

test.for([
  'oidc-login get-token --server https://other.test --token t',
  'create rolebinding r --user=alice',
  'set subject rolebinding/r --user alice',
])('in %s the flags are not about the cluster', async (line) =>
  expect(await flagsOf(`${line} --context a`)).toEqual({ context: 'a' }),
);

test.for([
  ['get pods --new', 'read'],
  ['get pods --new x --context b', 'read'],
  ['get pods --new=x --context b', 'read'],
  ['get pods --new -n x --context b', 'read'],
  ['get pods -Z -o json', 'read'],
  ['--new get pods', 'write'],
  ['config view --new --context b', 'no-cluster'],
  ['create cm x --dry-run=client --new', 'no-request'],
  ['annotate pod x --record --context b a=b', 'write'],
  ['version --short --client', 'no-request'],
  ['get pods --new --context b', 'read, other clusters'],
  ['get pods -Zs X', 'read, other clusters'],
  ['get pods --new -n --newer --context b', 'read, other clusters'],
  ['create cm x --new --dry-run=client', 'write, cannot tell'],
  ['--new get config', 'read, cannot tell'],
  ['get pods --a 1 --b 1 --c 1 --d 1 --e 1 --f 1', 'read'],
  ['get pods --a 1 --b 1 --c 1 --d 1 --e 1 --f 1 --g 1', 'write, cannot tell'],
  ['newer pods --context b', 'write'],
  ['newer pods --cluster b', 'write, cannot tell'],
])('with a flag or a command that we do not know, %s is: %s', async ([line, expected]) => {
  const { kind, doubt, problem } = await readCall(line.split(' '), HOST, LOG);
  expect([kind, doubt && 'other clusters', problem && 'cannot tell'].filter(Boolean).join(', ')).toBe(
    expected,
  );
});

test('a mistyped command with 10,000 arguments looks for only a few plugins', async () => {
  let searches = 0;
  const env = {
    HOME: '/nowhere',
    get PATH() {
      searches++;
      return '/nowhere';
    },
  };
  const { kind } = await readCall(['gte', ...Array(10_000).fill('x')], { ...HOST, env }, LOG);
  expect([kind, searches > 0, searches < 200]).toEqual(['write', true, true]);
});
