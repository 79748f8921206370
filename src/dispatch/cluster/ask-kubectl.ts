import { isFields, parseJsonObject } from '../../collections.ts';
import type { Plugin } from '../../kubeconfig/user.ts';
import type { Kubectl } from '../../policy/kubectl.ts';
import type { Server } from '../../policy/versions/window.ts';
import { environmentFor, terminalFor } from '../../probe/plugin.ts';
import { serverOf } from '../../probe/probe.ts';
import { run } from '../../system/run.ts';
import type { Lookup } from '../arguments/read-call.ts';
import type { Dispatcher } from '../dispatcher.ts';

/** A descriptor of ours, such as /dev/fd/3. Our child would not find it, and might go to another cluster. */
const DESCRIPTOR = /^\/(dev\/fd|proc\/self)\//;

/** Has `kubectl version` ask the call's server. Its stderr is dropped, as an error about a kubeconfig may quote a token. */
export async function askKubectl(
  { path }: Kubectl,
  { flags, files }: Lookup,
  plugin: Plugin | undefined,
  { settings, host, log }: Dispatcher,
): Promise<Server | undefined> {
  if (files.some((file) => DESCRIPTOR.test(file))) return undefined;
  // We add no --request-timeout: in a pod, that flag turns the pod's own cluster off.
  const args = Object.entries(flags).flatMap(([name, value]) => (value ? `--${name}=${value}` : []));
  // The flags have kuberc's values for the call's own command. Its defaults for `version` must not add to them.
  const env = environmentFor({ KUBERC: 'off' }, host);
  // As in our own probe, a plugin gets three times `timeout`.
  const timeoutMs = settings.timeoutMs * (plugin ? 4 : 1);
  const terminal = plugin && (await terminalFor(plugin, host));
  log.debug(`Asking ${path} for the cluster's version.`);
  const { stdout } = await run(path, ['version', '-o', 'json', ...args], env, timeoutMs, { terminal });
  const reply = parseJsonObject(stdout)?.serverVersion;
  return isFields(reply) ? serverOf(reply, log) : undefined;
}
