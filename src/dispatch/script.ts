// Writes the script named `kubectl` that goes on PATH. For each call, it asks a dispatcher which kubectl to run.
import { chmodSync, constants, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failure } from '../errors.ts';
import { SCRIPT_MARK } from '../install/own-kubectl.ts';
import { RUNNING_DEFAULT } from '../policy/call-messages.ts';
import { REFUSED_EXIT_CODE } from '../system/exit.ts';
import { isAllowed, makeDirectory } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { replaceFile } from '../system/replace-file.ts';
import { DISPATCHER_GONE, writeCmdScript } from './cmd-script.ts';
import { PRINT_PATH } from './script-call.ts';

/** What the script needs to know about the action's step. The script that `link` writes has no step. */
export interface StepOfScript {
  /** The path of the file with the step's settings. */
  file: string;
  /** The path of the default kubectl. */
  kubectl: string;
  strict: boolean;
  /** `strict` is an input of the step, so KUBECTL_SKEW_STRICT cannot change it. */
  strictIsInput: boolean;
}

const NO_ANSWER = 'The dispatcher, which chooses the kubectl, was killed or cannot start (exit code $code).';

/** Writes `directory/kubectl`, and on Windows `kubectl.cmd` too. `dispatcher` is the JavaScript file that they start. */
export function writeScript(directory: string, dispatcher: string, host: Host, step?: StepOfScript): void {
  const path = join(directory, 'kubectl');
  makeDirectory(directory);
  replaceFile(path, (temp) => {
    writeFileSync(temp, textOf(dispatcher, step));
    chmodSync(temp, 0o755);
    if (isAllowed(temp, constants.X_OK)) return;
    // A shell would skip the script without a message, and run the next kubectl on PATH.
    throw failure(
      'file',
      `The script ${path} cannot be run, because its file system is mounted noexec.`,
      `Mount it without noexec, or ${step ? "move the runner's RUNNER_TEMP" : 'name another folder'}.`,
    );
  });
  if (host.os === 'windows') writeCmdScript(directory, dispatcher, step?.file);
}

/**
 * The text of the sh script. Node only prints the kubectl's path, and the shell then execs that kubectl. If Node
 * did the exec, it would undo nohup and change arguments that are not UTF-8. `choose` runs in a subshell, so
 * kubectl sees none of its variables.
 */
function textOf(dispatcher: string, step: StepOfScript | undefined): string {
  const args = [dispatcher, PRINT_PATH, ...(step ? [step.file] : [])].map(quoteForSh).join(' ');
  return `#!/bin/sh
# ${SCRIPT_MARK} It runs the kubectl that fits each call's cluster.
choose() {
  our_node=${quoteForSh(process.execPath)}${step ? '' : checksOnLaptop(dispatcher)}
  # Input from a pipe or a file is for kubectl alone. A credential plugin may need a terminal.
  [ -t 0 ] || exec </dev/null
  code=0
  chosen=$(KUBECTL_SKEW_NODE_OPTIONS="\${NODE_OPTIONS-}" NODE_OPTIONS= "$our_node" -- ${args} "$@") || code=$?
  [ $code = 0 ] && [ -n "$chosen" ] && printf %s "$chosen" && return
  [ $code = ${REFUSED_EXIT_CODE} ] && return
  ${step ? fallbackInJob(step) : FAILURE_ON_LAPTOP}
}
set -- "$(choose "$@")" "$@"
[ -n "$1" ] || exit ${REFUSED_EXIT_CODE}
# kubectl would pass the token on to credential plugins.
unset KUBECTL_SKEW_MIRROR_TOKEN
exec "$@"
`;
}

/** On a laptop, Node and our command line may be upgraded or removed long after the script was written. */
function checksOnLaptop(dispatcher: string): string {
  return `
  [ -x "$our_node" ] || our_node=node
  [ -f ${quoteForSh(dispatcher)} ] || { echo ${quoteForSh(DISPATCHER_GONE)} >&2; return; }`;
}

const FAILURE_ON_LAPTOP = `echo "kubectl-skew: error: ${NO_ANSWER} No kubectl is run. Check that Node 20 or later is on PATH, and run kubectl-skew link again." >&2`;

function fallbackInJob({ kubectl, strict, strictIsInput }: StepOfScript): string {
  const remedy =
    "Check that the runner's Node and the action's folder are still there, and that memory is not short.";
  return `case ${strictIsInput ? strict : `"\${KUBECTL_SKEW_STRICT:-${strict}}"`} in
    *[Ff][Aa][Ll][Ss][Ee]*)
      echo "kubectl-skew: warning: ${NO_ANSWER} ${RUNNING_DEFAULT} ${remedy}" >&2
      printf %s ${quoteForSh(kubectl)} ;;
    *) echo "kubectl-skew: error: ${NO_ANSWER} Refusing to run kubectl, because strict is set. ${remedy}" >&2 ;;
  esac`;
}

export function quoteForSh(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
