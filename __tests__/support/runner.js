import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { DIST, ROOT } from './paths.js';

const FILES = ['OUTPUT', 'ENV', 'PATH', 'STEP_SUMMARY', 'STATE'];

/** What a runner gives for each input that is left out. One that is given as empty stays empty. */
const DEFAULTS = Object.entries(parse(readFileSync(join(ROOT, 'action.yml'), 'utf8')).inputs).map(
  ([name, input]) => [name, input.default ?? ''],
);

/** What a runner sets up for a step: its command, its variables, and a way to read what the step left. */
export function prepareStep(parent, inputs, script = join(DIST, 'index.js')) {
  const directory = mkdtempSync(join(parent, 'step-'));
  for (const name of FILES) writeFileSync(join(directory, name), '');
  const env = Object.fromEntries([
    ...FILES.map((name) => [`GITHUB_${name}`, join(directory, name)]),
    ...[...DEFAULTS, ...Object.entries(inputs)].map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      String(value),
    ]),
  ]);
  const read = (name) => readFileSync(join(directory, name), 'utf8');

  function collect(ended) {
    const lines = ended.stdout.split(/\r?\n/);
    const command = (name) =>
      lines
        .filter((line) => line.startsWith(`::${name}::`))
        .map((line) => decode(line.slice(name.length + 4)));
    return {
      ...ended,
      outputs: assignments(read('OUTPUT')),
      exported: assignments(read('ENV')),
      state: assignments(read('STATE')),
      path: read('PATH').split(/\r?\n/).filter(Boolean),
      summary: read('STEP_SUMMARY'),
      errors: command('error'),
      warnings: command('warning'),
      notices: command('notice'),
      masks: command('add-mask'),
      /** All that was printed, the debug lines too, with nothing masked. */
      log: lines.filter((line) => !line.startsWith('::add-mask::')).join('\n') + ended.stderr,
    };
  }
  return { command: [process.execPath, script], env, collect };
}

function decode(text) {
  return text.replace(/%(0D|0A|25)/g, decodeURIComponent);
}

function assignments(text) {
  return Object.fromEntries(
    [...text.matchAll(/^([^\r\n]+?)<<(\S+)\r?\n(.*?)\r?\n\2$/gms)].map(([, name, , value]) => [name, value]),
  );
}
