import { fstatSync, writeSync } from 'node:fs';
import { bestEffort } from '../errors.ts';
import { createLog, type Log, type Progress } from '../log.ts';
import type { Wording } from '../render.ts';
import { describeProgress, progressLines } from './progress.ts';

const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** The log reads these options at each message, so the caller can change them after parsing its arguments. */
export interface TerminalOptions extends Wording {
  /** Show only notices, warnings, errors and progress. */
  quiet: boolean;
  verbose?: boolean;
  /** Write no messages. During Tab completion, a message would break the line that the user is typing. */
  silent?: boolean;
  /** When a download's progress is shown, unless `verbose` is set. Absent: always. */
  progress?: 'on-terminal' | 'never';
}

/** A log on stderr. */
export function terminalLog(options: TerminalOptions): Log {
  let drawn = false;
  // Write to the file descriptor directly. Using process.stderr would make a shared pipe non-blocking.
  const write = (text: string): void => void bestEffort(() => writeSync(2, drawn ? CLEAR_LINE + text : text));
  const line = (prefix: string) => (message: string) => {
    if (options.silent) return;
    write(`${prefix}${message}\n`);
    drawn = false;
  };
  const bar = (progress: Progress): void => {
    const share = Math.min(progress.bytes / (progress.total || Number.POSITIVE_INFINITY), 1);
    const filled = '#'.repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '.');
    write(progress.done ? '' : `[${filled}] ${describeProgress(progress)}`);
    drawn = !progress.done;
  };
  const lines = progressLines(line(''));
  const isTerminal = (): boolean =>
    process.env.TERM !== 'dumb' && fstatSync(2).isCharacterDevice() && process.stderr.isTTY;
  return createLog({
    debug: (message) => options.verbose && line('')(message),
    info: (message) => (options.verbose || !options.quiet) && line('')(message),
    notice: line(''),
    warn: line('kubectl-skew: warning: '),
    error: line('kubectl-skew: error: '),
    mask: () => {},
    isWorkflow: options.isWorkflow,
    nameOf: (setting) => options.nameOf(setting),
    progress(progress) {
      const when = options.verbose ? undefined : options.progress;
      if (when !== 'never' && isTerminal()) bar(progress);
      else if (!when) lines(progress);
    },
  });
}
