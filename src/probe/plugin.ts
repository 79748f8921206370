import { closeSync, openSync } from 'node:fs';
import pLimit from 'p-limit';
import { type Fields, isFields } from '../collections.ts';
import { Failure, failure, problemOf, succeeds } from '../errors.ts';
import { checkPluginPolicy, type Kuberc } from '../kubeconfig/kuberc.ts';
import { maskEntry, scrubStderr } from '../kubeconfig/secrets.ts';
import type { Login, Plugin } from '../kubeconfig/user.ts';
import { LIMITS, overLimit } from '../limits.ts';
import type { Log } from '../log.ts';
import { identityOf } from '../net/tls.ts';
import { isHeaderValue } from '../net/url.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import type { Env, Host } from '../system/host.ts';
import { type Ending, run, type Terminal } from '../system/run.ts';
import { findPrograms } from '../system/which.ts';
import { parseYaml } from '../system/yaml.ts';
import { quote, seconds, truncate } from '../text.ts';

export interface ProbeOptions {
  host: Host;
  log: Log;
  timeoutMs: number;
  /** The plugin's stderr goes straight to ours, as with kubectl. Otherwise it is shown only after a failure. */
  showsStderr?: boolean;
  /** Reads kuberc, which may forbid a plugin. */
  kuberc(): Promise<Kuberc | undefined>;
  /** Returns a kubectl for a plugin such as `kubectl oidc-login`, if PATH has no kubectl. */
  anyKubectl(): Promise<Kubectl>;
}

const SHOWN_STDERR = 1500;

/** Two plugins must not read from the terminal at once. */
const oneAtATime = pLimit(1);

/** Gets credentials from an exec credential plugin. */
export async function runPlugin(
  plugin: Plugin,
  cluster: Fields | undefined,
  options: ProbeOptions,
): Promise<Login> {
  const { host, log } = options;
  const kuberc = await options.kuberc().catch((error: unknown) => {
    throw new Failure({ ...problemOf(error), code: 'plugin' });
  });
  if (kuberc) checkPluginPolicy(kuberc, plugin.command, host);
  const terminal = await terminalFor(plugin, host);
  if (plugin.interactiveMode === 'Always' && !terminal?.stdin) {
    throw refuse(
      plugin,
      'needs a terminal (interactiveMode: Always)',
      'Use a login that asks nothing, or run this on a terminal.',
    );
  }
  const program = await findPlugin(plugin, options);

  const spec = { interactive: terminal?.stdin ?? false, cluster };
  const info = { kind: 'ExecCredential', apiVersion: plugin.apiVersion, spec };
  const env = environmentFor({ ...plugin.env, KUBERNETES_EXEC_INFO: JSON.stringify(info) }, host);
  log.debug(`Running the credential plugin ${quote(plugin.command)}`);
  const timeoutMs = 3 * options.timeoutMs;
  // A person may take any time to answer a prompt.
  const result = await (terminal
    ? oneAtATime(() => run(program, plugin.args, env, undefined, { terminal, showsStderr: true }))
    : run(program, plugin.args, env, timeoutMs, { showsStderr: options.showsStderr }));

  const answer = await parseYaml(result.stdout, "the plugin's output").catch(() => undefined);
  if (isFields(answer) && isFields(answer.status)) maskEntry(answer.status, log);
  const login = result.failed ? failureOf(plugin, result.failed, timeoutMs) : loginOf(answer, plugin);
  if (!(login instanceof Failure)) return login;

  const stderr = scrubStderr({ ...result, stderr: log.redact(result.stderr) }, plugin.args, env).trim();
  const output = stderr.length > SHOWN_STDERR ? `…${stderr.slice(-SHOWN_STDERR)}` : stderr;
  throw new Failure({ ...login.problem, output });
}

/** Set if a person can answer the plugin. As in kubectl, `interactiveMode` decides whether the plugin gets stdin. */
export async function terminalFor(
  { interactiveMode }: Plugin,
  { mayBeAttended }: Host,
): Promise<Terminal | undefined> {
  const { isatty } = await import('node:tty');
  // A prompt for an MFA code opens /dev/tty, and so works even if all the streams are redirected.
  const opensTerminal = (): boolean => succeeds(() => closeSync(openSync('/dev/tty', 'r')));
  if (!mayBeAttended || !(isatty(0) || isatty(2) || opensTerminal())) return undefined;
  return { stdin: interactiveMode !== 'Never' && isatty(0) };
}

