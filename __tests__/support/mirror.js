import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { standIn } from './binaries.js';
import { answer, serve } from './listen.js';
import { serverPair } from './pki.js';

/** Oldest first. */
export const CATALOGUE = (
  'v1.22.17 v1.23.17 v1.24.17 v1.28.0 v1.28.15 v1.29.15 v1.30.14 v1.31.0 v1.31.9 v1.32.0 v1.32.3 ' +
  'v1.33.0 v1.33.5 v1.33.7 v1.33.8 v1.33.9 v1.34.0 v1.34.5 v1.35.0 v1.35.2'
).split(' ');

export const digest = (bytes, algorithm = 'sha256') => createHash(algorithm).update(bytes).digest('hex');

export const binaryUrl = (version, platform = 'linux/amd64') =>
  `/release/${version}/bin/${platform}/kubectl${platform.startsWith('windows') ? '.exe' : ''}`;

/** The files of a mirror, by path. `releases` lists versions, oldest first, or maps them to their binaries. */
export function mirrorFiles(releases = CATALOGUE, platform = 'linux/amd64') {
  const entries = Array.isArray(releases)
    ? releases.map((version) => [version, standIn(version)])
    : Object.entries(releases);
  const files = new Map();
  for (const [version, binary] of entries) {
    files.set(binaryUrl(version, platform), binary);
    files.set(`${binaryUrl(version, platform)}.sha256`, digest(binary));
    if (version.includes('-')) continue;
    files.set(`/release/stable-1.${version.split('.')[1]}.txt`, version);
    files.set('/release/stable.txt', version);
  }
  return files;
}

/**
 * A server laid out like dl.k8s.io. Its `files` can be changed at any time, and so can `intercept`, which
 * answers in the server's place by returning true.
 */
export async function startMirror(
  releases,
  { platform, secure, ranges = true, bytesPerSecond, intercept } = {},
) {
  const files = mirrorFiles(releases, platform);
  const mirror = await serve(
    (request, response) => {
      if (mirror.intercept?.(request, response)) return;
      const file = files.get(request.url.split('?')[0]);
      if (file === undefined) return answer(response, 404, '<?xml version="1.0"?><Error>NoSuchKey</Error>');
      const body = startReply(request, response, typeof file === 'string' ? Buffer.from(file) : file, ranges);
      send(response, request.method === 'GET' ? body : Buffer.alloc(0), bytesPerSecond);
    },
    { tls: secure ? { cert: serverPair.cert, key: serverPair.key } : undefined },
  );
  const downloads = () =>
    mirror.requests.filter(({ method, url }) => method === 'GET' && /kubectl(\.exe)?$/.test(url));
  return Object.assign(mirror, { files, intercept, downloads });
}

/** Writes the headers for `file`, or for the range that was asked for, and returns the bytes to send. */
export function startReply({ headers }, response, file, ranges = true) {
  const [, from, to] = (ranges && /^bytes=(\d+)-(\d*)$/.exec(headers.range)) || [];
  const body = from ? file.subarray(Number(from), to ? Number(to) + 1 : undefined) : file;
  response.writeHead(from ? 206 : 200, {
    'content-length': body.length,
    ...(ranges && { 'accept-ranges': 'bytes' }),
    ...(from && { 'content-range': `bytes ${from}-${Number(from) + body.length - 1}/${file.length}` }),
  });
  return body;
}

/** Sends piece by piece as a real server does. In one piece, Node would encrypt all of it before the first byte left. */
async function send(response, body, bytesPerSecond = Number.POSITIVE_INFINITY) {
  const began = performance.now();
  const step = Math.min(Math.ceil(bytesPerSecond / 100), 256 * 1024);
  for (let sent = 0; sent < body.length && !response.destroyed; sent += step) {
    const early = (sent / bytesPerSecond) * 1000 - (performance.now() - began);
    if (early > 0) await sleep(early);
    await new Promise((written) => response.write(body.subarray(sent, sent + step), written));
  }
  response.end();
}
