// Writes the table of kubectl's commands and flags, from the help of the official kubectls that the tests use.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { OFFICIAL_VERSIONS, officialPath } from '../__tests__/support/binaries.js';
import { ROOT } from '../__tests__/support/paths.js';

export const TABLE_FILE = join(ROOT, 'src/dispatch/arguments/kubectl-commands.json');

/** The value of these flags is optional, so like a switch they never take the next word. The help does not show that. */
const OPTIONAL_VALUE = ['cascade', 'dry-run', 'validate'];

/** The commands that the help does not list. */
const UNLISTED_COMMANDS = ['alpha', 'help', 'options'];

/** A global flag that selects the cluster, and that only kubectls newer than those of the tests have. */
const NEWER_GLOBAL_FLAG = 'proxy-url';

/** By switch: the commands that have it. The help leaves out deprecated flags, and deploy scripts still use these. */
const DEPRECATED_SWITCHES = {
  // biome-ignore format: a list
  record: [
    'annotate', 'apply', 'apply edit-last-applied', 'autoscale', 'create', 'edit', 'expose', 'label', 'patch',
    'run', 'scale', 'set image', 'set resources', 'set selector', 'set serviceaccount',
  ],
  // kubectl has removed these two, but an old cluster gets an old kubectl.
  'delete-local-data': ['drain'],
  short: ['version'],
};

/**
 * Reads one kubectl's help. Returns each command's aliases and flags, by the command's full name. The command "" is
 * kubectl itself, with the global flags.
 */
export async function readHelp(version) {
  const home = mkdtempSync(join(tmpdir(), 'kubectl-help-'));
  const kubectl = async (...args) =>
    (await promisify(execFile)(officialPath(version), args, { env: { HOME: home } })).stdout;
  const commands = new Map();

  async function read(words) {
    const help = await kubectl(...words, '--help');
    const [, ...aliases] = /^Aliases:\n(.*)/m.exec(help)?.[1].trim().split(', ') ?? [];
    commands.set(words.join(' '), {
      aliases,
      flags: flagsIn(words.length ? help : await kubectl('options')),
    });
    for (const [, list] of help.matchAll(/^[A-Z].* Commands.*:\n((?: {2}.*\n)+)/gm)) {
      for (const [, name] of list.matchAll(/^ {2}(\S+)/gm)) await read([...words, name]);
    }
  }

  try {
    await read([]);
  } finally {
    rmSync(home, { recursive: true });
  }
  return commands;
}

function flagsIn(help) {
  return [...help.matchAll(/^ {4}(?:-(\w), )?--([\w-]+)=(.*):$/gm)].map(([, letter, name, byDefault]) => ({
    name,
    letter,
    byDefault,
    isSwitch: ['true', 'false'].includes(byDefault) || OPTIONAL_VALUE.includes(name),
  }));
}

/** The text of the table, which joins what all the kubectls know. A flag is written `name`, or `name/letter`. */
export async function buildTable() {
  const table = new Map();
  function add(command, field, word) {
    if (!table.has(command))
      table.set(command, { aliases: new Set(), switches: new Set(), values: new Set(), defaults: new Set() });
    if (field) table.get(command)[field].add(word);
  }

  for (const commands of await Promise.all(OFFICIAL_VERSIONS.map(readHelp))) {
    for (const [command, { aliases, flags }] of commands) {
      add(command);
      for (const alias of aliases) add(command, 'aliases', alias);
      for (const { name, letter, byDefault, isSwitch } of flags) {
        if (isSwitch) add(command, 'defaults', `${name}=${byDefault.replaceAll("'", '')}`);
        add(command, isSwitch ? 'switches' : 'values', letter ? `${name}/${letter}` : name);
      }
    }
  }
  for (const command of UNLISTED_COMMANDS) add(command);
  add('', 'values', NEWER_GLOBAL_FLAG);
  for (const [name, commands] of Object.entries(DEPRECATED_SWITCHES)) {
    for (const command of commands) add(command, 'switches', name);
  }

  const rows = [...table.keys()].sort().map((command) => {
    refuseConflicts(command, table.get(command));
    table.get(command).defaults = shortDefaults(table.get(command).defaults);
    const fields = Object.entries(table.get(command)).filter(([, words]) => words.size > 0);
    return [
      command,
      Object.fromEntries(fields.map(([field, words]) => [field, [...words].sort().join(' ')])),
    ];
  });
  return `${JSON.stringify(Object.fromEntries(rows), null, 2)}\n`;
}

/** Leaves out the usual default, `false`. A default on which the kubectls differ becomes `?`, which no value equals. */
function shortDefaults(defaults) {
  const byName = Object.groupBy(defaults, (word) => word.split('=')[0]);
  const words = Object.entries(byName).map(([name, all]) => (all.length > 1 ? `${name}=?` : all[0]));
  return new Set(words.filter((word) => !word.endsWith('=false')));
}

/** One table can serve all kubectls only while they agree on which flags are switches. */
function refuseConflicts(command, { switches, values }) {
  const spellings = (flags) => [...flags].flatMap((flag) => flag.split('/'));
  const conflict = spellings(switches).find((flag) => spellings(values).includes(flag));
  if (conflict)
    throw new Error(`The kubectls differ on whether "${conflict}" of "${command}" takes a value.`);
}

if (process.argv[1] === import.meta.filename) writeFileSync(TABLE_FILE, await buildTable());
