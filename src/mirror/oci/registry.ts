import { parseJsonObject } from '../../collections.ts';
import { LIMITS } from '../../limits.ts';
import type { Log } from '../../log.ts';
import { readBody } from '../../net/body.ts';
import { createClient, type Reply, type Request } from '../../net/client.ts';
import type { Deadline } from '../../net/deadline.ts';
import { hasStatus, NetError } from '../../net/error.ts';
import { isHeaderValue, isLoopback, parseUrl } from '../../net/url.ts';
import type { MirrorAddress } from '../../settings/mirror.ts';
import type { Host } from '../../system/host.ts';

/** Makes one authorized GET, of a path under the repository or of a link that the registry gave. */
export type Registry = (
  target: string | URL,
  request: Pick<Request, 'deadline' | 'headers'>,
) => Promise<Reply>;

export function connectRegistry(address: MirrorAddress & { kind: 'oci' }, host: Host, log: Log): Registry {
  const client = createClient({ keepAlive: true }, host, log);
  // Docker Hub's name is not the address of its API.
  const apiHost = address.host === 'docker.io' ? 'registry-1.docker.io' : address.host;
  const base = new URL(`https://${apiHost}/v2/${address.repository}/`);
  let authorization = address.authorization;

  const get = (
    url: URL,
    origin: string,
    value: string | undefined,
    request: Parameters<Registry>[1],
  ): Promise<Reply> =>
    client({
      ...request,
      url,
      credentials: value ? { origin, headers: { authorization: value } } : undefined,
    });

  const send: Registry = async (target, request) => {
    const url = new URL(target, base);
    try {
      return await get(url, base.origin, authorization, request);
    } catch (error) {
      const plain = error instanceof NetError && error.problem === 'not-tls' && !error.redirected;
      if (!plain || typeof target !== 'string') throw error;
      if (!isLoopback(base))
        throw new NetError(
          'not-tls',
          'the registry does not speak TLS, and plain http is only for a loopback registry',
        );
      base.href = `http://${apiHost}${base.pathname}`;
      return get(new URL(target, base), base.origin, authorization, request);
    }
  };

  /** Trades the user's credentials, if any, for a token at the service that the registry names. */
  async function answer(challenge: string, deadline: Deadline): Promise<string> {
    const fields = new Map(
      [...challenge.matchAll(/(\w+)=(?:"([^"]*)"|([^\s,]+))/g)].map(([, name = '', quoted, bare]) => [
        name.toLowerCase(),
        quoted ?? bare,
      ]),
    );
    const realm = parseUrl(fields.get('realm') ?? '');
    if (
      !realm ||
      !(realm.protocol === 'https:' || (realm.protocol === 'http:' && isLoopback(realm) && isLoopback(base)))
    ) {
      throw new NetError('redirect', "the registry's token service is not an https URL");
    }
    const service = fields.get('service');
    if (service) realm.searchParams.set('service', service);
    realm.searchParams.set('scope', `repository:${address.repository}:pull`);
    const { body } = await get(realm, realm.origin, address.authorization, { deadline }).catch(
      (error: unknown) => {
        // Its 404 must not pass for a release that is not there.
        throw hasStatus(error, 404, 410)
          ? new NetError('content', "the registry's token service was not found")
          : error;
      },
    );
    const reply = parseJsonObject(String(await readBody(body, deadline, LIMITS.textBytes)));
    const token = reply?.token || reply?.access_token;
    if (typeof token !== 'string' || !isHeaderValue(token))
      throw new NetError('content', "the registry's token service gave no token");
    log.secret(token);
    return `Bearer ${token}`;
  }

  return async (target, request) => {
    try {
      return await send(target, request);
    } catch (error) {
      // Only the registry itself may say where its credentials go.
      const own = hasStatus(error, 401) && !error.elsewhere && new URL(target, base).origin === base.origin;
      const challenge = own ? /\bBearer\s.*/i.exec(error.headers['www-authenticate'] ?? '')?.[0] : undefined;
      if (!challenge) throw error;
      authorization = await answer(challenge, request.deadline);
      return send(target, request);
    }
  };
}
