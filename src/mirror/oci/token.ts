import { parseJsonObject } from '../../collections.ts';
import { LIMITS } from '../../limits.ts';
import { readBody } from '../../net/body.ts';
import type { Client, Request } from '../../net/client.ts';
import { hasStatus, NetError } from '../../net/error.ts';
import { isHeaderValue, isLoopback, parseUrl } from '../../net/url.ts';

/** The URL of the token service in a registry's Bearer challenge, with the query that asks to pull `repository`. */
export function tokenUrl(challenge: string, registry: URL, repository: string): URL {
  const field = (name: string): string => new RegExp(`\\b${name}="?([^",]*)`, 'i').exec(challenge)?.[1] ?? '';
  const url = parseUrl(field('realm'));
  const local = url?.protocol === 'http:' && isLoopback(url) && isLoopback(registry);
  if (!url || !(url.protocol === 'https:' || local)) {
    throw new NetError('redirect', "The registry's token service is not an https URL.");
  }
  if (field('service')) url.searchParams.set('service', field('service'));
  url.searchParams.set('scope', `repository:${repository}:pull`);
  return url;
}

export async function fetchToken(client: Client, request: Request): Promise<string> {
  const { body } = await client.send(request).catch((error: unknown) => {
    // A 404 from the token service must not be mistaken for a missing release.
    throw hasStatus(error, 404, 410)
      ? new NetError('content', "The registry's token service was not found.")
      : error;
  });
  const reply = parseJsonObject(String(await readBody(body, request.deadline, LIMITS.textBytes)));
  const token = reply?.token || reply?.access_token;
  if (typeof token === 'string' && isHeaderValue(token)) return token;
  throw new NetError('content', "The registry's token service gave no token.");
}
