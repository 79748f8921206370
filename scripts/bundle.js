// Builds dist/ from src/. With --check, builds in memory and fails if dist/ differs.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licenses } from './licenses.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

const ENTRIES = { index: 'src/action/main.ts', cli: 'src/cli/main.ts', dispatch: 'src/dispatch/main.ts' };

/** Libraries that many runs never need. Each is a file of its own, which Node reads only when it is imported. */
const VENDORED = [
  'cross-spawn',
  'http-proxy-agent',
  'https-proxy-agent',
  'smol-toml',
  'socks-proxy-agent',
  'tar-stream',
  'yaml',
];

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
  [
    'semver',
    /tool-cache/,
    'exports.clean = require("semver/functions/clean"); exports.valid = require("semver/functions/valid");',
  ],
];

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
      builder.onLoad({ filter, namespace: 'left-out' }, () => ({ contents, resolveDir: root }));
    }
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
    const filter = new RegExp(`^(${VENDORED.join('|')})$`);
    builder.onResolve({ filter }, ({ path }) => ({ path: `./vendor/${path}.js`, external: true }));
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
  charset: 'utf8',
  write: false,
  metafile: true,
};

const results = await Promise.all([
  build({ ...COMMON, entryPoints: ENTRIES, outdir: dist, plugins: [leaveOut, vendor] }),
  build({
    ...COMMON,
    entryPoints: Object.fromEntries(VENDORED.map((name) => [name, name])),
    outdir: join(dist, 'vendor'),
    plugins: [leaveOut],
  }),
]);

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
    .filter((entry) => entry.isFile())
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
  rmSync(dist, { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