/** The plugin's environment: our variables, overridden by the plugin's `own`. */
export function environmentFor(own: Env, { env, os }: Host): Env {
  // Leave out the action's inputs and the mirror's token, as they may hold secrets that the plugin does not need.
  const inherited = Object.entries(env).filter(
    ([name]) => !/^(INPUT_|KUBECTL_SKEW_MIRROR_TOKEN$)/i.test(name),
  );
  if (os !== 'windows') return { ...Object.fromEntries(inherited), ...own };
  // This variable keeps a .cmd plugin from running programs in the working directory, which is the checkout.
  const all = [['NoDefaultCurrentDirectoryInExePath', '1'] as const, ...inherited, ...Object.entries(own)];
  // On Windows, variable names ignore letter case. Keep only the last spelling of each name, or Node would pick one
  // by sort order.
  return Object.fromEntries(new Map(all.map((entry) => [entry[0].toUpperCase(), entry])).values());
}

function refuse({ command }: Plugin, fault: string, remedy: string): Failure {
  return failure('plugin', `The credential plugin ${quote(command)} ${fault}.`, remedy);
}

function failureOf(plugin: Plugin, ending: Ending, timeoutMs: number): Failure {
  const logIn = 'Log in to the provider first.';
  const install = 'Install its interpreter and the programs that it calls.';
  switch (ending.how) {
    case 'exited': {
      // A shell exits with 126 or 127 when it cannot run a command.
      const remedy = [126, 127].includes(ending.code) ? install : logIn;
      return refuse(plugin, `failed: it exited with code ${ending.code}`, remedy);
    }
    case 'killed':
      return refuse(plugin, `was ended by ${ending.signal}`, logIn);
    case 'not-started':
      return refuse(plugin, `could not be started (${ending.errorCode})`, install);
    case 'timed-out':
      return refuse(plugin, `did not finish in ${seconds(timeoutMs)}`, logIn);
    case 'too-much-output':
      return refuse(plugin, `wrote output ${overLimit(LIMITS.textBytes)}`, 'Check its command and args.');
  }
}

function loginOf(answer: unknown, plugin: Plugin): Login | Failure {
  const { kind, apiVersion, status } = isFields(answer) ? answer : ({} as Fields);
  if (!isFields(status) || (kind ?? 'ExecCredential') !== 'ExecCredential') {
    const remedy = 'Have it print that and nothing else on stdout.';
    return refuse(plugin, 'did not print an ExecCredential with a status', remedy);
  }
  if (apiVersion !== plugin.apiVersion) {
    const remedy = 'Update the plugin and write the kubeconfig again.';
    return refuse(plugin, `did not answer in ${plugin.apiVersion}, as the kubeconfig asks`, remedy);
  }
  const text = (field: string): string => (typeof status[field] === 'string' ? status[field] : '');
  const [token, cert, key] = [text('token'), text('clientCertificateData'), text('clientKeyData')];
  const flawed = (flaw: string): Failure => refuse(plugin, `returned ${flaw}`, 'Run it by hand to see why.');
  if (!token && !cert && !key) return flawed('neither a token nor a certificate');
  if (!isHeaderValue(token)) return flawed('a token that HTTP cannot carry');
  const identity = identityOf(cert, key);
  if ((cert || key) && !identity) {
    return flawed('a certificate and key that are not a matching PEM pair');
  }
  return { authorization: token ? `Bearer ${token}` : undefined, identity };
}

async function findPlugin(plugin: Plugin, { host, anyKubectl }: ProbeOptions): Promise<string> {
  const { command, installHint } = plugin;
  const [program] = findPrograms(command, host);
  if (program) return program;
  if (/^kubectl(\.exe)?$/i.test(command)) {
    const kubectl = await anyKubectl().catch((error: unknown) => {
      const { cause, remedy } = problemOf(error);
      throw failure('plugin', `The credential plugin is kubectl itself, which is missing. ${cause}`, remedy);
    });
    return kubectl.path;
  }
  if (/[/\\]/.test(command)) {
    throw refuse(plugin, 'is missing, or is not executable', 'Install it there first.');
  }
  const hint = installHint ? ` The kubeconfig says:\n${truncate(installHint.trim(), SHOWN_STDERR)}` : '';
  throw refuse(plugin, 'is missing: it was not found on PATH', `Install it first.${hint}`);
}
