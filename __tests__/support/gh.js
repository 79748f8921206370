// A stand-in for gh, with GitHub's rules for tags, drafts and immutable releases. The file $GITHUB_STATE holds
// the repository and the calls. The call with the number $FAILING_CALL fails, and changes nothing.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';

const { GITHUB_STATE, FAILING_CALL, GH_REPO } = process.env;
const state = JSON.parse(readFileSync(GITHUB_STATE, 'utf8'));
const { tags, releases } = state;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function release([command, tag, ...args]) {
  const has = (flag) => args.includes(flag);
  const flagValue = (flag) => (has(flag) ? args[args.indexOf(flag) + 1] : undefined);
  if (command === 'create') {
    if (releases[tag]) fail('a release with the same tag name already exists');
    releases[tag] = { isDraft: true, isImmutable: false, target: 'the default branch', assets: {} };
  }
  const found = releases[tag] ?? fail('release not found');
  if (command === 'view') {
    return Object.fromEntries(
      flagValue('--json')
        .split(',')
        .map((field) => [field, found[field]]),
    );
  }
  if (found.isImmutable) fail('HTTP 422: the release is immutable');
  found.target = flagValue('--target') ?? found.target;
  for (const path of command === 'upload' ? args.filter((arg) => !arg.startsWith('--')) : []) {
    if (found.assets[basename(path)] && !has('--clobber')) fail('asset under the same name already exists');
    found.assets[basename(path)] = readFileSync(path, 'base64');
  }
  if (command === 'create' ? !has('--draft') : has('--draft=false')) {
    Object.assign(found, { isDraft: false, isImmutable: state.locksReleases });
    tags[tag] ??= found.target;
  }
}

function api(args) {
  const fields = { type: 'string', multiple: true, default: [] };
  const options = { X: { type: 'string', default: 'GET' }, f: fields, F: fields };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { ref, sha } = Object.fromEntries(values.f.map((field) => field.split('=')));
  const tag = basename(ref ?? positionals[0]);
  switch (`${values.X} ${positionals[0]}`) {
    case `GET repos/${GH_REPO}/git/ref/tags/${tag}`:
      return { object: { sha: tags[tag] ?? fail('gh: Not Found (HTTP 404)') } };
    case `POST repos/${GH_REPO}/git/refs`:
      if (tags[tag]) fail('gh: Reference already exists (HTTP 422)');
      break;
    case `PATCH repos/${GH_REPO}/git/refs/tags/${tag}`:
      if (!tags[tag] || releases[tag]?.isImmutable) fail('gh: Reference cannot be updated (HTTP 422)');
      if (!values.F.includes('force=true')) fail('gh: Update is not a fast forward (HTTP 422)');
      break;
    default:
      fail(`The stand-in for gh does not know: api ${args.join(' ')}`);
  }
  tags[tag] = sha;
}

process.on('exit', () => writeFileSync(GITHUB_STATE, JSON.stringify(state)));
const [command, ...args] = process.argv.slice(2);
state.calls.push([command, ...args].map((arg) => (arg.startsWith('/') ? basename(arg) : arg)).join(' '));
if (state.calls.length === Number(FAILING_CALL)) fail('gh: Bad Gateway (HTTP 502)');
console.log(JSON.stringify({ release, api }[command](args) ?? {}));
