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
import { maskEntry, scrubStderr } from './secrets.ts';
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
  const result = await run(program, plugin.args, env, 3 * tools.timeoutMs);

  const answer = await parseYaml(result.stdout).catch(() => undefined);
  if (isFields(answer) && isFields(answer.status)) maskEntry(answer.status, log);
  const login = result.problem ? `${result.problem}. ${remedyFor(result.problem)}` : loginOf(answer, plugin);
  if (typeof login !== 'string') return login;

  const words = scrubStderr({ ...result, stderr: log.redact(result.stderr) }, plugin.args, env).trim();
  const said = words && ` It said:\n${words.length > SHOWN_STDERR ? '…' : ''}${words.slice(-SHOWN_STDERR)}`;
  throw new PluginError(`${name} failed: it ${login}, or set cluster-version.${said}`);
}

function remedyFor(problem: string): string {
  // A shell exits with 126 or 127 when it cannot run a command.
  if (/be started|code 12[67]$/.test(problem)) {
    return 'Install its interpreter and the programs that it calls';
  }
  return /^wrote/.test(problem) ? 'Check its command and args' : 'Log in to the provider in an earlier step';
}

/** The login in a plugin's answer, or else what is wrong and the remedy, to follow "it ". */
function loginOf(answer: unknown, { apiVersion }: Plugin): Login | string {
  if (
    !isFields(answer) ||
    !isFields(answer.status) ||
    (answer.kind ?? 'ExecCredential') !== 'ExecCredential'
  ) {
    return 'did not print an ExecCredential with a status. Have it print that and nothing else on stdout';
  }
  if (answer.apiVersion !== apiVersion) {
    return `did not answer in ${apiVersion}, as the kubeconfig asks. Update the plugin and write the kubeconfig again`;
  }
  const { status } = answer;
  const [token = '', cert = '', key = ''] = [
    status.token,
    status.clientCertificateData,
    status.clientKeyData,
  ].map((value) => (typeof value === 'string' ? value : ''));
  const flawed = (flaw: string): string => `returned ${flaw}. Run it by hand to see why`;
  if (!token && !cert && !key) return flawed('neither a token nor a certificate');
  if (!isHeaderValue(token)) return flawed('a token that HTTP cannot carry');
  if ((cert || key) && !isUsable({ cert, key })) {
    return flawed('a certificate and key that are not a matching PEM pair');
  }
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
  if (/[/\\]/.test(command)) {
    throw new PluginError(`${name} is missing, or is not executable. Install it there in an earlier step.`);
  }
  const hint = installHint ? ` The kubeconfig says:\n${clip(installHint.trim(), SHOWN_STDERR)}` : '';
  throw new PluginError(
    `${name} is missing: it was not found on PATH. Install it in an earlier step.${hint}`,
  );
}
