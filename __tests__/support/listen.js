import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';

/** Starts `server` on loopback. `close` also ends the connections that it still has. */
export async function listen(server, scheme, host = '127.0.0.1', wantedPort = 0) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(wantedPort, host), 'listening');
  const { port } = server.address();
  return {
    server,
    port,
    url: `${scheme}://${net.isIPv6(host) ? `[${host}]` : host}:${port}`,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((done) => server.close(done));
    },
  };
}

/** A web server that keeps a list of the requests that it got. With `tls` it speaks https. */
export async function serve(handle, { tls, host, port } = {}) {
  const requests = [];
  const record = (request, response) => {
    const { method, url, headers, socket } = request;
    requests.push({
      method,
      url,
      headers,
      at: Date.now(),
      servername: socket.servername,
      certified: socket.authorized,
    });
    handle(request, response);
  };
  const server = tls ? https.createServer(tls, record) : http.createServer(record);
  return { ...(await listen(server, tls ? 'https' : 'http', host, port)), requests };
}

/** Accepts connections, and never says a word. */
export function silent(scheme = 'https', port = 0) {
  return listen(net.createServer(), scheme, undefined, port);
}

/** A port that was ours a moment ago, and that nothing listens on. */
export async function freePort() {
  const { port, close } = await silent();
  await close();
  return port;
}

export function answer(response, status, body = '', headers = {}) {
  response.writeHead(status, { 'content-length': Buffer.byteLength(body), ...headers }).end(body);
  return true;
}
