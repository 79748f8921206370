import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kindOf } from '../../src/dispatch/arguments/call-kind.ts';
import { clusterFlagsOf, requestTimeoutMs } from '../../src/dispatch/arguments/cluster-flags.ts';
import { readCommand } from '../../src/dispatch/arguments/kubectl-command.ts';
import { readCall } from '../../src/dispatch/arguments/read-call.ts';
import { holds } from '../support/property.js';

const kind = (args) => kindOf(readCommand(args));
const parseArguments = (args, cwd) =>
  kind(args) === 'no-cluster' ? undefined : clusterFlagsOf(readCommand(args), { cwd, env: {} });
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
  ['create clusterrolebinding x --dry-run=client', 'no-request'],
  ['create cm x --dry-run', 'no-request'],
  ['create cm x --dry-run=client --match-server-version', 'uses-cluster'],
  ['get pods --local', 'uses-cluster'],
  ['rollout', 'no-cluster'],
  ['rollout newer', 'uses-cluster'],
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
    expect([readCommand([name]).isUnknown, kind([name])]).toEqual([false, 'no-cluster']);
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

const HOST = { env: { HOME: '/nowhere' }, cwd: '/repo' };

test.for([
  ['get pods --new', 'uses-cluster'],
  ['get pods --new x --context b', 'uses-cluster'],
  ['get pods --new=x --context b', 'uses-cluster'],
  ['get pods --new -n x --context b', 'uses-cluster'],
  ['get pods -Z -o json', 'uses-cluster'],
  ['--new get pods', 'uses-cluster'],
  ['config view --new --context b', 'no-cluster'],
  ['create cm x --dry-run=client --new', 'no-request'],
  ['annotate pod x --record --context b a=b', 'uses-cluster'],
  ['version --short --client', 'no-cluster'],
  ['get pods --new --context b', 'uses-cluster, other clusters'],
  ['get pods -Zs X', 'uses-cluster, other clusters'],
  ['get pods --new -n --newer --context b', 'uses-cluster, other clusters'],
  ['create cm x --new --dry-run=client', 'uses-cluster, cannot tell'],
  ['--new get config', 'uses-cluster, cannot tell'],
  ['get pods --a 1 --b 1 --c 1 --d 1 --e 1 --f 1', 'uses-cluster'],
  ['get pods --a 1 --b 1 --c 1 --d 1 --e 1 --f 1 --g 1', 'uses-cluster, cannot tell'],
  ['newer pods --context b', 'uses-cluster'],
  ['newer pods --cluster b', 'uses-cluster, cannot tell'],
])('with a flag or a command that we do not know, %s is: %s', async ([line, expected]) => {
  const { kind, doubt, problem } = await readCall(line.split(' '), HOST);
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
  const { kind } = await readCall(['gte', ...Array(10_000).fill('x')], { ...HOST, env });
  expect([kind, searches > 0, searches < 200]).toEqual(['uses-cluster', true, true]);
});

test.for([
  ['1s', 1000],
  ['5', 5000],
  ['+5s', 5000],
  ['1m30s', 90_000],
  ['.5s', 500],
  ['250ms', 250],
  ['0', undefined],
  ['0s', undefined],
  ['-1s', undefined],
  ['soon', undefined],
])('--request-timeout=%s is %s ms', ([text, ms]) => {
  expect(requestTimeoutMs(readCommand(['get', `--request-timeout=${text}`]))).toBe(ms);
});
