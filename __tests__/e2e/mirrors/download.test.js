import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { appendFileSync, readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { CAN_ISOLATE, isolated } from '../../support/isolation.js';
import { answer } from '../../support/listen.js';
import { binaryUrl, digest, startReply } from '../../support/mirror.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const MIB = 2 ** 20;
/** The flags of a DNS reply with the code SERVFAIL. */
const SERVER_FAILURE = 0x8182;
const PIN = { version: 'v1.33.9' };
const BIG = standIn('v1.33.9', { size: 12 * MIB });

/** A mirror whose `fault` is shown each request for the binary, with its number from 1. */
async function faulty(scene, fault, options) {
  const mirror = await scene.mirror({ 'v1.33.9': BIG }, options);
  mirror.intercept = (request, response) =>
    request.url === binaryUrl('v1.33.9') && Boolean(fault(mirror.downloads().length, response, request));
  return mirror;
}

async function expectWhole(scene) {
  const result = await scene.action(PIN);
  expectSuccess(result, { source: 'download' });
  expect(digest(readFileSync(result.outputs['kubectl-path']))).toBe(digest(BIG));
  // A second try after wrong bytes would hide a range that was put in the wrong place.
  expect(result.log).not.toContain('Trying once more');
  return result;
}

const rangesAsked = (mirror) => mirror.downloads().map(({ headers }) => headers.range);

/** Sends the start of what was asked for. With `cut` it then hangs up, and otherwise falls silent. */
function sendPart(request, response, bytes, { cut = true, ranges } = {}) {
  response.write(
    startReply(request, response, BIG, ranges).subarray(0, bytes),
    () => cut && response.socket?.end(),
  );
  return true;
}

describe('retries', () => {
  test.for([500, 503, 429, 'a reset'])('%s is tried again', async (fault, { scene }) => {
    const mirror = await faulty(
      scene,
      (n, response) => n <= 2 && (fault === 'a reset' ? response.destroy() : answer(response, fault)),
    );
    await expectWhole(scene);
    // On a busy machine, ranges may join the third try.
    expect(rangesAsked(mirror).filter((range) => !range)).toHaveLength(3);
  });

  // Only root may listen on port 53.
  test.skipIf(!CAN_ISOLATE || process.getuid() !== 0)(
    'a DNS server that fails at first is asked again',
    async ({ scene }) => {
      const { port } = await scene.mirror();
      const hosts = scene.write('hosts', '127.0.0.1 localhost\n');
      const dns = createSocket('udp4').on('message', (query, { port, address }) => {
        appendFileSync(hosts, '127.0.0.1 mirror.test\n');
        query.writeUInt16BE(SERVER_FAILURE, 2);
        dns.send(query, port, address);
      });
      const address = `127.53.${randomInt(256)}.${randomInt(1, 255)}`;
      await once(dns.bind(53, address), 'listening');
      await scene.own({ close: () => dns.close() });
      const wrap = isolated(
        `mount --bind ${hosts} /etc/hosts`,
        `mount --bind ${scene.write('nsswitch.conf', 'hosts: files dns\n')} /etc/nsswitch.conf`,
        `mount --bind ${scene.write('resolv.conf', `nameserver ${address}\n`)} /etc/resolv.conf`,
      );
      expectSuccess(
        await scene.action({ ...PIN, mirror: `http://mirror.test:${port}`, signature: 'skip' }, { wrap }),
        {
          source: 'download',
        },
      );
      expect(readFileSync(hosts, 'utf8')).toContain('mirror.test');
    },
  );

  test('are bounded', async ({ scene }) => {
    const mirror = await faulty(scene, (_, response) => answer(response, 502));
    expectFailure(await scene.action(PIN), /502 Bad Gateway.* Try again later/);
    expect(mirror.downloads()).toHaveLength(5);
  });

  test('wait as long as Retry-After asks', async ({ scene }) => {
    const mirror = await faulty(
      scene,
      (n, response) => n === 1 && answer(response, 429, '', { 'retry-after': '2' }),
    );
    await expectWhole(scene);
    const [first, second] = mirror.downloads();
    expect(second.at - first.at).toBeGreaterThan(1900);
  });

  test.for([
    [404, /has none of these/],
    [401, /401.*Set mirror-token/],
    [403, /403/],
  ])('%s is not', async ([status, pattern], { scene }) => {
    const mirror = await faulty(scene, (_, response) => answer(response, status));
    expectFailure(await scene.action({ ...PIN, mirror: `${mirror.url}/release` }), pattern);
    expect(mirror.downloads()).toHaveLength(1);
  });

  test('a bad certificate is not', async ({ scene }) => {
    const mirror = await scene.mirror(undefined, { secure: true });
    let connections = 0;
    mirror.server.on('connection', () => connections++);
    expectFailure(await scene.action({ ...PIN, checksum: digest(BIG) }), /not trusted.* Add the mirror's CA/);
    // One with Node's roots, and one with the system's added.
    expect(connections).toBe(2);
  });
});

// Where a test names the range that resumes, the first reply offers none, so that no further connection joins.
describe('a broken body', () => {
  test('is resumed where it was cut, however often that happens', async ({ scene }) => {
    const mirror = await faulty(scene, (n, response, request) =>
      sendPart(request, response, MIB / 2, { ranges: n > 1 }),
    );
    await expectWhole(scene);
    expect(rangesAsked(mirror)).toContain(`bytes=${MIB / 2}-`);
  });

  test('is resumed after a stall, and the wait is logged as progress', async ({ scene }) => {
    const mirror = await faulty(
      scene,
      (n, response, request) =>
        n === 1 && sendPart(request, response, 11 * MIB, { cut: false, ranges: false }),
    );
    const { log } = await expectWhole(scene);
    expect(rangesAsked(mirror).at(-1)).toMatch(`bytes=${11 * MIB}-`);
    expect(log).toContain('Downloading kubectl v1.33.9: 11.0 of 12.0 MiB');
  });

  test('starts again if the server answers a range with 200', async ({ scene }) => {
    const mirror = await faulty(
      scene,
      (n, response, request) => n === 1 && sendPart(request, response, MIB, { ranges: false }),
      { ranges: false },
    );
    await expectWhole(scene);
    expect(rangesAsked(mirror)).toContain(`bytes=${MIB}-`);
  });

  test('that never gets further fails, and leaves nothing', async ({ scene }) => {
    await faulty(scene, (_, response, request) => sendPart(request, response, 10));
    expectFailure(await scene.action(PIN), /connection was cut/);
    expect(scene.files('cache')).toEqual([]);
  });

  test('that trickles fails at download-timeout', async ({ scene }) => {
    await scene.mirror({ 'v1.33.9': BIG }, { bytesPerSecond: 1000 });
    expectFailure(await scene.action({ ...PIN, 'download-timeout': 2 }), /in 2 s.* Raise download-timeout/);
    expect(scene.files('cache')).toEqual([]);
  });
});

describe('a slow connection', () => {
  const slow = { bytesPerSecond: 4 * MIB };

  test('is joined by three more where ranges are offered', async ({ scene }) => {
    const mirror = await faulty(scene, () => false, slow);
    await expectWhole(scene);
    expect(rangesAsked(mirror).filter(Boolean)).toHaveLength(3);
  });

  test('is joined too if it begins late, and then with a burst', async ({ scene }) => {
    const late = (n, response, request) =>
      n === 1 && setTimeout(() => sendPart(request, response, 2 * MIB, { cut: false }), 300);
    const mirror = await faulty(scene, late);
    await scene.action({ ...PIN, 'download-timeout': 3 });
    expect(rangesAsked(mirror).filter(Boolean)).toHaveLength(3);
  });

  test('fails with the cause of a range that keeps failing', async ({ scene }) => {
    await faulty(
      scene,
      (n, response, request) =>
        n === 2 ? sendPart(request, response, 1000) : n > 4 && answer(response, 401),
      slow,
    );
    expectFailure(await scene.action(PIN), /401/);
  });

  test('stays alone where they are not', async ({ scene }) => {
    const mirror = await faulty(scene, () => false, { ...slow, ranges: false });
    await expectWhole(scene);
    expect(rangesAsked(mirror)).toEqual([undefined]);
  });

  test.for([
    ['refused', (n, response) => n > 1 && answer(response, 429)],
    ['ignored', (n, response) => n > 1 && answer(response, 200, BIG)],
    ['never answered', (n) => n > 1],
    ['cut', (n, response, request) => n === 3 && sendPart(request, response, 1000)],
  ])('still finishes if a range is %s', async ([, fault], { scene }) => {
    await faulty(scene, fault, slow);
    await expectWhole(scene);
  });
});

describe('limits', () => {
  test('a binary past 512 MiB is refused by its length', async ({ scene }) => {
    await faulty(
      scene,
      (_, response) => response.writeHead(200, { 'content-length': 513 * MIB }).write('x') || true,
    );
    expectFailure(await scene.action(PIN), /limit of 512 MiB/);
    expect(scene.files('cache')).toEqual([]);
  });

  test('one with no length is refused as it passes the limit', async ({ scene }) => {
    await faulty(scene, (_, response) => response.on('drain', () => response.write(BIG)).write(BIG) || true);
    expectFailure(await scene.action(PIN), /limit of 512 MiB/);
    expect(scene.files('cache')).toEqual([]);
  });

  test('a checksum file past 1 MiB is refused', async ({ scene }) => {
    (await scene.mirror()).files.set(`${binaryUrl('v1.33.9')}.sha256`, BIG);
    expectFailure(await scene.action(PIN), /sha256: .*limit of 1 MiB/);
  });
});
