import { existsSync, mkdirSync } from 'node:fs';
import net from 'node:net';
import { delimiter, join } from 'node:path';
import { freePort } from './listen.js';
import { DOWNLOADS } from './paths.js';
import { serverPair } from './pki.js';
import { until } from './process.js';

const UNPACKED = join(DOWNLOADS, 'services', 'usr');

export function find(name) {
  const folders = [
    join(UNPACKED, 'bin'),
    join(UNPACKED, 'sbin'),
    join(UNPACKED, '../bin'),
    ...process.env.PATH.split(delimiter),
  ];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** Whether tests of a real server have to be skipped. Under .ci/run they never are. */
export function lacks(name) {
  return !process.env.REQUIRE_SERVICES && !find(name);
}

async function start(scene, name, argsFor, wrap) {
  if (!find(name)) throw new Error(`${name} is not installed. Run .ci/services.`);
  const port = await freePort();
  const env = { LD_LIBRARY_PATH: join(UNPACKED, 'lib/x86_64-linux-gnu') };
  const { child, output } = scene.run([find(name), ...argsFor(port)], { env, wrap });
  const accepts = () =>
    new Promise((resolve) => {
      const socket = net.connect(port, '127.0.0.1', () => resolve(Boolean(socket.destroy())));
      socket.on('error', () => resolve(false));
    });
  await until(() => {
    if (child.exitCode !== null) throw new Error(`${name} ended: ${output.stdout}${output.stderr}`);
    return accepts();
  });
  return { port, log: () => output.stdout + output.stderr };
}

export function tinyproxy(scene, { login, wrap } = {}) {
  const auth = login ? `BasicAuth ${login.replace(':', ' ')}` : '';
  const config = (port) =>
    scene.write('tinyproxy.conf', `Port ${port}\nListen 127.0.0.1\nLogLevel Connect\n${auth}\n`);
  return start(scene, 'tinyproxy', (port) => ['-d', '-c', config(port)], wrap);
}

export function microsocks(scene, { user, password, wrap } = {}) {
  const auth = user ? ['-u', user, '-P', password] : [];
  return start(scene, 'microsocks', (port) => ['-i', '127.0.0.1', '-p', String(port), ...auth], wrap);
}

/** Serves the scene's folder `www` over https. `directives` go into the server block. */
export function nginx(scene, directives = '') {
  mkdirSync(scene.at('nginx'));
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${scene.at('nginx')};`,
  );
  const config = (port) =>
    scene.write(
      'nginx.conf',
      `daemon off; master_process off; pid ${scene.at('nginx/pid')}; events {}
      http {
        ${folders.join(' ')}
        log_format short '$request_method $uri $status';
        access_log ${scene.at('nginx/access.log')} short;
        server {
          listen 127.0.0.1:${port} ssl;
          ssl_certificate ${scene.write('nginx/cert.pem', serverPair.cert)};
          ssl_certificate_key ${scene.write('nginx/key.pem', serverPair.key)};
          root ${scene.at('www')};
          ${directives}
        }
      }`,
    );
  return start(scene, 'nginx', (port) => ['-e', 'stderr', '-c', config(port)]);
}

/** `extra` is merged into the registry's configuration, and `tls` makes it speak https. */
export function dockerRegistry(scene, { tls, ...extra } = {}) {
  const pair = tls && {
    certificate: scene.write('registry/cert.pem', serverPair.cert),
    key: scene.write('registry/key.pem', serverPair.key),
  };
  const config = (port) =>
    scene.write(`registry/${port}.yml`, {
      version: 0.1,
      log: { level: 'error' },
      storage: { filesystem: { rootdirectory: scene.at('registry/data') } },
      http: { addr: `127.0.0.1:${port}`, tls: pair },
      ...extra,
    });
  return start(scene, 'docker-registry', (port) => ['serve', config(port)]);
}
