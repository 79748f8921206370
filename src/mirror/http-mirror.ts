import { failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { readBody } from '../net/body.ts';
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
import { withBackoff } from './backoff.ts';
import { downloadFile } from './download-file.ts';
import { loginRemedy, mirrorFailure } from './explain-failure.ts';
import { eitherLayout } from './layout.ts';
import type { Mirror, MirrorOptions } from './mirror.ts';
import { fileMirror, type ReleaseFiles } from './release-files.ts';
import { IDLE_MS, shortDeadline } from './time-limits.ts';

/** An ordinary mirror may never answer for a path outside its release folder. */
const OUTSIDE_ANSWER_MS = 30_000;

/** dl.k8s.io, or a web server laid out like it. */
export function httpMirror(
  { base, query, mirrorToken, hasReleaseFolder }: MirrorAddress & { kind: 'http' },
  { platform, deadline: overall, answerMs, connectMs, isFirst, host, log }: MirrorOptions,
): Mirror {
  const client = createClient({ idleMs: IDLE_MS, answerMs, connectMs }, host, log);
  const credentials = credentialsFor(new URL(base), mirrorToken);
  const ifRefused = loginRemedy(mirrorToken, isFirst);

  function explain(verb: string, url: string): (error: unknown) => never {
    return (error) => {
      if (!hasStatus(error, 403)) return mirrorFailure(`${verb} ${url}`, overall(), () => ifRefused)(error);
      throw failure(
        'forbidden',
        `${url} gave 403 Forbidden: either the file is missing, as S3 and CloudFront answer then, or access is denied.`,
        `If it is missing, copy it to the mirror. Otherwise: ${ifRefused}`,
      );
    };
  }

  function filesUnder(folder: string, longestAnswerMs?: () => number): ReleaseFiles {
    const address = (path: string): string => `${folder}/${path}`;
    const send = (path: string, deadline: Deadline, request: Partial<Request>): Promise<Reply> =>
      client.send({
        url: new URL(address(path) + query),
        deadline,
        credentials,
        answerMs: longestAnswerMs?.(),
        ...request,
      });
    return {
      label: base,
      address,
      read(path, { optional, fresh }) {
        const deadline = optional ? shortDeadline(overall()) : overall();
        return retrying(withBackoff, deadline, async () => {
          const { body } = await send(path, deadline, { headers: cacheHeaders(fresh) });
          return decodeText(await readBody(body, deadline, LIMITS.textBytes));
        })
          .catch(ifMissing)
          .catch(explain('read', address(path)));
      },
      async exists(path) {
        const reply = await retrying(withBackoff, overall(), () =>
          send(path, overall(), { method: 'HEAD' }).catch((error: unknown) => {
            // Some servers, and links signed for GET, refuse HEAD.
            if (!hasStatus(error, 400, 403, 405, 501)) throw error;
            return send(path, overall(), { headers: { range: 'bytes=0-0' } });
          }),
        )
          .catch(ifMissing)
          .catch(explain('look for', address(path)));
        if (!reply) return false;
        discard(reply.body);
        // Some servers answer every path with a page.
        return !reply.body.headers['content-type']?.startsWith('text/html');
      },
      copy: (path, file, fresh) =>
        downloadFile(
          (deadline, headers) => send(path, deadline, { headers: { ...cacheHeaders(fresh), ...headers } }),
          file,
          overall(),
        ).catch(explain('download', address(path))),
    };
  }

  const usual = filesUnder(`${base}/release`);
  if (hasReleaseFolder) return fileMirror(usual, platform, log);
  const trialMs = (): number => Math.min(answerMs ?? OUTSIDE_ANSWER_MS, overall().remainingMs() / 2);
  return fileMirror(eitherLayout(usual, filesUnder(base), filesUnder(base, trialMs)), platform, log);
}
