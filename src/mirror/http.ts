import { failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { readBody } from '../net/body.ts';
import { createClient, credentialsFor, discard, type Reply, type Request } from '../net/client.ts';
import { type Deadline, deadlineIn } from '../net/deadline.ts';
import { hasStatus } from '../net/error.ts';
import { retrying } from '../net/retry.ts';
import type { MirrorAddress } from '../settings/mirror-address.ts';
import { decodeText } from '../system/files.ts';
import { download } from './download-file.ts';
import { findLayout, isPage } from './layout.ts';
import type { Mirror, MirrorOptions } from './mirror.ts';
import { fileMirror, type ReleaseFiles } from './release-files.ts';
import {
  cacheHeaders,
  IDLE_MS,
  ifMissing,
  loginRemedy,
  mirrorFailure,
  shortDeadline,
  withBackoff,
} from './remote.ts';

/** One for the marker, and then one each for the binary, its checksum and its two signature files. Ranges reuse them. */
const EARLY_CONNECTIONS = 5;
const LONGEST_GUESS_MS = 30_000;

/** dl.k8s.io, or a web server laid out like it. */
export function httpMirror(
  { base, query, authorization, hasReleaseFolder }: MirrorAddress & { kind: 'http' },
  { platform, deadline: overall, answerMs, isFirst, host, log }: MirrorOptions,
): Mirror {
  const client = createClient({ idleMs: IDLE_MS, answerMs }, host, log);
  const credentials = credentialsFor(new URL(base), authorization);
  const ifRefused = loginRemedy(authorization !== undefined, isFirst);
  const layout = findLayout(hasReleaseFolder, (error) =>
    log.warn({
      code: 'mirror',
      cause: `Cannot tell whether ${base} has its files outside a release folder. ${error.message}`,
      remedy: `If {mirror} has that folder, end it in /release. Otherwise: ${hasStatus(error, 401) ? ifRefused : 'Check the mirror, and try again.'}`,
    }),
  );
  const address = (path: string): string => `${base}${layout.folder()}/${path}`;

  /** A guess at the layout may never be answered, so it leaves half of the remaining seconds for the download. */
  const guessMs = (): number =>
    Math.min(answerMs ?? LONGEST_GUESS_MS, Math.ceil(overall().remainingMs() / 2000) * 1000);

  /** `deadline` is called for each folder that is asked, so that one does not use up the time of the other. */
  const send = (path: string, deadline: () => Deadline, request: Partial<Request>): Promise<Reply> =>
    layout.request(path, (folder, isGuess) => {
      const url = new URL(`${base}${folder}/${path}${query}`);
      const attempt = (answerMs?: number): Promise<Reply> =>
        client.send({ url, deadline: deadline(), answerMs, credentials, ...request });
      // The caller cannot retry a guess, as it never sees that failure.
      return isGuess ? retrying(withBackoff, deadlineIn(guessMs()), () => attempt(guessMs())) : attempt();
    });

  const explain =
    (verb: string, path: string) =>
    (error: unknown): never => {
      if (!hasStatus(error, 403))
        return mirrorFailure(`${verb} ${address(path)}`, overall(), () => ifRefused)(error);
      const cause = `${address(path)} gave 403 Forbidden: either the file is missing, as S3 and CloudFront answer then, or access is denied.`;
      throw failure(
        'release-skipped',
        cause,
        `If it is missing, copy it to the mirror. Otherwise: ${ifRefused}`,
      );
    };

  const files: ReleaseFiles = {
    label: base,
    address,
    read(path, { optional, fresh }) {
      const newDeadline = optional ? () => shortDeadline(overall()) : overall;
      return retrying(withBackoff, newDeadline(), async () => {
        const { body, deadline } = await send(path, newDeadline, { headers: cacheHeaders(fresh) });
        return decodeText(await readBody(body, deadline, LIMITS.textBytes));
      })
        .catch(ifMissing)
        .catch(explain('read', path));
    },
    async exists(path) {
      const reply = await retrying(withBackoff, overall(), () =>
        send(path, overall, { method: 'HEAD' }).catch((error: unknown) => {
          // Some servers, and links signed for GET, refuse HEAD.
          if (!hasStatus(error, 400, 403, 405, 501)) throw error;
          return send(path, overall, { headers: { range: 'bytes=0-0' } });
        }),
      )
        .catch(ifMissing)
        .catch(explain('look for', path));
      if (reply) discard(reply.body);
      return reply !== undefined && !isPage(reply);
    },
    copy: (path, file, fresh) =>
      download(
        (deadline, headers) =>
          send(path, () => deadline, { headers: { ...cacheHeaders(fresh), ...headers } }),
        file,
        overall(),
      ).catch(explain('download', path)),
  };
  return {
    ...fileMirror(files, platform, log),
    connect: () => client.connect(new URL(base), EARLY_CONNECTIONS),
  };
}
