import { bestEffort } from '../errors.ts';
import type { Log } from '../log.ts';

export function parseUrl(text: string, base?: URL): URL | undefined {
  return bestEffort(() => new URL(text, base));
}

/** The host as sockets want it: an IPv6 address has no brackets. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

export function portOf(url: URL): number {
  return Number(url.port) || (url.protocol === 'https:' ? 443 : 80);
}

export function isLoopback(url: URL): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(hostOf(url));
}

/** Whether others on the network can read and change what goes to this URL. */
export function isInTheClear(url: URL): boolean {
  return url.protocol === 'http:' && !isLoopback(url);
}

/** The URL without the parts that may be secret. */
export function displayUrl(url: URL): string {
  // If a password has an unencoded "/", its end is parsed as the path. So hide the path up to any "@".
  return `${url.protocol}//${url.host}${url.pathname.replace(/\/+$/, '').replace(/.*@/, '/***@')}`;
}

/** Like `displayUrl`, for text that may not parse as a URL. */
export function hideCredentials(text: string): string {
  return text.replace(/^([a-z][a-z0-9+.-]*:\/\/)?.*@/is, '$1***@').replace(/\?.*/s, '');
}

function decode(text: string): string {
  return bestEffort(() => decodeURIComponent(text)) ?? text;
}

export function basicAuthorization(user: string, password: string, log: Log): string {
  const encoded = Buffer.from(`${user}:${password}`).toString('base64');
  log.secret(password);
  log.secret(encoded);
  return `Basic ${encoded}`;
}

/** Masks a URL's `user:password@`, and returns it as an Authorization header. */
export function authorizationOfUrl({ username, password }: URL, log: Log): string | undefined {
  if (!username && !password) return undefined;
  // If there is no password, the user name is the secret, as in https://TOKEN@host.
  log.secret(password || username);
  return basicAuthorization(decode(username), decode(password), log);
}

export function isHeaderValue(text: string): boolean {
  return /^[\t\x20-\x7e]*$/.test(text);
}
