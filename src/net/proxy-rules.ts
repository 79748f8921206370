import { BlockList, isIP } from 'node:net';
import { domainToASCII } from 'node:url';
import type { Env } from '../system/host.ts';
import { NetError } from './error.ts';
import { hostOf, isLoopback, parseUrl, portOf } from './url.ts';

/** Reads a proxy's URL, if it has one of `schemes` and its credentials can be decoded. */
export function parseProxy(text: string, schemes: readonly string[]): URL | undefined {
  const url = parseUrl(text);
  const readable = url?.hostname && !/%(?![0-9a-f]{2})/i.test(url.username + url.password);
  return readable && schemes.includes(url.protocol.slice(0, -1)) ? url : undefined;
}

/** The proxy for `target` from HTTPS_PROXY, HTTP_PROXY and NO_PROXY, by Go's rules, and so the same as kubectl's. */
export function proxyFromEnv(target: URL, env: Env): URL | undefined {
  const name = target.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const value = (env[name] || env[name.toLowerCase()])?.trim();
  if (!value || isLoopback(target)) return undefined;
  const exemptions = (env.NO_PROXY || env.no_proxy || '').toLowerCase().split(',');
  if (exemptions.some((entry) => exempts(entry.trim(), target))) return undefined;
  const url = value.includes('://') ? value : `http://${value}`;
  const proxy = parseProxy(url, ['http', 'https', 'socks5', 'socks5h']);
  if (!proxy) {
    throw new NetError(
      'proxy',
      `${name} is not an http, https or socks5 URL with percent-encoded credentials.`,
    );
  }
  return proxy;
}

function exempts(entry: string, target: URL): boolean {
  if (entry === '*') return true;
  const host = hostOf(target);
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (network) return inSubnet(host, network, Number(bits));

  const [, name = entry, port] = isIP(entry) ? [] : (/^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? []);
  if (!name || (port && Number(port) !== portOf(target))) return false;
  if (isIP(name) || isIP(host)) return inSubnet(host, name, isIP(name) === 4 ? 32 : 128);
  // The URL has a non-ASCII host name in its xn-- form, so convert the entry to that form too.
  const domain = name.replace(/^\*\./, '.').replace(/[^.].*/, (labels) => domainToASCII(labels) || labels);
  return domain.startsWith('.') ? host.endsWith(domain) : host === domain || host.endsWith(`.${domain}`);
}

/** Only a literal address matches: no name is looked up. */
function inSubnet(host: string, network: string, bits: number): boolean {
  const family = isIP(network);
  if (family === 0 || family !== isIP(host) || bits > (family === 4 ? 32 : 128)) return false;
  const type = family === 4 ? 'ipv4' : 'ipv6';
  const subnet = new BlockList();
  subnet.addSubnet(network, bits, type);
  return subnet.check(host, type);
}
