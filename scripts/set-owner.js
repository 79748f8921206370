// Names another GitHub account or organization as this repository's owner, in the docs, examples and settings.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { documentedOwner } from '../__tests__/support/markdown.js';
import { ROOT } from '../__tests__/support/paths.js';

const [owner, ...rest] = process.argv.slice(2);
if (!/^[a-z\d][\w-]*$/i.test(owner ?? '') || rest.length > 0) {
  console.error('Give the name of one GitHub account or organization: node scripts/set-owner.js my-org');
  process.exit(2);
}

const repository = `${documentedOwner()}/setup-kubectl-skew`;
// The whole name only: the owner "org" is not the end of "my-org" or of "example.org".
const mentions = new RegExp(`(?<![\\w.-])${repository}`, 'g');
const found = execFileSync('git', ['grep', '--no-index', '--exclude-standard', '-lzF', repository], {
  cwd: ROOT,
  encoding: 'utf8',
});
for (const name of found.split('\0').filter(Boolean)) {
  const text = readFileSync(join(ROOT, name), 'utf8');
  const changed = text.replace(mentions, `${owner}/setup-kubectl-skew`);
  if (changed === text) continue;
  writeFileSync(join(ROOT, name), changed);
  console.log(`Changed ${name}`);
}
