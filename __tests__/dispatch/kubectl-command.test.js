import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kindOf } from '../../src/dispatch/call-kind.ts';
import { clusterFlagsOf } from '../../src/dispatch/cluster-flags.ts';
import { readCommand } from '../../src/dispatch/kubectl-command.ts';
import { holds } from '../support/property.js';

const kind = (args) => kindOf(args, readCommand(args), { env: {}, cwd: '/repo' });
const parseArguments = (args, cwd) =>
  kind(args) === 'no-cluster' ? undefined : clusterFlagsOf(readCommand(args), cwd);
const parse = (line) => parseArguments(line.split(' '), '/repo');

test.for([
  '--server=X get',
  '--server X get',
  'get -s X',
  'get -sX',
  'get -s=X',
  'get -As X',
  '-s old get -s X',
])('%s names a server', (line) => {
  expect(parse(line).overrides.cluster.server).toBe('X');
});

test('flags are found on either side of the command', () => {
  expect(parse('--kubeconfig=conf -n config get --context a=b pods --cluster c')).toMatchObject({
    kubeconfig: resolve('/repo/conf'),
    context: 'a=b',
    overrides: { clusterName: 'c' },
  });
});

test.for([
  'config view',
  '--context get config view',
  '-v 6 completion bash',
  'version --client',
  'version -o json --client=true',
  'kustomize .',
  'get -h',
  '--help',
])('%s needs no cluster', (line) => expect(parse(line)).toBeUndefined());

test.for([
  'version',
  'version --client=false',
  'get config',
  '-n config get pods',
  'exec pod -- sh --help',
  'get -oshort',
])('%s needs the current cluster', (line) => {
  expect(parse(line)).toEqual(parse('get'));
  expect(parse(line)).toBeDefined();
});

test.for([
  ['create secret generic x --dry-run=client -o yaml', 'no-request'],
  ['create cm x --dry-run=client', 'no-request'],
  ['create svc clusterip x --dry-run=client', 'no-request'],
  ['create job x --image y --dry-run=client', 'no-request'],
  ['label --local a=b -f app.yaml', 'no-request'],
  ['set image -f app.yaml --local=true a=b', 'no-request'],
  ['set image -f app.yaml --local=false a=b', 'uses-cluster'],
  ['create job x --from=cronjob/y --dry-run=client', 'uses-cluster'],
  ['create role x --dry-run=client', 'uses-cluster'],
  ['create clusterrolebinding x --dry-run=client', 'uses-cluster'],
  ['create -f secret --dry-run=client', 'uses-cluster'],
  ['create secret generic x --dry-run=server', 'uses-cluster'],
  ['create secret generic x', 'uses-cluster'],
  ['apply -f app.yaml --dry-run=client', 'uses-cluster'],
  ['run x --image y --dry-run=client', 'uses-cluster'],
  ['exec pod -- app --local', 'uses-cluster'],
])('%s is a call of the kind %s', ([line, expected]) => expect(kind(line.split(' '))).toBe(expected));

test.for(['config', 'completion', 'kustomize', 'help', 'options', 'plugin', 'kuberc'])(
  '%s is built in, and needs no cluster',
  (name) => {
    expect([readCommand([name]).isPlugin, kind([name])]).toEqual([false, 'no-cluster']);
  },
);

test('nothing after -- counts', () => {
  holds(
    fc.array(fc.oneof(fc.string(), fc.constantFrom('--context', '--server=x', '-s', '--help'))),
    (rest) => {
      expect(parseArguments(['exec', '--context', 'a', '--', ...rest], '/repo')).toEqual(
        parse('exec --context a'),
      );
    },
  );
});

test.for([
  'oidc-login get-token --server https://other.test --token t',
  'create rolebinding r --user=alice',
  'set subject rolebinding/r --user alice',
])('in %s the flags are not about the cluster', (line) =>
  expect(parse(`${line} --context a`)).toEqual(parse('get --context a')),
);
