import http from 'node:http';
import net from 'node:net';
import { answer, serve } from './listen.js';
import { base64, serverPair } from './pki.js';

/** An http or https proxy that takes every host name for loopback, and every port for any `toPort`. `targets` lists where it was asked to go. */
export async function startProxy({ secure, login, toPort } = {}) {
  const targets = [];
  const admits = ({ headers }) => !login || headers['proxy-authorization'] === `Basic ${base64(login)}`;
  const proxy = await serve(
    (request, response) => {
      if (!admits(request)) return answer(response, 407);
      const { host, port, pathname, search } = new URL(request.url);
      targets.push(host);
      const onward = {
        host: '127.0.0.1',
        port: toPort ?? port,
        path: pathname + search,
        method: request.method,
        headers: request.headers,
      };
      http.request(onward, (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers))).end();
    },
    { tls: secure ? { cert: serverPair.cert, key: serverPair.key } : undefined },
  );
  proxy.server.on('connect', (request, socket) => {
    socket.on('error', () => {});
    if (!admits(request)) return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    targets.push(request.url);
    const onward = net.connect(toPort ?? Number(request.url.split(':').at(-1)), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    onward.on('error', () => socket.end('HTTP/1.1 502 Bad Gateway\r\n\r\n'));
    socket.on('close', () => onward.destroy());
  });
  return { ...proxy, targets };
}
