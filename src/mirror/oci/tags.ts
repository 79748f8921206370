import { parseJsonObject } from '../../collections.ts';
import { LIMITS } from '../../limits.ts';
import { readBody } from '../../net/body.ts';
import type { Deadline } from '../../net/deadline.ts';
import { NetError } from '../../net/error.ts';
import { retrying } from '../../net/retry.ts';
import { parseUrl } from '../../net/url.ts';
import { withBackoff } from '../backoff.ts';
import { shortDeadline } from '../time-limits.ts';
import type { Registry } from './registry-client.ts';

/** Every tag of the repository, over all the pages of its list. */
export async function listTags(registry: Registry, overall: Deadline): Promise<string[]> {
  const pages: unknown[] = [];
  for (let page: string | URL | undefined = 'tags/list'; page; ) {
    if (pages.length >= LIMITS.tagPages) {
      throw new NetError('too-large', `The list is longer than the limit of ${LIMITS.tagPages} pages.`);
    }
    const target: string | URL = page;
    const deadline = shortDeadline(overall);
    page = await retrying(withBackoff, deadline, async () => {
      const { url, body } = await registry(target, { deadline });
      const reply = parseJsonObject(String(await readBody(body, deadline, LIMITS.manifestBytes)));
      if (!reply) throw new NetError('content', 'The reply is not a list of tags.');
      pages.push(reply.tags);
      return nextPage(String(body.headers.link ?? ''), url);
    });
  }
  return pages.flat().filter((tag) => typeof tag === 'string');
}

function nextPage(header: string, current: URL): URL | undefined {
  const link = /<([^>]*)>[^,<]*\brel="?next\b/i.exec(header)?.[1];
  if (link === undefined) return undefined;
  const next = parseUrl(link, current);
  if (!next || ![current.protocol, 'https:'].includes(next.protocol)) {
    throw new NetError('redirect', 'The link to its next page is not an https URL.');
  }
  return next;
}
