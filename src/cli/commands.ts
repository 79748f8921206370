import { list } from '../choose/list.ts';
import { createSupply } from '../choose/supply.ts';
import { Failure, UsageFailure } from '../failure.ts';
import type { Log } from '../log.ts';
import { narrowed, needWithoutCluster } from '../policy/need.ts';
import { compareVersions, formatVersion, parseRelease } from '../policy/version.ts';
import { outputsOf } from '../report/outputs.ts';
import type { Settings } from '../settings/settings.ts';
import { setup } from '../setup.ts';
import { entryPath, listShelf, ourShelf, removeEntry } from '../store/cache.ts';
import { link, linkByMinor } from '../store/links.ts';
import { isFile } from '../system/files.ts';
import { type Host, resolvePath } from '../system/host.ts';
import { quote, some } from '../words.ts';
import type { Invocation } from './parse.ts';

/** Does a command's work, and gives the lines for stdout. */
type Command = (invocation: Invocation, settings: Settings, host: Host, log: Log) => Promise<string[]>;

const RECENT_MINORS = 6;

/** Azure Pipelines and GitHub obey "##" commands anywhere in a line, and a context's name could hold one. */
function json(value: unknown): string[] {
  return [JSON.stringify(value, null, 2).replaceAll('##', '#\\u0023')];
}

const install: Command = async ({ flags }, settings, host, log) => {
  const outcome = await setup(settings, host, log);
  const [first] = outcome.kubectls;
  if (first && flags.link) {
    const directory = resolvePath(flags.link, host);
    linkByMinor(directory, outcome.kubectls, host);
    log.info(`Linked ${link(directory, 'kubectl', first, host)}.`);
  }
  return first && flags.json !== 'true'
    ? [first.path]
    : json(outputsOf(outcome, settings.maxSkew, first?.path ?? ''));
};

const matrix: Command = (invocation, settings, ...rest) =>
  install(invocation, { ...settings, mode: 'matrix' }, ...rest);

const listLocal: Command = async ({ flags }, settings, host, log) => {
  const { locals } = createSupply({ ...settings, checksum: 'skip' }, host, log);
  const rows = [];
  for (const kubectl of (await locals.all()).sort((a, b) => compareVersions(b.release, a.release))) {
    const { release, source, path } = kubectl;
    if (await locals.isFit(kubectl)) rows.push({ version: formatVersion(release), source, path });
  }
  if (rows.length === 0) log.info('There is no kubectl on this machine. Get one with kubectl-skew install.');
  return flags.json === 'true'
    ? json(rows)
    : rows.map(({ version, source, path }) => `${version.padEnd(9)} ${source.padEnd(10)}  ${path}`);
};

const listRemote: Command = async ({ flags }, settings, host, log) => {
  if (!settings.allowDownload) {
    throw new UsageFailure('--remote asks the mirror, and allow-download is false. Add --allow-download.');
  }
  const supply = createSupply(settings, host, log);
  const newest = await (await supply.mirror()).latest();
  const need = needWithoutCluster(settings);
  const minors = need.minors.filter((minor) => minor <= newest.minor).slice(0, RECENT_MINORS);
  const versions = (await list(narrowed(need, minors), supply)).map(formatVersion);
  return flags.json === 'true' ? json(versions) : versions;
};

const remove: Command = async ({ operands: [text = ''] }, { cacheDir, platform }, _, log) => {
  const release = parseRelease(text);
  if (!release) {
    throw new UsageFailure(
      `${quote(text)} is not a release. Give one such as v1.33.2, as kubectl-skew list prints it.`,
    );
  }
  const shelf = ourShelf(cacheDir, platform);
  const path = entryPath(shelf, release);
  if (!isFile(path)) {
    const cached = some(listShelf(shelf).map((kubectl) => formatVersion(kubectl.release)));
    throw new Failure(
      `kubectl ${formatVersion(release)} is not in the cache ${cacheDir}. Name one that is: ${cached}.`,
    );
  }
  removeEntry(path);
  log.info(`Removed kubectl ${formatVersion(release)}.`);
  return [];
};

export const commands = {
  install,
  matrix,
  list: (invocation, ...rest) =>
    (invocation.flags.remote === 'true' ? listRemote : listLocal)(invocation, ...rest),
  remove,
} satisfies Record<string, Command>;
