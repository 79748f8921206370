import { createClient, credentialsFor, type Reply, type Request } from '../../net/client.ts';
import type { Deadline } from '../../net/deadline.ts';
import { hasStatus, NetError } from '../../net/error.ts';
import { isLoopback } from '../../net/url.ts';
import type { MirrorAddress } from '../../settings/mirror-address.ts';
import type { MirrorOptions } from '../mirror.ts';
import { IDLE_MS } from '../time-limits.ts';
import type { RegistryLogin } from './docker-login.ts';
import { fetchToken, tokenUrl } from './token.ts';

type RegistryRequest = Pick<Request, 'deadline' | 'headers'>;

/** Makes one GET, and logs in if asked. `target` is a path under the repository, or a URL that the registry gave. */
export type Registry = (target: string | URL, request: RegistryRequest) => Promise<Reply>;

/** One way to log in after a 401. Returns the value of an Authorization header. */
type LogIn = () => Promise<string>;

export function connectRegistry(
  { host: registryHost, repository, mirrorToken }: MirrorAddress & { kind: 'oci' },
  login: () => RegistryLogin,
  { answerMs, connectMs, host, log }: MirrorOptions,
): Registry {
  const client = createClient({ idleMs: IDLE_MS, answerMs, connectMs }, host, log);
  // Docker Hub's name is not the address of its API.
  const apiHost = registryHost === 'docker.io' ? 'registry-1.docker.io' : registryHost;
  let base = new URL(`https://${apiHost}/v2/${repository}/`);
  // The Authorization header that last worked. The first request has none, because some registries refuse a login
  // that they did not ask for.
  let accepted: string | undefined;

  async function get(target: string | URL, request: RegistryRequest, authorization?: string): Promise<Reply> {
    const url = new URL(target, base);
    try {
      return await client.send({ ...request, url, credentials: credentialsFor(base, authorization) });
    } catch (error) {
      const isPlainHttp = error instanceof NetError && error.kind === 'not-tls' && !error.redirected;
      if (!isPlainHttp || typeof target !== 'string' || url.protocol === 'http:') throw error;
      if (!isLoopback(base)) {
        throw new NetError(
          'not-tls',
          'The registry does not speak TLS, and plain http is only for a loopback registry.',
        );
      }
      base = new URL(`http://${apiHost}${base.pathname}`);
      return get(target, request, authorization);
    }
  }

  /** The ways to log in after this refusal, best first. */
  function waysToLogIn({ status, headers }: NetError, deadline: Deadline): LogIn[] {
    const asItIs =
      (authorization: string): LogIn =>
      async () =>
        authorization;
    if (status !== 401) return mirrorToken ? [asItIs(mirrorToken)] : [];

    const { dockerLogin } = login();
    const challenge = /\bBearer\s.*/i.exec(headers['www-authenticate'] ?? '')?.[0];
    if (!challenge) return [mirrorToken, dockerLogin].filter((value) => value !== undefined).map(asItIs);

    const exchanged =
      (authorization?: string): LogIn =>
      async () => {
        const url = tokenUrl(challenge, base, repository);
        const token = await fetchToken(client, {
          url,
          credentials: credentialsFor(url, authorization),
          deadline,
        });
        log.secret(token);
        return `Bearer ${token}`;
      };
    // A Bearer `mirror-token` may already be a token of the registry, so try it unchanged first.
    if (mirrorToken?.startsWith('Bearer ')) return [asItIs(mirrorToken), exchanged(mirrorToken)];
    if (mirrorToken) return [exchanged(mirrorToken), asItIs(mirrorToken)];
    // If the login from Docker's config.json has expired, try anonymously: the repository may be public.
    if (dockerLogin) return [exchanged(dockerLogin), exchanged()];
    return [exchanged()];
  }

  async function getAfterLogin(
    target: string | URL,
    request: RegistryRequest,
    refusal: NetError,
  ): Promise<Reply> {
    for (const logIn of waysToLogIn(refusal, request.deadline)) {
      try {
        const authorization = await logIn();
        const reply = await get(target, request, authorization);
        accepted = authorization;
        return reply;
      } catch (error) {
        if (!hasStatus(error, 401, 403)) throw error;
      }
    }
    throw refusal;
  }

  return async (target, request) => {
    const sent = accepted;
    try {
      return await get(target, request, sent);
    } catch (error) {
      // Some gateways answer an anonymous request with 403 or 404 in place of 401, so try a login for those too.
      if (!hasStatus(error, ...(sent ? [401] : [401, 403, 404]))) throw error;
      // Answer only a challenge from the registry itself. Another host could name a token service that collects our
      // credentials.
      if (error.elsewhere || new URL(target, base).origin !== base.origin) throw error;
      return getAfterLogin(target, request, error);
    }
  };
}
