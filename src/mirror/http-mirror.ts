import { memo } from '../collections.ts';
import { failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { readBody, readStart } from '../net/body.ts';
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
import { isInTheClear } from '../net/url.ts';
import type { MirrorTrust } from '../policy/verification/signature.ts';
import type { MirrorAddress } from '../settings/mirror-address.ts';
import { decodeText } from '../system/read-text.ts';
import { withBackoff } from './backoff.ts';
import { downloadFile } from './download-file.ts';
import { aboutProxy, loginRemedy, mirrorFailure } from './explain-failure.ts';
import { fileMirror } from './file-mirror.ts';
import { eitherLayout } from './layout.ts';
import type { Mirror, MirrorOptions } from './mirror.ts';
import type { WebFolder } from './proof.ts';
import { oneFolder } from './release-files.ts';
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
  let trust = trustOf(new URL(base));
  /** By URL. A small file is requested only once, even if it first serves to prove the layout. */
  const smallFiles = new Map<string, Promise<string | undefined>>();

  function explain(verb: string, url: string): (error: unknown) => never {
    return (error) => {
      if (!hasStatus(error, 403)) return mirrorFailure(`${verb} ${url}`, overall(), () => ifRefused)(error);
      throw failure(
        'forbidden',
        `${url} gave 403 Forbidden: either the file is missing, as S3 and CloudFront answer then, or access is denied.`,
        `${aboutProxy(error)}If it is missing, copy it to the mirror. Otherwise: ${ifRefused}`,
      );
    };
  }

  function folderAt(url: string, longestAnswerMs?: () => number): WebFolder {
    const address = (path: string): string => `${url}/${path}`;

    async function send(path: string, deadline: Deadline, request: Partial<Request> = {}): Promise<Reply> {
      const target = new URL(address(path) + query);
      const reply = await client.send({
        url: target,
        deadline,
        credentials,
        answerMs: longestAnswerMs?.(),
        ...request,
      });
      if (isInTheClear(reply.url)) trust = 'plain-http';
      return reply;
    }

    /** Runs `attempt` with retries. Returns nothing if the file is missing. */
    function ask<T>(
      verb: string,
      path: string,
      deadline: Deadline,
      attempt: () => Promise<T>,
    ): Promise<T | undefined> {
      return retrying(withBackoff, deadline, attempt)
        .catch(ifMissing)
        .catch(explain(verb, address(path)));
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

    /** Sends no Range header, which a server may refuse, but hangs up early. */
    function firstBytes(path: string): Promise<Buffer | undefined> {
      return ask('look for', path, overall(), async () =>
        readStart((await send(path, overall())).body, overall()),
      );
    }

    function read(
      path: string,
      { optional, fresh }: { optional?: boolean; fresh?: boolean },
    ): Promise<string | undefined> {
      const deadline = optional ? shortDeadline(overall()) : overall();
      return ask('read', path, deadline, async () => {
        const { body } = await send(path, deadline, { headers: cacheHeaders(fresh) });
        return decodeText(await readBody(body, deadline, LIMITS.textBytes));
      });
    }

    return {
      address,
      exists,
      firstBytes,
      read: (path, options) =>
        options.fresh ? read(path, options) : memo(smallFiles, address(path), () => read(path, options)),
      copy: (path, file, options) =>
        downloadFile(
          (deadline, headers) => send(path, deadline, { headers }),
          file,
          overall(),
          options,
        ).catch(explain('download', address(path))),
    };
  }

  const usual = folderAt(`${base}/release`);
  const trialMs = (): number => Math.min(answerMs ?? OUTSIDE_ANSWER_MS, overall().remainingMs() / 2);
  const folders = hasReleaseFolder
    ? oneFolder(usual)
    : eitherLayout({ usual, flat: folderAt(base), flatOnTrial: folderAt(base, trialMs) });
  return { ...fileMirror(base, folders, platform, log), trust: () => trust };
}

function trustOf(url: URL): MirrorTrust {
  if (isInTheClear(url)) return 'plain-http';
  return /(^|\.)dl\.k8s\.io\.?$/.test(url.hostname) ? 'official' : 'own';
}
