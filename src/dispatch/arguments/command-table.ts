// kubectl's commands and their flags. `npm run kubectl-commands` makes the table from kubectl's own help.
import { isOn } from '../../text.ts';
import table from './kubectl-commands.json' with { type: 'json' };

/** Each field is a list of words. A flag is written `name`, or `name/letter` if it has a short form. */
interface CommandRow {
  aliases?: string;
  switches?: string;
  values?: string;
  /** The switches whose default is not `false`, as `name=default`. */
  defaults?: string;
}

const ROWS = new Map<string, CommandRow>(Object.entries(table));

/** A command by its full name, such as "create configmap". */
export type CommandName = string;

/** kubectl itself. Its flags are the global flags, which every command takes. */
export const ROOT: CommandName = '';

export interface KubectlFlag {
  name: string;
  letter?: string;
  /** The flag never takes the next word. That is also true of a flag whose value is optional, such as --dry-run. */
  isSwitch: boolean;
  isGlobal: boolean;
}

/** The subcommand of `parent` that has `word` as its name or as an alias. */
export function subcommandOf(parent: CommandName, word: string): CommandName | undefined {
  const prefix = parent === ROOT ? '' : `${parent} `;
  // One argument is one word, even if it has a space in it.
  if (ROWS.has(prefix + word) && !word.includes(' ')) return prefix + word;
  for (const [command, { aliases }] of ROWS) {
    if (wordsOf(aliases).includes(word) && command.replace(/\S+$/, '') === prefix) return command;
  }
}

/** The flags that `command` takes, by each spelling: `--namespace` and `-n`. Its own flag hides a global flag. */
export function flagsOf(command: CommandName): Map<string, KubectlFlag> {
  const flags = new Map<string, KubectlFlag>();
  for (const owner of [ROOT, command]) {
    for (const field of ['switches', 'values'] as const) {
      for (const word of wordsOf(ROWS.get(owner)?.[field])) {
        const [name = '', letter] = word.split('/');
        const flag = { name, letter, isSwitch: field === 'switches', isGlobal: owner === ROOT };
        flags.set(`--${name}`, flag);
        if (letter) flags.set(`-${letter}`, flag);
      }
    }
  }
  return flags;
}

/** Whether `value` only repeats kubectl's own default for a switch of `command`. */
export function isOwnDefault(command: CommandName, { name, isSwitch }: KubectlFlag, value: string): boolean {
  const entry = wordsOf(ROWS.get(command)?.defaults).find((word) => word.startsWith(`${name}=`));
  const spelt = /^(0|f|false)$/i.test(value) ? 'false' : isOn(value) ? 'true' : value;
  return isSwitch && `${name}=${spelt}` === (entry ?? `${name}=false`);
}

function wordsOf(list: string | undefined): string[] {
  return list?.split(' ') ?? [];
}
