import { memo, parseJsonObject } from '../collections.ts';
import { LIMITS } from '../limits.ts';
import { readBody } from '../net/body.ts';
import { createClient } from '../net/client.ts';
import { type Deadline, deadlineIn } from '../net/deadline.ts';
import { hasStatus, NetError } from '../net/error.ts';
import { isBusy, type RetryPolicy, retryAfterMs, retrying } from '../net/retry.ts';
import { formatVersion, type Version, versionOfReply } from '../policy/version.ts';
import { decodeText } from '../system/files.ts';
import { clip } from '../words.ts';
import type { Access } from './kubeconfig/access.ts';
import type { Login } from './kubeconfig/user.ts';
import { type PluginTools, runPlugin } from './plugin.ts';

export interface Answer {
  version: Version;
  reported: string;
}

/** Asks a server its version. Fails with a NetError or a PluginError. */
export type Probe = (access: Access) => Promise<Answer>;

/** kubectl's rule: a busy server is asked again only if it says when, and a reset after a second. */
const likeKubectl: RetryPolicy = (error, failures) => {
  if (failures > 10) return undefined;
  return error.problem === 'reset' ? 1000 : isBusy(error) ? retryAfterMs(error) : undefined;
};

/** Makes a probe that runs each distinct plugin once. */
export function createProbe(tools: PluginTools): Probe {
  const { host, log, timeoutMs } = tools;
  const logins = new Map<string, Promise<Login>>();

  function ask(access: Access, login: Login | undefined, deadline: Deadline): Promise<Answer> {
    const { server, trust, proxy, impersonation } = access;
    const client = createClient({ trust, proxy }, host, log);
    const url = new URL(`${server.href.replace(/\/$/, '')}/version`);
    const credentials = login && {
      origin: server.origin,
      headers: { ...impersonation, ...(login.authorization && { authorization: login.authorization }) },
      identity: login.identity,
    };
    // With a plugin still to come, a stranger's try must not spend the time on waits or on a login service.
    const stay = access.plugin !== undefined && !login;
    return retrying(stay ? () => undefined : likeKubectl, deadline, async () => {
      const { body } = await client({
        url,
        deadline,
        credentials,
        stay,
        headers: { accept: 'application/json, */*' },
      });
      const reply = parseJsonObject(decodeText(await readBody(body, deadline, LIMITS.textBytes)));
      const version = reply && versionOfReply(reply);
      if (!version) {
        throw new NetError(
          'content',
          reply
            ? 'the reply names no Kubernetes version'
            : 'the reply is not a version, but a page or other text',
        );
      }
      const { gitVersion } = reply;
      const reported = gitVersion && typeof gitVersion === 'string' ? gitVersion : formatVersion(version);
      return { version, reported: clip(log.redact(reported).replace(/\s+/g, ' '), 80) };
    });
  }

  return async (access) => {
    const { plugin, clusterInfo } = access;
    const deadline = deadlineIn(timeoutMs);
    const login = access.authorization || access.identity ? access : undefined;
    try {
      return await ask(access, login, deadline);
    } catch (error) {
      if (plugin && reachedServer(error)) {
        // The probe's clock stands still while the plugin runs on its own.
        const remainingMs = deadline.remainingMs();
        const fresh = await memo(logins, JSON.stringify([plugin, clusterInfo]), () =>
          runPlugin(plugin, clusterInfo, tools),
        );
        return ask(access, fresh, deadlineIn(remainingMs, { statedMs: timeoutMs }));
      }
      // Stale credentials are refused even where none are needed.
      if (!login || !hasStatus(error, 401)) throw error;
      const answer = await ask(access, undefined, deadline).catch(() => Promise.reject(error));
      log.info(`${access.server.host} refused the credentials (401), but told its version without them.`);
      return answer;
    }
  };
}

/** Some gateways refuse the handshake of a client with no certificate, or hang up on it. */
function reachedServer(error: unknown): boolean {
  return (
    error instanceof NetError &&
    ['status', 'content', 'too-large', 'handshake', 'reset'].includes(error.problem)
  );
}
