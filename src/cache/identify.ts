import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { isFields, parseJsonObject } from '../collections.ts';
import { codeOf, messageOf } from '../errors.ts';
import { type Release, releaseOfBuild } from '../policy/versions/version.ts';
import { chunksOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { run } from '../system/run.ts';
import { seconds } from '../text.ts';

const ARGS = ['version', '--client', '-o', 'json'];
const FOUND_MS = 5000;
/** The time limit for the first run of a download. A virus scanner may hold a new file for a long time. */
const DOWNLOADED_MS = 60_000;

/** The environment in which a kubectl is asked for its version: no inputs, no credentials, no kuberc. */
function bareEnv({ env: { PATH, SystemRoot }, os }: Host): Record<string, string> {
  const KUBECONFIG = os === 'windows' ? 'NUL' : '/dev/null';
  return { ...(PATH && { PATH }), ...(SystemRoot && { SystemRoot }), KUBECONFIG, KUBERC: 'off' };
}

function releaseIn(stdout: string): Release | undefined {
  const client = parseJsonObject(stdout)?.clientVersion;
  const gitVersion = isFields(client) ? String(client.gitVersion) : '';
  // gcloud's kubectl is a dispatcher that picks another binary for each call, so its own version is of no use.
  return gitVersion.includes('dispatcher') ? undefined : releaseOfBuild(gitVersion);
}

/** The version of a kubectl that we did not download. The file could be any program, so it has a time limit. */
export async function identifyFound(path: string, host: Host): Promise<Release | undefined> {
  const { stdout, failed } = await run(path, ARGS, bareEnv(host), FOUND_MS);
  return failed ? undefined : releaseIn(stdout);
}

/** The version of a kubectl that we have just downloaded, or a sentence that says why it gave no version. */
export async function identifyDownloaded(path: string, host: Host): Promise<Release | string> {
  const { getExecOutput } = await import('@actions/exec');
  // Do not pass `input`: writing to stdin, even nothing, crashes the toolkit if the program has already ended.
  const options = { silent: true, ignoreReturnCode: true, env: bareEnv(host), cwd: dirname(path) };
  // The toolkit splits its first argument like a command line, so the path needs quotes.
  const asked = getExecOutput(`"${path.replaceAll('"', '\\"')}"`, ARGS, options).then(
    ({ stdout, exitCode }) =>
      (exitCode === 0 && releaseIn(stdout)) || `It does not start as a kubectl (exit code ${exitCode}).`,
    (error: unknown) =>
      `It does not start (${codeOf(error) || /\bE[A-Z]{4,}\b/.exec(messageOf(error))?.[0] || 'no program'}).`,
  );
  const late = sleep(DOWNLOADED_MS, `It does not answer in ${seconds(DOWNLOADED_MS)}.`, { ref: false });
  return Promise.race([asked, late]);
}

/** The name of a Go package. Every kubectl binary contains this text, and no wrapper script or shim does. */
const FINGERPRINT = Buffer.from('pkg/cmd/portforward');

/** False for a wrapper, which must not be run: it could start a download, or choose another version next time. */
export async function isKubectlItself(path: string): Promise<boolean> {
  // k3s, minikube and oc act as kubectl when they are called through a link named kubectl. They are not kubectl
  // itself.
  if (!/^kubectl/i.test(basename(realpathSync(path)))) return false;
  let seam = Buffer.alloc(0);
  for (const chunk of chunksOf(path)) {
    if (chunk.includes(FINGERPRINT)) return true;
    if (Buffer.concat([seam, chunk.subarray(0, FINGERPRINT.length)]).includes(FINGERPRINT)) return true;
    seam = Buffer.from(chunk.subarray(-FINGERPRINT.length));
    // Yield between chunks, so that reading 60 MB does not stall a running probe.
    await nextTurn();
  }
  return false;
}
