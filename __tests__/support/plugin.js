import { existsSync, readFileSync } from 'node:fs';
import { TOKEN } from './cluster.js';

export const EXEC_GROUP = 'client.authentication.k8s.io';

/**
 * Writes a credential plugin that notes each run, and prints `status` if `check` (JavaScript, with `args`,
 * `env` and `info` in scope) holds.
 */
export function writePlugin(scene, path, { status = { token: TOKEN }, check = 'true' } = {}) {
  const runs = scene.at(`${path.replaceAll('/', '-')}.runs`);
  scene.write(
    path,
    `#!/usr/bin/env node
    const fs = require('node:fs');
    const [args, env] = [process.argv.slice(2), process.env];
    const info = JSON.parse(env.KUBERNETES_EXEC_INFO);
    fs.appendFileSync(${JSON.stringify(runs)}, JSON.stringify({ args, env, info, stdin: fs.readFileSync(0, 'utf8') }) + '\\n');
    if (!(${check})) process.exit(3);
    console.log(JSON.stringify({ apiVersion: info.apiVersion, kind: 'ExecCredential', status: ${JSON.stringify(status)} }));`,
  );
  return () => (existsSync(runs) ? readFileSync(runs, 'utf8').trim().split('\n').map(JSON.parse) : []);
}

/** A user entry that runs `command`. */
export function execUser(command, fields) {
  return { exec: { apiVersion: `${EXEC_GROUP}/v1beta1`, command, ...fields } };
}
