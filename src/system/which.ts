import { resolve } from 'node:path';
import { statOf } from './files.ts';
import { type Host, splitPaths } from './host.ts';

/** Every program that `command` could mean, in the order in which a shell would try them. */
export function findPrograms(command: string, host: Host): string[] {
  const windows = host.os === 'windows';
  const extensions = windows
    ? splitPaths((host.env.PATHEXT || '.COM;.EXE;.BAT;.CMD').toLowerCase(), host)
    : [''];
  const complete = extensions.some((extension) => command.toLowerCase().endsWith(extension));
  const names = complete ? [command] : extensions.map((extension) => command + extension);
  // Like kubectl, skip relative entries of PATH. They lead into the checkout, whose programs we must not run by
  // accident.
  const directories = (windows ? /[/\\]/ : /\//).test(command)
    ? [host.cwd]
    : splitPaths(host.env.PATH ?? '', host).filter((directory) => /^([a-z]:)?[/\\]/i.test(directory));
  return directories
    .flatMap((directory) => names.map((name) => resolve(directory, name)))
    .filter((path) => {
      const stats = statOf(path);
      return stats?.isFile() && (windows || (stats.mode & 0o111) !== 0);
    });
}
