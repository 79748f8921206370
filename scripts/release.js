// Publishes the version in package.json from the commit GITHUB_SHA, and moves the major tag to that commit.
// A run that stopped half-way can be repeated. The Release workflow runs this with no dependencies installed.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The name has no version in it, so that the docs can link to the latest release's tarball. */
const TARBALL = 'setup-kubectl-skew.tgz';

const { GH_REPO: repository, GITHUB_SHA: commit } = process.env;
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' }).trim();
const gh = (...args) => run('gh', ...args);

/** What gh prints as JSON, or undefined if GitHub has no such thing. Any other failure stops the run. */
function find(...args) {
  try {
    return JSON.parse(gh(...args));
  } catch (error) {
    if (/release not found|HTTP 404/.test(error.stderr)) return undefined;
    throw error;
  }
}

const commitOf = (tag) => find('api', `repos/${repository}/git/ref/tags/${tag}`)?.object.sha;
const releaseOf = (tag) => find('release', 'view', tag, '--json', 'isDraft,isImmutable');

/** The section of the changelog that has `version` as its heading. */
function notesOf(version) {
  const sections = readFileSync('CHANGELOG.md', 'utf8').split(/^## /m);
  const notes = sections
    .find((text) => text.split(/\s/)[0] === version)
    ?.replace(/.*/, '')
    .trim();
  if (!notes) throw new Error(`CHANGELOG.md has no section "## ${version}". Add one.`);
  return notes;
}

function attachTarball(tag) {
  const folder = mkdtempSync(join(tmpdir(), 'release-'));
  try {
    const tarball = join(folder, TARBALL);
    renameSync(join(folder, run('npm', 'pack', '--silent', '--pack-destination', folder)), tarball);
    const digest = createHash('sha256').update(readFileSync(tarball)).digest('hex');
    writeFileSync(`${tarball}.sha256`, `${digest}  ${TARBALL}\n`);
    gh('release', 'upload', tag, tarball, `${tarball}.sha256`, '--clobber');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** An immutable release takes no files once it is published, so it starts as a draft. */
function publish(tag, notes) {
  const release = releaseOf(tag);
  if (release && !release.isDraft) return;
  if (!release) gh('release', 'create', tag, '--draft', '--target', commit, '--notes', notes);
  attachTarball(tag);
  // The target and the notes are given again, because a draft may be left from a run on an earlier commit.
  gh('release', 'edit', tag, '--draft=false', '--target', commit, '--notes', notes);
}

/** The major tag has no release of its own, which would lock it too. */
function moveMajorTag(major) {
  const refs = `repos/${repository}/git/refs`;
  if (commitOf(major))
    gh('api', '-X', 'PATCH', `${refs}/tags/${major}`, '-f', `sha=${commit}`, '-F', 'force=true');
  else gh('api', '-X', 'POST', refs, '-f', `ref=refs/tags/${major}`, '-f', `sha=${commit}`);
}

function main() {
  if (!repository || !commit) throw new Error('GH_REPO or GITHUB_SHA is not set. Run the Release workflow.');
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  if (!/^\d+\.\d+\.\d+$/.test(version))
    throw new Error(`The version in package.json, ${version}, is not X.Y.Z.`);
  const tag = `v${version}`;
  const [major] = tag.split('.');
  const tagged = commitOf(tag);
  if (tagged && tagged !== commit) {
    throw new Error(`${tag} exists, and a release never changes. Raise the version in package.json.`);
  }

  publish(tag, notesOf(version));
  if (!releaseOf(tag).isImmutable) {
    console.log(
      `::warning::${tag} is not locked. Turn on release immutability in the repository's settings.`,
    );
  }
  moveMajorTag(major);
  console.log(`${tag} is published, and ${major} points to it.`);
}

try {
  main();
} catch (error) {
  console.log(`::error::${error.message.trim().replaceAll('\n', ' ')}`);
  process.exitCode = 1;
}
