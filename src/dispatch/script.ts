// Writes the script named `kubectl` that goes on PATH. For each call, it asks the dispatcher which kubectl to run.
import { constants, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, failure } from '../errors.ts';
import { RUNNING_DEFAULT } from '../policy/call.ts';
import { REFUSED_EXIT_CODE } from '../system/exit.ts';
import { isAllowed, makeDirectory } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { replaceFile } from '../system/replace.ts';
import { writeCmdScript } from './cmd-script.ts';

const REMEDY =
  "Check that the runner's Node and the action's folder are still there, and that memory is not short.";

export interface Script {
  /** The JavaScript file that chooses the kubectl. */
  dispatcher: string;
  /** The file with the settings of the action's step. */
  stepFile: string;
  /** What to do if the dispatcher is killed, or cannot start. */
  fallback: {
    /** The path of the default kubectl. */
    kubectl: string;
    strict: boolean;
    /** `strict` is an input of the step, so KUBECTL_SKEW_STRICT cannot change it. */
    strictIsInput: boolean;
  };
}

/** Writes `directory/kubectl`, and on Windows `kubectl.cmd` too. */
export function writeScript(directory: string, script: Script, host: Host): void {
  const path = join(directory, 'kubectl');
  makeDirectory(directory);
  replaceFile(path, (temp) => {
    writeFileSync(temp, textOf(script), { mode: 0o755 });
    if (isAllowed(temp, constants.X_OK)) return;
    // A shell would skip the script without a message, and run the next kubectl on PATH.
    throw failure(
      'file',
      `The script ${path} cannot be run, because its file system is mounted noexec.`,
      'Mount it without noexec, or use a folder from which programs may run.',
    );
  });
  if (host.os === 'windows') writeCmdScript(directory, script.dispatcher, ['run', script.stepFile]);
}

/**
 * Node only prints the kubectl's path, and the shell then becomes that kubectl. Node's own exec would undo nohup, and
 * change arguments that are not UTF-8. The function runs in a subshell, so kubectl sees none of its variables.
 */
function textOf({ dispatcher, stepFile, fallback }: Script): string {
  const command = [process.execPath, '--', dispatcher, 'which', stepFile].map(quoteForSh).join(' ');
  const strict = fallback.strictIsInput ? fallback.strict : `"\${KUBECTL_SKEW_STRICT:-${fallback.strict}}"`;
  const cause = 'The dispatcher, which chooses the kubectl, was killed or cannot start (exit code $code).';
  return `#!/bin/sh
choose() {
  # Input from a pipe or a file is for kubectl alone. A terminal may be needed by a credential plugin.
  [ -t 0 ] || exec </dev/null
  chosen=$(NODE_OPTIONS= ${command} "$@")
  code=$?
  [ $code = ${REFUSED_EXIT_CODE} ] && return
  [ $code = 0 ] && [ -n "$chosen" ] && printf %s "$chosen" && return
  case ${strict} in
    *[Ff][Aa][Ll][Ss][Ee]*)
      echo "kubectl-skew: warning: ${cause} ${RUNNING_DEFAULT} ${REMEDY}" >&2
      printf %s ${quoteForSh(fallback.kubectl)} ;;
    *) echo "kubectl-skew: error: ${cause} Refusing to run kubectl, because strict is set. ${REMEDY}" >&2 ;;
  esac
}
set -- "$(choose "$@")" "$@"
[ -n "$1" ] || exit ${REFUSED_EXIT_CODE}
# kubectl would pass the token on to credential plugins.
unset KUBECTL_SKEW_MIRROR_TOKEN
exec "$@"
`;
}

function quoteForSh(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** For `catch` in a dispatcher: tells the script that the error has been reported, and that no kubectl may run. */
export function refuseCall(error: unknown): never {
  throw error instanceof Failure ? new Failure({ ...error.problem, code: 'refused' }) : error;
}
