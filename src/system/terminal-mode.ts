// When Node ends, it puts a terminal back into the mode that it found at its start. In `kubectl get pods | less`, that
// would undo the mode which less has set meanwhile. We never change the mode, so nothing has to be put back.
import { closeSync, fstatSync, openSync } from 'node:fs';
import { bestEffort } from '../errors.ts';

export function leaveTerminalModeAlone(): void {
  if (process.platform === 'win32') return;
  // Node skips a file descriptor that no longer leads to the terminal. `open` takes the number that was just closed.
  process.on('exit', () => {
    for (const fd of [0, 1, 2]) {
      if (!bestEffort(() => fstatSync(fd).isCharacterDevice())) continue;
      closeSync(fd);
      bestEffort(() => openSync('/dev/null', 'r+'));
    }
  });
  // Node's own handlers for these two signals reset the terminal too.
  useDefaultAction('SIGINT');
  useDefaultAction('SIGTERM');
}

/** Gives `signal` the system's default action. Node does that when the signal's last listener is removed. */
export function useDefaultAction(signal: NodeJS.Signals): void {
  bestEffort(() => process.on(signal, () => {}).removeAllListeners(signal));
}
