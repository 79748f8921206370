// Builds dist/ from src/. With --check, builds in memory and fails if dist/ differs.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { licenses } from './licenses.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
/** The one file in dist/ that another script builds: `npm run launcher`. */
const LAUNCHER = 'launcher.exe';

/** Each of these is built whole. */
const STEPS = { index: 'src/action/index.ts', post: 'src/action/post.ts' };

/** Each kubectl call starts one of these, so they leave out the PARTS. */
const CALLS = { cli: 'src/cli/index.ts', dispatch: 'src/dispatch/index.ts' };

/** Each part is a file of its own, with a copy of all other code that it imports. */
const PARTS = {
  // A remembered call needs neither of these two.
  'decide-anew': 'src/dispatch/decide-anew.ts',
  'own-commands': 'src/cli/own-commands.ts',
  // A process must have only one copy of these two: of the class Failure, and of the signals that end it.
  errors: 'src/errors.ts',
  exit: 'src/system/exit.ts',
};

/** Libraries that many runs never need, by the name of their file in dist/vendor. Node reads each only when it is imported. */
const VENDORED = {
  'actions-exec': '@actions/exec',
  commander: 'commander',
  'cross-spawn': 'cross-spawn',
  'http-proxy-agent': 'http-proxy-agent',
  'https-proxy-agent': 'https-proxy-agent',
  semver: 'semver/classes/range.js',
  sigstore: './sigstore.ts',
  'smol-toml': 'smol-toml',
  'socks-proxy-agent': 'socks-proxy-agent',
  'tar-stream': 'tar-stream',
  yaml: 'yaml',
};

/** The same library as ES modules, which bundle into one scope and so load faster. */
const YAML_AS_MODULES = './node_modules/yaml/browser/dist/index.js';

/** What a library imports but we never reach, or must not: [module, importer, what stands in for it]. */
const LEFT_OUT = [
  // 770 KB and 50 ms at each start, for a method that we never call. We bring our own agents.
  ['undici', /http-client/, 'export const ProxyAgent = undefined;'],
  ['tunnel', /http-client/, 'module.exports = {};'],
  // With DEBUG set, the proxy agents would print the proxy's password.
  ['debug', /./, 'export default () => () => {};'],
  ['kerberos', /./, 'throw new Error("Kerberos is not supported");'],
  // The tool cache's debug lines are workflow commands, which the command line must not print.
  ['@actions/core', /tool-cache/, 'exports.debug = () => {};'],
];

const replaced = new Set();

const leaveOut = {
  name: 'leave-out',
  setup(builder) {
    for (const [name, from, contents] of LEFT_OUT) {
      const filter = new RegExp(`^${name}$`);
      builder.onResolve({ filter }, ({ importer }) =>
        from.test(relative(root, importer))
          ? { path: name, namespace: 'left-out', sideEffects: false }
          : undefined,
      );
      builder.onLoad({ filter, namespace: 'left-out' }, () => {
        replaced.add(name);
        return { contents, resolveDir: root };
      });
    }
    // A module of Node's that is imported but not used still takes time to load.
    builder.onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      isBuiltin(path) ? { path, external: true, sideEffects: false } : undefined,
    );
    // The toolkit does not say that its modules can be dropped when unused.
    builder.onResolve({ filter: /^(@actions\/|\.\/)/ }, async ({ path, pluginData, ...from }) => {
      if (pluginData || !`${path} ${from.importer}`.includes('@actions')) return undefined;
      const { resolveDir, kind } = from;
      return { ...(await builder.resolve(path, { resolveDir, kind, pluginData: true })), sideEffects: false };
    });
  },
};

const vendor = {
  name: 'vendor',
  setup(builder) {
    for (const [file, name] of Object.entries(VENDORED)) {
      const external = { path: `./vendor/${file}.js`, external: true, sideEffects: false };
      builder.onResolve({ filter: new RegExp(`^${name}$`) }, () => external);
    }
  },
};

const parts = {
  name: 'parts',
  setup(builder) {
    builder.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, importer }) => {
      const file = Object.keys(PARTS).find((name) => join(root, PARTS[name]) === join(resolveDir, path));
      return importer && file ? { path: `./${file}.js`, external: true } : undefined;
    });
  },
};

/** The help takes its descriptions from action.yml. Parsing that here spares each command the YAML library. */
const actionInputs = {
  name: 'action-inputs',
  setup(builder) {
    builder.onLoad({ filter: /action\.yml$/ }, ({ path }) => {
      const { inputs } = parse(readFileSync(path, 'utf8'));
      return { contents: JSON.stringify({ inputs }), loader: 'json' };
    });
  },
};

// CommonJS, because Node starts it faster than an ES module.
const COMMON = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  supported: { 'dynamic-import': false },
  legalComments: 'none',
  write: false,
  metafile: true,
};

const results = await Promise.all([
  build({ ...COMMON, entryPoints: STEPS, outdir: dist, plugins: [vendor, leaveOut] }),
  build({
    ...COMMON,
    entryPoints: { ...CALLS, ...PARTS },
    outdir: dist,
    plugins: [parts, vendor, leaveOut, actionInputs],
  }),
  build({
    ...COMMON,
    entryPoints: { ...VENDORED, yaml: YAML_AS_MODULES, sigstore: './src/install/sigstore.ts' },
    outdir: join(dist, 'vendor'),
    plugins: [leaveOut],
  }),
]);

// After an update of a library, a stand-in that matches nothing may mean that the real module is back in.
const unused = LEFT_OUT.map(([name]) => name).filter((name) => !replaced.has(name));
if (unused.length > 0) {
  console.error(`No library imports ${unused.join(', ')} any more. Update LEFT_OUT in scripts/bundle.js.`);
  process.exit(1);
}

const files = new Map(
  results.flatMap(({ outputFiles }) => outputFiles.map(({ path, text }) => [path, text])),
);
files.set(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
files.set(
  join(dist, 'licenses.txt'),
  licenses(
    root,
    results.map(({ metafile }) => metafile),
  ),
);

if (process.argv.includes('--check')) {
  const entries = existsSync(dist) ? readdirSync(dist, { recursive: true, withFileTypes: true }) : [];
  const present = entries
    .filter((entry) => entry.isFile() && entry.name !== LAUNCHER)
    .map((entry) => join(entry.parentPath, entry.name));
  const stale = [...new Set([...files.keys(), ...present])].filter(
    (path) => !present.includes(path) || readFileSync(path, 'utf8') !== files.get(path),
  );
  if (stale.length > 0) {
    console.error(
      `Not what src/ builds: ${stale.map((path) => relative(root, path)).join(', ')}. Run npm run bundle.`,
    );
    process.exit(1);
  }
  console.log(`dist/ is what src/ builds (${files.size} files).`);
} else {
  for (const name of existsSync(dist) ? readdirSync(dist) : [])
    if (name !== LAUNCHER) rmSync(join(dist, name), { recursive: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
