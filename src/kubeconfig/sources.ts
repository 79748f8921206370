import { join } from 'node:path';
import { unique } from '../collections.ts';
import { failure, type Problem } from '../errors.ts';
import { LIMITS, overLimit } from '../limits.ts';
import type { MissingCluster } from '../policy/step/rules.ts';
import { isFile, isNotUtf8, mayExist, statOf } from '../system/files.ts';
import { type Host, homeOf, pathAsOpened, resolvePath, splitPaths } from '../system/host.ts';
import { decodeText } from '../system/read-text.ts';
import { listOf, quote, splitList } from '../text.ts';
import { dedent, looksLikeKubeconfig } from './parse.ts';

/** A kubeconfig, as a file or as text. `isContent` marks text that the user gave in the `kubeconfig` input. */
export type Source = { path: string } | { text: string; isContent?: boolean };

const VARIABLE = /\$[\w{(]|%\w+%/;
const SERVICE_ACCOUNT = '/var/run/secrets/kubernetes.io/serviceaccount';

/** The default kubeconfig of a step: the files in KUBECONFIG, else ~/.kube/config. Missing files are left out. */
function defaultFiles(host: Host): string[] {
  return defaultPaths(homeOf(host), host).filter(mayExist);
}

/**
 * The files that kubectl itself reads without --kubeconfig. Unlike a step, kubectl takes the working directory for a
 * missing HOME, and copies the file of its earliest releases to ~/.kube/config if that is missing.
 */
export function filesOfKubectl(host: Host): string[] {
  const home = homeOf(host) ?? '.';
  const inHome = (name: string): string => pathAsOpened(join(home, '.kube', name), host);
  return defaultPaths(home, host)
    .map((path) => (!mayExist(path) && path === inHome('config') ? inHome('.kubeconfig') : path))
    .filter((path) => mayExist(path) || isNotUtf8(path));
}

function defaultPaths(home: string | undefined, host: Host): string[] {
  const { KUBECONFIG } = host.env;
  const paths = KUBECONFIG ? splitPaths(KUBECONFIG, host) : home ? [join(home, '.kube', 'config')] : [];
  return unique(paths.map((path) => pathAsOpened(path, host)));
}

/** Returns a problem if a default kubeconfig would be in a folder that this user may not enter. */
export function closedFolder(host: Host): Problem | undefined {
  const path = defaultFiles(host).find((file) => !statOf(file));
  if (!path) return undefined;
  const cause = `Cannot look for the kubeconfig ${path}: permission is denied.`;
  return {
    code: 'no-cluster',
    cause,
    remedy: `Let this user enter its folders, or set ${host.env.KUBECONFIG ? 'KUBECONFIG' : 'HOME'} or {kubeconfig}.`,
  };
}

/** Reads the `kubeconfig` setting, which may be paths, the kubeconfig itself, its base64 or `in-cluster`. */
export function sourcesOf(input: string | undefined, host: Host): Source[] {
  if (input === undefined) return defaultFiles(host).map((path) => ({ path }));
  if (Buffer.byteLength(input) > LIMITS.kubeconfigBytes) {
    throw failure(
      'limit',
      `{kubeconfig} is ${overLimit(LIMITS.kubeconfigBytes)}.`,
      'Trim it to the contexts in use.',
    );
  }
  const value = input.trim();
  if (value.toLowerCase() === 'in-cluster') return [{ text: inCluster(host) }];
  const content = contentOf(input);
  if (content !== undefined) return [{ text: content, isContent: true }];

  const exists = (path: string): boolean => mayExist(resolvePath(path, host));
  const paths = splitList(value, /[\r\n]/)
    .flatMap((line) => splitPaths(line, host))
    .flatMap((path) => (exists(path) ? [path] : splitList(path, ',')));
  if (!paths.every(exists) && looksLikeDamagedSecret(value)) {
    throw failure(
      'kubeconfig',
      '{kubeconfig} is not the path of a file, nor a kubeconfig, nor the base64 of one. Its value is not shown, as it may be secret.',
      'Check that it was copied whole, and encoded no more than once.',
    );
  }
  const unexpanded = paths.find((path) => VARIABLE.test(path) && !exists(path));
  if (unexpanded) {
    throw failure(
      'kubeconfig',
      `{kubeconfig} has ${quote(unexpanded)}, which was not expanded.`,
      'Give the full path, or start it with ~.',
    );
  }
  return unique(paths.map((path) => resolvePath(path, host))).map((path) => ({ path }));
}

/** The kubeconfig's text, if `value` is a kubeconfig or the base64 of one. */
function contentOf(value: string): string | undefined {
  if (looksLikeKubeconfig(value)) return dedent(decodeText(Buffer.from(value)));
  const packed = value.replace(/^ *```\w*$|[\s"']/gm, '');
  const decoded = /^[\w+/-]+={0,2}$/.test(packed) ? decodeText(Buffer.from(packed, 'base64')) : '';
  // The zeros of UTF-16 with no BOM must not hide the kubeconfig, whose error then says how to save it.
  return looksLikeKubeconfig(decoded.replaceAll('\0', '')) ? dedent(decoded) : undefined;
}

/** Whether text that names no file may be a damaged secret, and so must not be shown. */
function looksLikeDamagedSecret(value: string): boolean {
  const withoutCommitIds = /[/\\]/.test(value) ? value.replace(/\b[0-9a-f]{40}\b/g, '') : value;
  return /[A-Za-z0-9+=]{40}|:\s/.test(withoutCommitIds);
}

/** Whether text that should be a path is really a kubeconfig's content, whole or damaged. */
export function mayHoldSecret(value: string): boolean {
  return contentOf(value) !== undefined || looksLikeDamagedSecret(value);
}

/** The entries of KUBECONFIG that name no file. */
export function missingFiles(host: Host): string[] {
  return splitPaths(host.env.KUBECONFIG ?? '', host).filter((path) => !mayExist(pathAsOpened(path, host)));
}

/** For a run that found no cluster: looks for a sign that the user meant to name a cluster, such as a misspelt path. */
export function whyNoCluster(hasClusters: boolean, host: Host): MissingCluster | undefined {
  const found = (cause: string, remedy: string, mayComeLater = false): MissingCluster => ({
    problem: { code: 'no-cluster', cause: `${cause}.`, remedy },
    mayComeLater,
  });
  const { KUBECONFIG = '' } = host.env;
  const missing = missingFiles(host);
  if (missing.length > 0 && mayHoldSecret(KUBECONFIG)) {
    return found(
      'KUBECONFIG seems to hold the content of a kubeconfig, and not a path',
      'Write it to a file and name that. Or give it as {kubeconfig}.',
    );
  }
  const unexpanded = missing.find((path) => path.startsWith('~') || VARIABLE.test(path));
  if (unexpanded) {
    return found(
      `KUBECONFIG has ${quote(unexpanded)}, which was not expanded`,
      'Give the full path: only a shell expands ~ and variables.',
    );
  }
  if (hasClusters) {
    return found('The kubeconfig has no current-context', 'Set {context}, or make a context current.', true);
  }
  if (!KUBECONFIG) return undefined;
  const cause =
    missing.length > 0 ? `${listOf(missing.map(quote))}, which does not exist` : 'no file that has a cluster';
  return found(`KUBECONFIG names ${cause}`, 'Check the path, and log in to the cluster first.', true);
}

/** Whether this is a pod with a service account. With no kubeconfig, kubectl then goes to the pod's own cluster. */
export function isPod({ env }: Host): boolean {
  return (
    Boolean(env.KUBERNETES_SERVICE_HOST && env.KUBERNETES_SERVICE_PORT) && isFile(`${SERVICE_ACCOUNT}/token`)
  );
}

function inCluster({ env }: Host): string {
  const { KUBERNETES_SERVICE_HOST: address, KUBERNETES_SERVICE_PORT: port } = env;
  if (!address || !port) {
    throw failure(
      'kubeconfig',
      '{kubeconfig} is in-cluster, but KUBERNETES_SERVICE_HOST and KUBERNETES_SERVICE_PORT are not set, so this is not a pod.',
      'Run the job in the cluster, or give a kubeconfig.',
    );
  }
  const name = 'in-cluster';
  const server = `https://${address.includes(':') ? `[${address}]` : address}:${port}`;
  return JSON.stringify({
    'current-context': name,
    contexts: [{ name, context: { cluster: name, user: name } }],
    clusters: [{ name, cluster: { server, 'certificate-authority': `${SERVICE_ACCOUNT}/ca.crt` } }],
    users: [{ name, user: { tokenFile: `${SERVICE_ACCOUNT}/token` } }],
  });
}
