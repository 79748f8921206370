import { readLinkedScript } from '../dispatch/script/write-script.ts';
import { codeOf } from '../errors.ts';
import type { Log } from '../log.ts';
import type { TerminalOptions } from '../report/terminal.ts';
import { checkedSettings } from '../settings/check.ts';
import type { GivenSettings } from '../settings/definitions.ts';
import { gatherSettings } from '../settings/gather.ts';
import type { Settings } from '../settings/settings.ts';
import { fromStored } from '../settings/stored.ts';
import { parseValues } from '../settings/values.ts';
import { currentHost } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { doctor } from './doctor.ts';
import { COMMANDS } from './flags.ts';
import { linkScript } from './link.ts';
import { parseInvocation } from './parse-invocation.ts';
import { commands } from './run-command.ts';
import { runKubectl } from './run-kubectl.ts';

export async function runOwnCommand(args: string[], options: TerminalOptions, log: Log): Promise<void> {
  const invocation = parseInvocation(args);
  if (typeof invocation === 'string') return print([invocation]);
  const { command, flags, operands } = invocation;
  const taken: readonly string[] = COMMANDS[command].flags;
  options.nameOf = (setting) => (taken.includes(setting) ? `--${setting}` : undefined);
  options.quiet = command === 'kubectl' || command === 'doctor';
  if (command === 'kubectl') return runKubectl({ args: operands, flags }, options, log);
  const host = currentHost();
  if (command === 'link') return print([await linkScript(invocation, host, log)]);

  async function readSettings(to: Log): Promise<{ given: GivenSettings; settings: Settings }> {
    // Only doctor uses the settings in the script on PATH. But for all commands, its mirror is this machine's own.
    const [path = ''] = findPrograms('kubectl', host);
    const linked = fromStored({ ...readLinkedScript(path), path });
    const stored = command === 'doctor' ? linked : {};
    const given = await gatherSettings(flags, host, to, { only: taken, stored, linked });
    // sync exists to download, so it ignores kuberlr's AllowDownload. Our own variable is not read for sync.
    if (command === 'sync') delete given['allow-download'];
    const settings = checkedSettings(await parseValues(given, host, to), host, to);
    // No script checks the calls of a kubectl that a command has installed, so a guess must be asked for.
    const needsAnswers = ['install', 'doctor'].includes(command) && !given.fallback;
    options.verbose = settings.verbose;
    return { given, settings: { ...settings, dispatch: false, needsAnswers } };
  }

  if (command === 'doctor') return print(await doctor(invocation, readSettings, host, log));
  const { settings } = await readSettings(log);
  print(await commands[command](invocation, settings, host, log));
}

function print(lines: readonly string[]): void {
  if (lines.length === 0) return;
  // EPIPE is no failure: the reader of our output has stopped reading, as `head` does.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}
