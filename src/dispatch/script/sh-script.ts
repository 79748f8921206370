// The text of the sh script. Node only prints the kubectl's path, and the shell then execs that kubectl. If Node did
// the exec, it would undo nohup and change arguments that are not UTF-8.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bestEffort } from '../../errors.ts';
import { SCRIPT_MARK } from '../../install/own-kubectl.ts';
import { type SettingValues, variableOf } from '../../settings/definitions.ts';
import { REFUSED_EXIT_CODE } from '../../system/exit.ts';
import { jobFolder } from '../job/job-folder.ts';
import { NO_ANSWER } from './no-answer.ts';
import { NODE_VARIABLES, PRINT_PATH } from './script-call.ts';

export interface Script {
  /** The paths of Node to try, in order. */
  nodes: string[];
  /** The JavaScript file that the script starts. */
  dispatcher: string;
  /** Set for the script of the action's step. */
  step?: StepOfScript;
  /** For the script that `link` writes: the stored settings, as JSON. */
  stored?: string;
}

export interface LinkedScript extends Script {
  /** This release would write the same. */
  isCurrent: boolean;
}

interface StepOfScript {
  /** The job's folder. */
  root: string;
  /** The path of the default kubectl. */
  kubectl: string;
  values: Pick<SettingValues, 'strict' | 'allow-unsupported' | 'verbose' | 'origins'>;
}

const DISPATCHER_GONE =
  'kubectl-skew: error: The kubectl-skew that this script starts is gone. Install it again, and run "kubectl-skew link".';

export function shScriptText({ nodes, dispatcher, step, stored }: Script): string {
  const args = [dispatcher, PRINT_PATH, ...(step ? [step.root] : [])].map(quote).join(' ');
  // On a laptop, Node and our command line may be upgraded or removed long after the script was written.
  const check = `[ -f ${quote(dispatcher)} ] || { echo ${quote(DISPATCHER_GONE)} >&2; exit ${REFUSED_EXIT_CODE}; }\n`;
  return `#!/bin/sh
# ${SCRIPT_MARK} It runs the kubectl that fits each call's cluster.
# Prints the path of that kubectl. This runs in a subshell, so kubectl sees none of its changes.
skew_ask() {${stored ? `\n  export KUBECTL_SKEW_SCRIPT="$0" KUBECTL_SKEW_STORED=${quote(stored)}` : ''}
  # Node ends when its parent, this script, has ended. The node on PATH may be a wrapper, and so have another parent.
  [ "$skew_node" = node ] || export KUBECTL_SKEW_SCRIPT_PID=$$
  # Hide these variables from our Node, which could print or fail. A credential plugin gets them back.
  for skew_name in ${NODE_VARIABLES.join(' ')}; do
    eval "[ -z \\"\\\${$skew_name-}\\" ] || { export KUBECTL_SKEW_$skew_name=\\"\\$$skew_name\\"; unset $skew_name; }"
  done
  # Input from a pipe or a file is for kubectl alone. A credential plugin may need a terminal.
  [ -t 0 ] || exec </dev/null
  exec "$skew_node" -- ${args} "$@"
}
# kubectl would pass the mirror's token on to credential plugins.
skew_run() { unset KUBECTL_SKEW_MIRROR_TOKEN; exec "$@"; }
${step ? 'skew_why=elsewhere\n' : check}skew_code=127
for skew_node in ${nodes.map(quote).join(' ')}${step ? '' : ' node'}; do
  command -v "$skew_node" >/dev/null || continue
${step ? checkInJob(dispatcher, step) : ''}  skew_kubectl=$(skew_ask "$@") && skew_code=0 || skew_code=$?
  [ "$skew_code" = 0 ] && [ -n "$skew_kubectl" ] && skew_run "$skew_kubectl" "$@"
  [ "$skew_code" = ${REFUSED_EXIT_CODE} ] && exit ${REFUSED_EXIT_CODE}
done
${step ? fallbackInJob(step) : FAILURE_ON_LAPTOP}
exit ${REFUSED_EXIT_CODE}
`;
}

const FAILURE_ON_LAPTOP = `echo "kubectl-skew: error: The dispatcher, which chooses the kubectl, was killed or cannot start (exit code $skew_code). No kubectl is run. Check that Node 20.3 or later is on PATH, and run kubectl-skew link again." >&2`;

function checkInJob(dispatcher: string, { root }: StepOfScript): string {
  return `  [ -r ${quote(dispatcher)} ] && [ -r ${quote(jobFolder(root).guestFile)} ] || continue\n  skew_why=killed\n`;
}

/** With no answer, the script cannot tell a read from a write. So it refuses, unless `allow-unsupported` lets a write run. */
function fallbackInJob({ root, kubectl, values }: StepOfScript): string {
  /** A later step's variable can change a setting, unless that setting is an input. */
  const shellTest = (name: 'strict' | 'allow-unsupported' | 'verbose'): string =>
    values.origins[name]?.source === 'input'
      ? `${values[name]}`
      : `skew_is_true "\${${variableOf(name)}:-${values[name]}}"`;
  const tell = (level: string, result: 'warned' | 'refused'): string =>
    `case $skew_why in killed) echo ${quote(`kubectl-skew: ${level}: ${NO_ANSWER[`killed-${result}`]}`)} ;; *) echo ${quote(`kubectl-skew: ${level}: ${NO_ANSWER[`elsewhere-${result}`]}`)} ;; esac >&2`;
  return `skew_is_true() { case $1 in *[Tt][Rr][Uu][Ee]*) ;; *) return 1 ;; esac; }
skew_note() { true 2>/dev/null >${quote(jobFolder(root).notes)}"/$skew_why-$1"; }
if ${shellTest('allow-unsupported')} && ! ${shellTest('strict')} && [ -x ${quote(kubectl)} ]; then
  skew_note warned && ! ${shellTest('verbose')} || ${tell('warning', 'warned')}
  skew_run ${quote(kubectl)} "$@"
fi
skew_note refused || true
${tell('error', 'refused')}`;
}

const QUOTED = String.raw`(?:'[^']*'|\\')+`;

/** Reads back the script that `link` wrote at `path`. For an earlier release's kubectl.cmd, reads the sh script beside it. */
export function readShScript(path: string): LinkedScript | undefined {
  const shScript = path.endsWith('.cmd') ? join(dirname(path), 'kubectl') : path;
  const text = bestEffort(() => readFileSync(shScript, 'utf8')) ?? '';
  function wordsAfter(start: string): string[] {
    const [, words = ''] = new RegExp(`^ *(?:${start})((?:${QUOTED} ?)+)`, 'm').exec(text) ?? [];
    return words.match(new RegExp(QUOTED, 'g'))?.map(unquote) ?? [];
  }
  const [dispatcher] = wordsAfter(String.raw`\[ -f `);
  const [stored] = wordsAfter(String.raw`export \S+ KUBECTL_SKEW_STORED=`);
  if (!dispatcher) return undefined;
  const script = { nodes: wordsAfter('for skew_node in '), dispatcher, stored };
  return { ...script, isCurrent: path === shScript && text === shScriptText(script) };
}

function quote(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

function unquote(word: string): string {
  return word.slice(1, -1).replaceAll(`'\\''`, "'");
}
