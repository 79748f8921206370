// A login for the `runners` job. Leaves an API server of v1.30.2 running on loopback, which knows only /version, and
// sets KUBECONFIG for the job's later steps.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

if (process.send) {
  const server = createServer(({ url }, response) => {
    response.writeHead(url.startsWith('/version') ? 200 : 404, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ major: '1', minor: '30', gitVersion: 'v1.30.2' }));
  }).listen(0, '127.0.0.1', () => process.send(server.address().port));
} else {
  const child = fork(process.argv[1], { detached: true, stdio: 'ignore' });
  const [port] = await once(child, 'message');
  child.disconnect();
  child.unref();
  const path = join(process.env.RUNNER_TEMP, 'kubeconfig');
  const kubeconfig = {
    'current-context': 'old',
    contexts: [{ name: 'old', context: { cluster: 'old' } }],
    clusters: [{ name: 'old', cluster: { server: `http://127.0.0.1:${port}` } }],
  };
  writeFileSync(path, JSON.stringify(kubeconfig));
  appendFileSync(process.env.GITHUB_ENV, `KUBECONFIG=${path}\n`);
  console.log(`The API server is process ${child.pid}, on port ${port}.`);
}
