import { isCompletion, readCall } from '../dispatch/arguments/read-call.ts';
import { chooseKubectl } from '../dispatch/choose-kubectl.ts';
import { commandLineMemory } from '../dispatch/memory/memory.ts';
import {
  answerScript,
  followScript,
  RUN_KUBECTL,
  takeScriptVariables,
} from '../dispatch/script/script-call.ts';
import type { Log } from '../log.ts';
import type { TerminalOptions } from '../report/terminal.ts';
import { checkedSettings } from '../settings/check.ts';
import { gatherSettings, type Inputs } from '../settings/gather.ts';
import { fromStored } from '../settings/stored.ts';
import { parseValues } from '../settings/values.ts';
import { currentHost } from '../system/host.ts';

interface KubectlCall {
  args: string[];
  /** Our own flags, from `kubectl-skew FLAGS kubectl ARGS`. */
  flags?: Inputs;
  /** `__which` or `__run`, if the call came through the script that `link` wrote. */
  scriptRequest?: string;
}

export async function runKubectl(
  { args, flags = {}, scriptRequest }: KubectlCall,
  options: TerminalOptions,
  log: Log,
): Promise<void> {
  options.silent = isCompletion(args);
  options.progress = 'on-terminal';
  const host = currentHost();
  const script = takeScriptVariables(host);
  followScript(scriptRequest, script);
  const given = await gatherSettings(flags, host, log, { stored: fromStored(script) });
  const settings = checkedSettings(await parseValues(given, host, log), host, log);
  options.verbose = settings.verbose;
  const memory = commandLineMemory(settings.cacheDir, host);
  const outcome = await chooseKubectl(await readCall(args, host, log), { settings, memory, host, log });
  if (outcome.result !== 'refused') outcome.warnings.forEach(log.warn);
  await answerScript(scriptRequest ?? RUN_KUBECTL, outcome, args);
}
