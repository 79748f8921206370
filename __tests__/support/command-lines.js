// Generates kubectl command lines from an official kubectl's help. URL_B stands for the server of context `b`.
import fc from 'fast-check';

/** What a command needs to get as far as a request. An item with a space is a flag and its value. */
// biome-ignore format: a table
const NEEDS = {
  annotate: ['-f app.yaml', 'a=b'], 'api-resources': [], 'api-versions': [], apply: ['-f app.yaml'],
  'apply set-last-applied': ['-f app.yaml'], attach: ['x'], 'auth can-i': ['get', 'pods'],
  'auth reconcile': ['-f binding.yaml'], 'auth whoami': [], autoscale: ['deployment', 'x', '--max 2'],
  certificate: [], 'cluster-info': [], 'cluster-info dump': [], completion: ['bash'], config: [], cordon: ['x'],
  cp: ['x:a', 'b'], create: ['-f app.yaml'], 'create clusterrole': ['x', '--verb get', '--resource pods'],
  'create clusterrolebinding': ['x', '--clusterrole view'], 'create cronjob': ['x', '--image y', '--schedule @daily'],
  'create deployment': ['x', '--image y'], 'create ingress': ['x', '--rule a/b=c:80'], 'create job': ['x', '--image y'],
  'create poddisruptionbudget': ['x', '--selector a=b', '--min-available 1'],
  'create role': ['x', '--verb get', '--resource pods'], 'create rolebinding': ['x', '--clusterrole view'],
  'create secret': [], 'create secret docker-registry': ['x', '--docker-username a', '--docker-password b'],
  'create secret tls': ['x', '--cert tls.crt', '--key tls.key'], 'create service': [],
  'create service clusterip': ['x', '--tcp 80'], 'create service externalname': ['x', '--external-name y.test'],
  'create service loadbalancer': ['x', '--tcp 80'], 'create service nodeport': ['x', '--tcp 80'],
  debug: ['x', '--image y'], diff: ['-f app.yaml'], drain: ['x'], events: [], exec: ['x'], explain: ['pods'],
  kustomize: ['.'], label: ['-f app.yaml', 'a=b'], logs: ['x'], patch: ['-f app.yaml', '-p {}'],
  'port-forward': ['x', '80'], proxy: ['--port=0'], replace: ['-f app.yaml'], rollout: [], run: ['x', '--image y'],
  scale: ['deployment', 'x', '--replicas 1'], set: [], 'set env': ['-f app.yaml', 'a=b'],
  'set image': ['-f app.yaml', 'app=y'], 'set resources': ['-f app.yaml', '--limits cpu=1'],
  'set selector': ['-f service.yaml', 'a=b'], 'set serviceaccount': ['-f app.yaml', 'x'],
  'set subject': ['-f binding.yaml', '--group g'], taint: ['node', 'x', 'a=b:NoSchedule'], top: [], 'top node': [],
  'top pod': [], uncordon: ['x'], version: [], wait: ['-f app.yaml', '--for condition=Ready', '--timeout 0'], auth: [],
};
const NEEDS_BY_PARENT = { create: ['x'], certificate: ['x'], config: ['a'], kuberc: [], plugin: [] };

const CLUSTER_FLAGS = [
  ['--context', 'b'],
  ['--context=b'],
  ['--context', 'a'],
  ['--context='],
  ['--cluster', 'b'],
  ['--cluster=b'],
  ['--cluster=a'],
  ['--server', 'URL_B'],
  ['--server=URL_B'],
  ['-s', 'URL_B'],
  ['-sURL_B'],
  ['-s=URL_B'],
  ['--kubeconfig', 'only-b'],
  ['--kubeconfig=only-b'],
];

/** Values that would change the cluster or the kind of call, if they were read as flags or as a command. */
const MISLEADING = [
  '--context=b',
  '--cluster=b',
  '-sURL_B',
  '--dry-run=client',
  '--local',
  '--help',
  '--',
  'config',
  '',
];

/** A value that kubectl accepts, for flags that reject most. */
// biome-ignore format: a table
const VALID = {
  as: '', 'cache-dir': 'discovery', 'certificate-authority': 'tls.crt', 'client-certificate': '', 'client-key': 'tls.key', cluster: 'b', context: 'b',
  filename: 'app.yaml', kubeconfig: 'only-b', kuberc: '', kustomize: '', output: 'json', profile: 'none',
  'request-timeout': '5s', user: 'b', username: '', password: '', vmodule: 'a=1',
};

