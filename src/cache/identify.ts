import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isFields, parseJsonObject } from '../collections.ts';
import { codeOf, messageOf } from '../errors.ts';
import { type Release, releaseOfBuild } from '../policy/version.ts';
import { chunksOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { run } from '../system/run.ts';
import { seconds } from '../text.ts';

const ARGS = ['version', '--client', '-o', 'json'];
const FOUND_MS = 5000;
/** A virus scanner may look at a new file for a long time before it lets it start. */
const DOWNLOADED_MS = 60_000;

/** What a kubectl is shown while it is asked its version: no inputs, no credentials, no kuberc. */
function bareEnv({ env: { PATH, SystemRoot }, os }: Host): Record<string, string> {
  const KUBECONFIG = os === 'windows' ? 'NUL' : '/dev/null';
  return { ...(PATH && { PATH }), ...(SystemRoot && { SystemRoot }), KUBECONFIG, KUBERC: 'off' };
}

function releaseIn(stdout: string): Release | undefined {
  const client = parseJsonObject(stdout)?.clientVersion;
  const gitVersion = isFields(client) ? String(client.gitVersion) : '';
  // gcloud's kubectl picks another binary for each call, so its own version says nothing.
  return gitVersion.includes('dispatcher') ? undefined : releaseOfBuild(gitVersion);
}

/** The version of a kubectl that we found. It could be anything, so it is ended if it hangs. */
export async function identifyFound(path: string, host: Host): Promise<Release | undefined> {
  const { stdout, failed } = await run(path, ARGS, bareEnv(host), FOUND_MS);
  return failed ? undefined : releaseIn(stdout);
}

/** The version of a kubectl that we have just downloaded, or a sentence on why it tells none. */
export async function identifyDownloaded(path: string, host: Host): Promise<Release | string> {
  const { getExecOutput } = await import('@actions/exec');
  // No `input`: writing one, even an empty one, crashes the toolkit if the program has ended by then.
  const options = { silent: true, ignoreReturnCode: true, env: bareEnv(host), cwd: dirname(path) };
  // The first argument is parsed as a command line.
  const asked = getExecOutput(`"${path.replaceAll('"', '\\"')}"`, ARGS, options).then(
    ({ stdout, exitCode }) =>
      (exitCode === 0 && releaseIn(stdout)) || `It does not start as a kubectl (exit code ${exitCode}).`,
    (error: unknown) =>
      `It does not start (${codeOf(error) || /\bE[A-Z]{4,}\b/.exec(messageOf(error))?.[0] || 'no program'}).`,
  );
  const late = new Promise<string>((resolve) =>
    setTimeout(resolve, DOWNLOADED_MS, `It does not answer in ${seconds(DOWNLOADED_MS)}.`).unref(),
  );
  return Promise.race([asked, late]);
}

/** The name of a Go package that every kubectl holds, and that no script or version manager's shim does. */
const FINGERPRINT = Buffer.from('pkg/cmd/portforward');

/** Whether `path` is a kubectl itself. Asking a wrapper could start a download, and its answer would not hold. */
export async function isKubectlItself(path: string): Promise<boolean> {
  // k3s, minikube and oc act as kubectl through a link of that name.
  if (!/^kubectl/i.test(basename(realpathSync(path)))) return false;
  let seam = Buffer.alloc(0);
  for (const chunk of chunksOf(path)) {
    if (chunk.includes(FINGERPRINT)) return true;
    if (Buffer.concat([seam, chunk.subarray(0, FINGERPRINT.length)]).includes(FINGERPRINT)) return true;
    seam = Buffer.from(chunk.subarray(-FINGERPRINT.length));
    // A probe may be going on meanwhile.
    await new Promise(setImmediate);
  }
  return false;
}
