import { readFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure, problemOf } from '../errors.ts';
import { type TerminalOptions, terminalLog } from '../report/terminal.ts';
import { variableOf } from '../settings/definitions.ts';
import type { Settings } from '../settings/settings.ts';
import { ourVariables, warnOfUnknownVariables, withVariables } from '../settings/variables.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost, type Host } from '../system/host.ts';
import { kubectlFor } from './dispatch.ts';
import { execKubectl } from './exec.ts';
import { isCompletion } from './quick-calls.ts';
import { type DispatchConfig, REFUSED } from './shim.ts';

// Of the step's inputs, only those that have a variable too apply to a call.
const options: TerminalOptions = { quiet: true, nameOf: (setting) => variableOf(setting) && setting };
const log = terminalLog(options);

// dispatch.js which|run CONFIG ARGS...
runProgram(
  log,
  async () => {
    const [verb, path = '', ...args] = process.argv.slice(2);
    const config = JSON.parse(readFileSync(path, 'utf8')) as DispatchConfig;
    const host = currentHost();
    options.silent = isCompletion(args);
    const settings = await settingsOf(config, host).catch(refuseCall);
    options.verbose = settings.verbose;
    const dispatcher = {
      settings,
      memoryDir: join(dirname(path), 'memory'),
      defaultKubectl: (allowDownload: boolean) => defaultKubectl(config, settings, allowDownload, host),
    };
    const chosen = await kubectlFor(args, dispatcher, host, log);
    if (verb === 'run') await execKubectl(chosen, args);
    else writeSync(1, chosen);
  },
  REFUSED,
);

/** The step's settings, with any variable that has been set since then. */
async function settingsOf(
  { settings, given, variables, cwd }: DispatchConfig,
  host: Host,
): Promise<Settings> {
  const changed = Object.entries(ourVariables(host)).filter(([name, value]) => variables[name] !== value);
  if (changed.length === 0) return settings;
  warnOfUnknownVariables(Object.fromEntries(changed), log);
  const all = { ...variables, ...Object.fromEntries(changed) };
  const { parseSettings } = await import('../settings/settings.ts');
  return parseSettings(withVariables(given, all), { ...host, cwd, env: { ...host.env, ...all } }, log);
}

/** The step's own kubectl, unless a later step asks for other checks than that one passed. */
async function defaultKubectl(
  config: DispatchConfig,
  settings: Settings,
  allowDownload: boolean,
  host: Host,
): Promise<string> {
  const checks = ({ checksum, signature, signer }: Settings): string =>
    JSON.stringify([checksum, signature, signer]);
  if (checks(settings) === checks(config.settings)) return config.kubectl;
  const { anyKubectl } = await import('../install/execute.ts');
  const allowed = { ...settings, allowDownload: allowDownload && settings.allowDownload };
  return (await anyKubectl(allowed, host, log).catch(refuseCall)).path;
}

/** After any other kind of failure, the shim would run the step's own kubectl. */
function refuseCall(error: unknown): never {
  throw new Failure({ ...problemOf(error), code: 'usage' });
}