/** With a random value, these flags would name a host or a port that the test has not started. */
const NEVER_RANDOM = ['server', 'address', 'port', 'unix-socket'];

/** The flags that decide whether there is a request. They are generated more often than the others. */
const DECISIVE = ['dry-run', 'local', 'client', 'resolve', 'list'];

function anyValueFor({ name, byDefault }) {
  if (name === 'dry-run') return fc.constantFrom('client', 'client', 'server', 'none', 'true');
  if (/^(true|false)$/.test(byDefault)) return fc.constantFrom('true', 'false', '1', 'F');
  if (/^-?\d+$/.test(byDefault)) return fc.constantFrom('-1', '1');
  if (/^\d\w+$/.test(byDefault)) return fc.constantFrom('-1s', '1s');
  const usual = fc.constant(VALID[name] ?? /^'(.+)'$/.exec(byDefault)?.[1] ?? 'x');
  if (['cascade', 'validate'].includes(name)) return usual;
  return fc.oneof(
    { arbitrary: usual, weight: name in VALID ? 4 : 1 },
    { arbitrary: fc.constantFrom(...MISLEADING), weight: 2 },
  );
}

/** Each way to write `flag`. `letters` are the command's short switches, which may stand before its letter. */
function spellingsOf(flag, letters) {
  const { name, letter, isSwitch } = flag;
  return fc.tuple(anyValueFor(flag), fc.subarray(letters)).chain(([value, before]) => {
    const longs = [`--${name}`, `--${name.replaceAll('-', '_')}`];
    const shorts = letter ? [`-${letter}`, `-${before.join('')}${letter}`] : [];
    return fc.constantFrom(
      ...[...longs, ...shorts].map((written) => (isSwitch ? [written] : [written, value])),
      ...[...longs, ...shorts].map((written) => [`${written}=${value}`]),
      ...(isSwitch || !value ? [] : shorts.map((written) => [written + value])),
    );
  });
}

function linesOf(command, commands) {
  const { flags: own } = commands.get(command);
  const letters = own.flatMap(({ letter, isSwitch }) => (isSwitch && letter) || []);
  const anyOf = (flags) =>
    fc
      .constantFrom(...flags.filter(({ name }) => !NEVER_RANDOM.includes(name)))
      .chain((flag) => spellingsOf(flag, letters));
  const decisive = own.filter(({ name }) => DECISIVE.includes(name));
  const global = commands.get('').flags;

  const parts = command.split(' ');
  const words = parts.map((word, index) =>
    fc.constantFrom(word, ...commands.get(parts.slice(0, index + 1).join(' ')).aliases),
  );
  const needs = (NEEDS[command] ?? NEEDS_BY_PARENT[parts[0]] ?? ['pod', 'x']).map((item) => item.split(' '));
  // Most flags stand after all the words. Before its command, a command's own switch makes kubectl reject the line.
  const placed = (flag, limits) =>
    fc.array(fc.tuple(flag, fc.oneof(fc.nat(), fc.constant(-1), fc.constant(-1))), limits);
  return fc
    .tuple(
      fc.tuple(...words),
      placed(anyOf(own.length > 0 ? own : global), { maxLength: 2 }),
      placed(anyOf(global), { maxLength: 1 }),
      decisive.length > 0 ? placed(anyOf(decisive), { maxLength: 2 }) : fc.constant([]),
      placed(fc.constantFrom(...CLUSTER_FLAGS), { maxLength: 2 }),
    )
    .map(([typed, ...flags]) => {
      const items = [...typed.map((word) => [word]), ...needs];
      for (const [flag, at] of flags.flat())
        items.splice(at < 0 ? items.length : at % (items.length + 1), 0, flag);
      return [...items.flat(), ...(command === 'exec' ? ['--', 'app', '--context=b'] : [])];
    });
}

/** At least `count` lines, equally many for each command. `commands` is what `readHelp` returns. */
export function generateLines(commands, count, seed) {
  const names = [...commands.keys()].filter(Boolean);
  const numRuns = Math.ceil(count / names.length);
  return names.flatMap((name, index) =>
    fc.sample(linesOf(name, commands), { seed: seed + index, numRuns, unbiased: true }),
  );
}
