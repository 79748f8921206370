// What a command line does with a cluster, and what kuberc demands of its kubectl.
import { expect, test } from 'vitest';
import { readCommand } from '../../src/dispatch/arguments/kubectl-command.ts';
import { kindOf } from '../../src/policy/call/kind.ts';
import {
  FIRST_KUBERC_MINORS,
  firstMinorForPluginPolicy,
  kubercLimitOf,
} from '../../src/policy/call/kuberc.ts';

const read = (line, kuberc) => readCommand(line.split(' ').filter(Boolean), kuberc);
const entry = (command, options = {}, name = '') => ({
  name,
  command,
  options: Object.entries(options),
  prependArgs: [],
  appendArgs: [],
});
const withDefaults = (command, options) => ({ defaults: [entry(command, options)], aliases: [] });
const withAlias = (name, command, options) => ({ defaults: [], aliases: [entry(command, options, name)] });

const DRY = '--dry-run=client';
// biome-ignore format: lists
const KINDS = {
  read: [
    'get pods', 'describe pod x', 'logs x', 'events', 'top pod', 'top node', 'wait x', 'explain pod', 'version',
    'version --client=false', 'cluster-info', 'cluster-info dump', 'api-resources', 'api-versions', 'auth can-i get x',
    'auth whoami', 'rollout status x', 'rollout history x', '-n shop get pods', 'get pods --help=false',
  ],
  write: [
    'apply -f x', 'delete pod x', 'rollout undo x', 'rollout restart x', 'auth reconcile -f x', 'exec x -- get', 'diff -f x',
    'port-forward x 80', 'getx', 'rollout x', 'label pod x a=b', 'set image x a=b', 'set env --local --list --resolve',
    'set env --local --match-server-version', `apply ${DRY}`, `create -f x ${DRY}`, `create role x ${DRY}`,
    `create job x --from=cronjob/y ${DRY}`, 'create ns x --dry-run=server', 'create ns x', `create ns x ${DRY} --match-server-version`,
  ],
  'set-local': ['set image --local -f x', 'set env --local --list', 'set env --local --resolve', 'set image --local --match-server-version'],
  'no-request': [
    '', 'help apply', 'options', 'apply --help', 'config -h', 'version --client', 'alpha', 'auth', 'certificate', 'create secret',
    'create service', 'rollout', 'set', 'top', 'annotate --local', 'label --local', 'patch --local', 'create ns x --dry-run',
    ...['clusterrolebinding', 'cm', 'cronjob', 'deployment', 'ingress', 'job', 'ns', 'pdb', 'priorityclass', 'quota',
      'rolebinding', 'secret generic', 'service clusterip', 'sa'].map((kind) => `create ${kind} x ${DRY}`),
  ],
  'no-cluster': ['config view', 'completion bash', 'kustomize .', 'plugin list', 'kuberc view', 'alpha kuberc view'],
};

test.for(Object.entries(KINDS).flatMap(([kind, lines]) => lines.map((line) => [line, kind])))(
  '"%s" is %s',
  ([line, kind]) => {
    expect(kindOf(read(line))).toBe(kind);
  },
);

test.for([
  ['pods', withAlias('pods', 'get'), 'read'],
  ['show x', withAlias('show', 'delete'), 'write'],
  ['label x', withDefaults('label', { local: 'true' }), 'write'],
  ['create ns x', withDefaults('create namespace', { 'dry-run': 'client' }), 'write'],
])('with kuberc, "%s" under %j is %s', ([line, kuberc, kind]) => {
  expect(kindOf(read(line, kuberc))).toBe(kind);
});

const ASKS = withDefaults('delete', { interactive: 'true' });
const IN_SHOP = withDefaults('delete', { namespace: 'shop' });
const EMPTY = { defaults: [], aliases: [] };
const FROM_34 = { firstMinor: 34, redirects: false };

// biome-ignore format: one rule on each line
test.for([
  ['a default that applies', 'delete x', ASKS, {}, FROM_34],
  ["another command's default", 'get x', ASKS, {}, undefined],
  ['a default that the call overrides', 'delete x -i', ASKS, {}, undefined],
  ['a default, for help', 'delete --help', IN_SHOP, {}, undefined],
  ["a switch's default that repeats kubectl's false", 'delete x', withDefaults('delete', { interactive: 'False' }), {}, undefined],
  ["one that repeats kubectl's true", 'delete x', withDefaults('delete', { wait: '1' }), {}, undefined],
  ["one that repeats kubectl's word", 'delete x', withDefaults('delete', { cascade: 'background' }), {}, undefined],
  ["a false where kubectl's default is true", 'delete x', withDefaults('delete', { wait: 'false' }), {}, FROM_34],
  ['a false for a flag that is no switch', 'get x', withDefaults('get', { selector: 'false' }), {}, FROM_34],
  ['an alias', 'pods', withAlias('pods', 'get'), {}, FROM_34],
  ['the flag --kuberc', 'get x', EMPTY, { isFromFlag: true }, FROM_34],
  ...['kubeconfig', 'context', 'cluster', 'server', 'user', 'namespace', 'all-namespaces'].map((flag) =>
    [`a default for ${flag}`, 'get x', withDefaults('get', { [flag]: 'true' }), {}, { firstMinor: 34, redirects: true }]),
  ['a file in KUBERC', 'delete x', ASKS, { home: EMPTY }, { firstMinor: 35, redirects: false }],
  ['a file in KUBERC that is in v1', 'delete x', ASKS, { home: EMPTY, firstMinor: 38 }, { firstMinor: 38, redirects: false }],
  ['a file in KUBERC, and a home file that redirects', 'delete x', ASKS, { home: IN_SHOP }, { firstMinor: 35, redirects: true }],
  ['a home file that KUBERC hides', 'delete x', EMPTY, { home: ASKS }, { firstMinor: 0, wrongMinor: 34, redirects: false }],
  ['a hidden home file that redirects', 'delete x', EMPTY, { home: IN_SHOP }, { firstMinor: 0, wrongMinor: 34, redirects: true }],
  ['a hidden home file that does not apply', 'get x', EMPTY, { home: ASKS }, undefined],
])('the limit for %s', ([, line, kuberc, { home, ...file }, limit]) => {
  const readings = { meant: read(line, kuberc), withoutKuberc: read(line), withHomeFile: home && read(line, home) };
  expect(kubercLimitOf(readings, { firstMinor: 34, ...file })).toEqual(limit);
});

test('kubectl reads kuberc from 1.34, and its v1 from 1.38', () => {
  expect(Object.fromEntries(FIRST_KUBERC_MINORS)).toEqual({ v1alpha1: 34, v1beta1: 34, v1: 38 });
});

test.for([
  [{ policyMinor: 34 }, 35],
  [{ policyMinor: 38 }, 38],
  [{}, Number.POSITIVE_INFINITY],
])('the plugin policy in a kuberc with %j is obeyed from minor %d', ([kuberc, minor]) => {
  expect(firstMinorForPluginPolicy(kuberc)).toBe(minor);
});
