// On Windows our `kubectl` is a copy of the launcher that launcher/kubectl.c builds, with its settings beside it.
import { copyFileSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bestEffort } from '../../errors.ts';
import { SCRIPT_MARK, skewFile } from '../../install/own-kubectl.ts';
import { replaceFile } from '../../system/replace-file.ts';
import { NODE_VARIABLES } from './script-call.ts';
import type { LinkedScript, Script } from './sh-script.ts';

export function writeLauncher(path: string, script: Script): void {
  replaceFile(path, (temp) => copyFileSync(builtLauncher(script), temp));
  replaceFile(skewFile(path), (temp) => writeFileSync(temp, settingsText(script)));
}

/** Reads back the launcher that `link` wrote at `path`. Returns nothing for a job's launcher. */
export function readLinkedLauncher(path: string): LinkedScript | undefined {
  const text = bestEffort(() => readFileSync(skewFile(path), 'utf8')) ?? '';
  const values = (key: string): string[] => text.match(new RegExp(`(?<=\n${key}=)[^\r\n]*`, 'g')) ?? [];
  if (values('job').length > 0) return undefined;
  // If the settings are gone, doctor names their file as the one that is missing.
  const [dispatcher = skewFile(path)] = values('program');
  const script = { nodes: values('node'), dispatcher, stored: values('stored')[0] };
  const isSameBuild = bestEffort(() => readFileSync(path).equals(readFileSync(builtLauncher(script))));
  return { ...script, isCurrent: isSameBuild === true && text === settingsText(script) };
}

function builtLauncher({ dispatcher }: Script): string {
  return join(dirname(realpathSync(dispatcher)), 'launcher.exe');
}

/** No value needs quotes, as neither a Windows path nor the stored JSON can hold a line break. */
function settingsText({ nodes, dispatcher, step, stored }: Script): string {
  const keys = {
    node: nodes,
    program: [dispatcher],
    job: [step?.root],
    stored: [stored],
    hide: NODE_VARIABLES,
  };
  const lines = Object.entries(keys).flatMap(([key, values]) =>
    values.flatMap((value) => (value ? `${key}=${value}\n` : [])),
  );
  return `# ${SCRIPT_MARK}\n${lines.join('')}`;
}
