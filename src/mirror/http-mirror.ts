import { failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { peekBody, readBody } from '../net/body.ts';
import {
  cacheHeaders,
  createClient,
  credentialsFor,
  discard,
  type Reply,
  type Request,
} from '../net/client.ts';
import type { Deadline } from '../net/deadline.ts';
import { hasStatus, ifMissing } from '../net/error.ts';
import { retrying } from '../net/retry.ts';
import type { MirrorAddress } from '../settings/mirror-address.ts';
import { decodeText } from '../system/files.ts';
import { looksLikePage } from '../text.ts';
import { withBackoff } from './backoff.ts';
import { downloadFile } from './download-file.ts';
import { loginRemedy, mirrorFailure } from './explain-failure.ts';
import { fileMirror } from './file-mirror.ts';
import { type Found, knownLayout, type Purpose, unknownLayout, type WebFolder } from './layout.ts';
import type { Mirror, MirrorOptions } from './mirror.ts';
import { IDLE_MS, shortDeadline } from './time-limits.ts';

/** The time limit for a request outside `release/` while the layout is unknown. Some mirrors never answer there. */
const OUTSIDE_ANSWER_MS = 30_000;

/** dl.k8s.io, or a web server laid out like it. */
export function httpMirror(
  { base, query, mirrorToken, hasReleaseFolder }: MirrorAddress & { kind: 'http' },
  { platform, deadline: overall, answerMs, connectMs, isFirst, host, log }: MirrorOptions,
): Mirror {
  const client = createClient({ idleMs: IDLE_MS, answerMs, connectMs }, host, log);
  const credentials = credentialsFor(new URL(base), mirrorToken);
  const ifRefused = loginRemedy(mirrorToken, isFirst);

  function explain(purpose: Purpose, url: string): (error: unknown) => never {
    return (error) => {
      if (!hasStatus(error, 403))
        return mirrorFailure(`${purpose} ${url}`, overall(), () => ifRefused)(error);
      throw failure(
        'forbidden',
        `${url} gave 403 Forbidden: either the file is missing, as S3 and CloudFront answer then, or access is denied.`,
        `If it is missing, copy it to the mirror. Otherwise: ${ifRefused}`,
      );
    };
  }

  const deadlineFor = (isOptional?: boolean): Deadline => (isOptional ? shortDeadline(overall()) : overall());
  /** By URL: a reply that `lookAt` has begun. The next request for that URL takes it over, which saves a download. */
  const begun = new Map<string, Reply>();

  function folderAt(url: string, longestAnswerMs?: () => number): WebFolder {
    const address = (path: string): string => `${url}/${path}`;

    async function send(path: string, deadline: Deadline, request: Partial<Request> = {}): Promise<Reply> {
      const reply = begun.get(address(path));
      begun.delete(address(path));
      const target = new URL(address(path) + query);
      return (
        reply ??
        client.send({ url: target, deadline, credentials, answerMs: longestAnswerMs?.(), ...request })
      );
    }

    /** Runs `attempt` with retries. Gives nothing if the file is missing. */
    function ask<T>(
      purpose: Purpose,
      path: string,
      deadline: Deadline,
      attempt: () => Promise<T>,
    ): Promise<T | undefined> {
      return retrying(withBackoff, deadline, attempt)
        .catch(ifMissing)
        .catch(explain(purpose, address(path)));
    }

    async function exists(path: string): Promise<boolean> {
      const reply = await ask('look for', path, overall(), () =>
        send(path, overall(), { method: 'HEAD' }).catch((error: unknown) => {
          // Some servers refuse HEAD, and so does a URL that was signed for GET.
          if (!hasStatus(error, 400, 403, 405, 501)) throw error;
          return send(path, overall(), { headers: { range: 'bytes=0-0' } });
        }),
      );
      if (!reply) return false;
      discard(reply.body);
      // Some servers answer every path with a web page.
      return !reply.body.headers['content-type']?.startsWith('text/html');
    }

    /** A file that we are about to read is judged by its first bytes, as a server's HEAD or content type may be wrong. */
    async function lookAt(path: string, purpose: Purpose): Promise<Found> {
      if (purpose === 'look for') return (await exists(path)) ? 'file' : 'nothing';
      const deadline = deadlineFor(purpose === 'read');
      const found = await ask(purpose, path, deadline, async (): Promise<Found> => {
        const reply = await send(path, deadline);
        const start = decodeText(await peekBody(reply.body, deadline));
        begun.set(address(path), reply);
        return looksLikePage(start) ? 'page' : 'file';
      });
      return found ?? 'nothing';
    }

    return {
      address,
      exists,
      lookAt,
      read(path, { optional, fresh }) {
        const deadline = deadlineFor(optional);
        return ask('read', path, deadline, async () => {
          const { body } = await send(path, deadline, { headers: cacheHeaders(fresh) });
          return decodeText(await readBody(body, deadline, LIMITS.textBytes));
        });
      },
      copy: (path, file, fresh) =>
        downloadFile(
          (deadline, headers) => send(path, deadline, { headers: { ...cacheHeaders(fresh), ...headers } }),
          file,
          overall(),
        ).catch(explain('download', address(path))),
    };
  }

  const usual = folderAt(`${base}/release`);
  const trialMs = (): number => Math.min(answerMs ?? OUTSIDE_ANSWER_MS, overall().remainingMs() / 2);
  const layout = hasReleaseFolder
    ? knownLayout(usual)
    : unknownLayout(usual, folderAt(base), folderAt(base, trialMs));
  return fileMirror(base, layout, platform, log);
}
