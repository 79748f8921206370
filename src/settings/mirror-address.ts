import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bestEffort, type Failure } from '../errors.ts';
import { authorizationOfUrl, displayUrl, hideCredentials, parseUrl } from '../net/url.ts';
import { mayExist } from '../system/files.ts';
import { resolvePath } from '../system/host.ts';
import { splitList } from '../text.ts';
import type { Parser, Value } from './parsers.ts';

/** Where releases come from. */
export type MirrorAddress = {
  /** The mirror's address, without secrets. */
  label: string;
  /** The value of the Authorization header, from `mirror-token` or the URL's `user:password@`. */
  mirrorToken?: string;
} & (
  | { kind: 'http'; base: string; query: string; hasReleaseFolder: boolean }
  | { kind: 'directory'; path: string }
  | { kind: 'oci'; host: string; repository: string }
);

export const DEFAULT_MIRROR = 'https://dl.k8s.io';

const REPOSITORY = /^[a-z0-9][a-z0-9._-]*(\/[a-z0-9][a-z0-9._-]*)*$/;

const STARTS_WITH_HOST = /^(\*{3}@)?[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/;

export const mirrors: Parser<MirrorAddress[]> = (value) => {
  const lines = splitList(value.text, /[\r\n]/);
  return lines.map((text) => mirror({ ...value, text }, lines.length === 1));
};

/** A user may name either a mirror's directory or the `release` folder in it. This returns the directory. */
export function mirrorDirectory(path: string): string {
  return basename(path) === 'release' ? dirname(path) : path;
}

/** The values in a URL's query that look like a signature or a token. */
export function secretsInQuery({ searchParams }: URL): string[] {
  return [...searchParams].flatMap(([name, value]) => (/sig|token|key/i.test(name) ? value : []));
}

function mirror({ text, host, log, ...value }: Value, isOnlyOne: boolean): MirrorAddress {
  const refuse = (fault: string, remedy: string): Failure =>
    value.refuse(fault, remedy, hideCredentials(text));
  if (/^[^?]*[\s,](https?|oci|file):\/\//i.test(text)) {
    throw refuse('has several mirrors on one line', 'Put each on a line of its own.');
  }
  const scheme = /^([a-z][a-z0-9+.-]+):/i.exec(text)?.[1]?.toLowerCase();

  if (!scheme || scheme === 'file') {
    const given = scheme ? bestEffort(() => fileURLToPath(text)) : resolvePath(text, host);
    if (!given) throw refuse('is not a file: URL of this machine', 'Write it as file:///srv/mirror.');
    const path = mirrorDirectory(given);
    if (mayExist(path)) return { kind: 'directory', path, label: path };
    // The path does not exist. If it starts like a host name, it is probably a URL with no scheme. Otherwise it may
    // be a share that is not mounted, which is an error only once the mirror is needed.
    if (isOnlyOne && !scheme && STARTS_WITH_HOST.test(hideCredentials(text))) {
      throw refuse('is not a directory on this machine', 'Name one, or start a URL with https:// or oci://.');
    }
    return { kind: 'directory', path, label: hideCredentials(text) };
  }

  const url = parseUrl(text);
  // Also refuse an "@" in the path. It means that a password has an unencoded "/" or "#", and then the user name
  // was parsed as the host.
  if (!url?.host || !['http', 'https', 'oci'].includes(scheme) || (url.pathname + url.hash).includes('@')) {
    const hint = text.includes('@sha')
      ? ' Leave the digest out.'
      : text.includes('@')
        ? ' A password goes after https://, and is percent-encoded.'
        : '';
    throw refuse(
      'is not valid',
      `Give an http(s) URL, a directory, a file: URL or oci://host/repository.${hint}`,
    );
  }
  const mirrorToken = authorizationOfUrl(url, log);

  if (scheme === 'oci') {
    const repository = url.pathname.replace(/^\/|\/+$/g, '');
    if (!REPOSITORY.test(repository) || !parseUrl(`https://${url.host}`)) {
      throw refuse(
        'does not name a repository',
        'Give it in lower case and with no tag, as in oci://registry.k8s.io/kubectl.',
      );
    }
    return { kind: 'oci', host: url.host.toLowerCase(), repository, label: displayUrl(url), mirrorToken };
  }
  secretsInQuery(url).forEach(log.secret);
  const base = url.origin + url.pathname.replace(/\/+$/, '').replace(/\/release$/, '');
  const hasReleaseFolder = base === DEFAULT_MIRROR || /\/release\/*$/.test(url.pathname);
  return { kind: 'http', base, query: url.search, hasReleaseFolder, label: base, mirrorToken };
}
