import { type Fields, isFields } from '../collections.ts';
import { messageOf } from '../failure.ts';
import type { Log } from '../log.ts';
import { isUsable } from '../net/tls.ts';
import { isHeaderValue } from '../net/url.ts';
import type { Host } from '../system/host.ts';
import { run } from '../system/run.ts';
import { findPrograms } from '../system/which.ts';
import { clip, quote } from '../words.ts';
import type { Login, Plugin } from './kubeconfig/user.ts';
import { maskEntry, maskFields } from './secrets.ts';
import { parseYaml } from './yaml.ts';

/** A plugin gave no credentials. The message is a cause and a remedy, to follow "Cannot …: ". */
export class PluginError extends Error {}

export interface PluginTools {
  host: Host;
  log: Log;
  timeoutMs: number;
  /** The path of some kubectl, for a plugin that is one (`kubectl oidc-login`) when PATH has none. */
  anyKubectl(): Promise<string>;
}

const SHOWN_STDERR = 1500;

/** Asks an exec credential plugin who we are. */
export async function runPlugin(
  plugin: Plugin,
  cluster: Fields | undefined,
  tools: PluginTools,
): Promise<Login> {
  const { host, log } = tools;
  const name = `the credential plugin ${quote(plugin.command)}`;
  if (plugin.needsTerminal) {
    throw new PluginError(
      `${name} needs a terminal (interactiveMode: Always). Use a login that asks nothing, or set cluster-version.`,
    );
  }
  const program = await findPlugin(plugin, name, tools);

  // Our inputs hold the kubeconfig and the mirror's token, which are none of the plugin's business.
  const inherited = Object.entries(host.env).filter(([variable]) => !/^INPUT_/i.test(variable));
  const info = {
    kind: 'ExecCredential',
    apiVersion: plugin.apiVersion,
    spec: { interactive: false, cluster },
  };
  const env = { ...Object.fromEntries(inherited), ...plugin.env, KUBERNETES_EXEC_INFO: JSON.stringify(info) };
  log.debug(`Running ${name}`);
  const { stdout, stderr, problem } = await run(program, plugin.args, env, 3 * tools.timeoutMs);

  // A plugin that fails may still have printed a token, and repeated it on stderr.
  const answer = await parseYaml(stdout).catch(() => undefined);
  const status = isFields(answer) && isFields(answer.status) ? answer.status : {};
  maskEntry(status, log);

  const failed = (reason: string): PluginError => {
    maskFields(env, log);
    const words = log.redact(stderr).trim();
    const said = words && ` It said:\n${words.length > SHOWN_STDERR ? '…' : ''}${words.slice(-SHOWN_STDERR)}`;
    return new PluginError(
      `${name} failed: it ${reason}. Log in to the provider in an earlier step, or set cluster-version.${said}`,
    );
  };
  if (problem) throw failed(problem);
  if (
    !isFields(answer) ||
    answer.apiVersion !== plugin.apiVersion ||
    (answer.kind ?? 'ExecCredential') !== 'ExecCredential'
  ) {
    throw failed(
      `did not print an ExecCredential of ${plugin.apiVersion}, the version that the kubeconfig asks for`,
    );
  }
  const [token, cert, key] = [status.token, status.clientCertificateData, status.clientKeyData].map(
    (value) => (typeof value === 'string' ? value : ''),
  ) as [string, string, string];
  if (!token && !cert && !key) throw failed('returned neither a token nor a certificate');
  if (!isHeaderValue(token)) throw failed('returned a token that HTTP cannot carry');
  if ((cert || key) && !isUsable({ cert, key }))
    throw failed('returned a certificate and key that are not a matching PEM pair');
  return { authorization: token ? `Bearer ${token}` : undefined, identity: cert ? { cert, key } : undefined };
}

async function findPlugin(
  { command, installHint }: Plugin,
  name: string,
  tools: PluginTools,
): Promise<string> {
  const [program] = findPrograms(command, tools.host);
  if (program) return program;
  if (/^kubectl(\.exe)?$/i.test(command)) {
    return tools.anyKubectl().catch((error: unknown) => {
      throw new PluginError(`${name} is missing, and none could be fetched to run it. ${messageOf(error)}`);
    });
  }
  if (/[/\\]/.test(command))
    throw new PluginError(`${name} is missing, or is not executable. Install it there in an earlier step.`);
  const hint = installHint ? ` The kubeconfig says:\n${clip(installHint.trim(), SHOWN_STDERR)}` : '';
  throw new PluginError(
    `${name} is missing: it was not found on PATH. Install it in an earlier step.${hint}`,
  );
}
