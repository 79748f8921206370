// A TLS 1.2 gateway that sends no renegotiation_info (RFC 5746). OpenSSL cannot be told to leave it out, so this
// speaks just enough TLS by itself: ECDHE-ECDSA-AES128-GCM-SHA256, and no extensions.
import crypto from 'node:crypto';
import net from 'node:net';
import { listen } from './listen.js';
import { serverPair } from './pki.js';

const [CHANGE_CIPHER, ALERT, HANDSHAKE, DATA] = [20, 21, 22, 23];
const [CLIENT_HELLO, SERVER_HELLO, CERTIFICATE, SERVER_KEY, HELLO_DONE, CLIENT_KEY, FINISHED] = [
  1, 2, 11, 12, 14, 16, 20,
];
const TLS_1_2 = [3, 3];

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function number(value, bytes) {
  const buffer = Buffer.alloc(8);
  buffer.writeBigUInt64BE(BigInt(value));
  return buffer.subarray(8 - bytes);
}

const withLength = (data, bytes) => join(number(data.length, bytes), data);

/** TLS 1.2's pseudo-random function. */
function prf(secret, label, seed, length) {
  const hmac = (data) => crypto.createHmac('sha256', secret).update(data).digest();
  const start = join(label, seed);
  let output = Buffer.alloc(0);
  for (let link = hmac(start); output.length < length; link = hmac(link))
    output = join(output, hmac(join(link, start)));
  return output.subarray(0, length);
}

/** Decrypts each connection, and passes it on to the plain server at `port`. */
export function startOldGateway({ port }) {
  return listen(
    net.createServer((client) => serveClient(client, port)),
    'https',
  );
}

function serveClient(client, port) {
  const backend = net.connect(port, '127.0.0.1').on('error', () => client.destroy());
  const ecdh = crypto.createECDH('prime256v1');
  const serverRandom = crypto.randomBytes(32);
  const transcript = [];
  let [clientRandom, master, keys, isEncrypted, pending] = [
    undefined,
    undefined,
    undefined,
    false,
    Buffer.alloc(0),
  ];
  let [sent, received] = [0, 0];

  const send = (type, data) => client.write(join([type], TLS_1_2, withLength(data, 2)));
  const header = (sequence, type, length) => join(number(sequence, 8), [type], TLS_1_2, number(length, 2));

  function sendEncrypted(type, data) {
    const nonce = number(sent, 8);
    const cipher = crypto.createCipheriv(
      'aes-128-gcm',
      keys.subarray(16, 32),
      join(keys.subarray(36, 40), nonce),
    );
    cipher.setAAD(header(sent++, type, data.length));
    send(type, join(nonce, cipher.update(data), cipher.final(), cipher.getAuthTag()));
  }

  function decrypt(type, record) {
    const cipher = crypto.createDecipheriv(
      'aes-128-gcm',
      keys.subarray(0, 16),
      join(keys.subarray(32, 36), record.subarray(0, 8)),
    );
    cipher.setAAD(header(received++, type, record.length - 24)).setAuthTag(record.subarray(-16));
    return join(cipher.update(record.subarray(8, -16)), cipher.final());
  }

  function message(type, body) {
    transcript.push(join([type], withLength(body, 3)));
    return transcript.at(-1);
  }

  function onHandshake(data) {
    transcript.push(data);
    if (data[0] === CLIENT_HELLO) {
      clientRandom = data.subarray(6, 38);
      const share = join([3, 0, 23], withLength(ecdh.generateKeys(), 1));
      const signature = crypto.sign('sha256', join(clientRandom, serverRandom, share), serverPair.key);
      send(HANDSHAKE, message(SERVER_HELLO, join(TLS_1_2, serverRandom, [0, 0xc0, 0x2b, 0])));
      send(
        HANDSHAKE,
        message(CERTIFICATE, withLength(withLength(new crypto.X509Certificate(serverPair.cert).raw, 3), 3)),
      );
      send(HANDSHAKE, message(SERVER_KEY, join(share, [4, 3], withLength(signature, 2))));
      send(HANDSHAKE, message(HELLO_DONE, []));
    } else if (data[0] === CLIENT_KEY) {
      master = prf(
        ecdh.computeSecret(data.subarray(5)),
        'master secret',
        join(clientRandom, serverRandom),
        48,
      );
      keys = prf(master, 'key expansion', join(serverRandom, clientRandom), 40);
    } else if (data[0] === FINISHED) {
      const digest = crypto
        .createHash('sha256')
        .update(join(...transcript))
        .digest();
      send(CHANGE_CIPHER, [1]);
      sendEncrypted(HANDSHAKE, message(FINISHED, prf(master, 'server finished', digest, 12)));
    }
  }

  client.on('data', (chunk) => {
    pending = join(pending, chunk);
    while (pending.length >= 5 && pending.length >= 5 + pending.readUInt16BE(3)) {
      const [type, record] = [pending[0], pending.subarray(5, 5 + pending.readUInt16BE(3))];
      pending = pending.subarray(5 + record.length);
      const data = isEncrypted ? decrypt(type, record) : record;
      if (type === CHANGE_CIPHER) isEncrypted = true;
      else if (type === HANDSHAKE) onHandshake(data);
      else if (type === DATA) backend.write(data);
      else if (type === ALERT) client.end();
    }
  });
  backend.on('data', (chunk) => {
    for (let at = 0; at < chunk.length; at += 16_384) sendEncrypted(DATA, chunk.subarray(at, at + 16_384));
  });
  backend.on('close', () => client.end());
  client.on('close', () => backend.destroy());
}
