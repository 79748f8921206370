import { chmodSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFields } from '../collections.ts';
import { jobFolder } from '../dispatch/job/job-folder.ts';
import { saveStep } from '../dispatch/job/step-file.ts';
import { rememberVersion } from '../dispatch/memory/memory.ts';
import { writeScript } from '../dispatch/script/write-script.ts';
import { bestEffort } from '../errors.ts';
import { link, linkByMinor, type PathEntry } from '../install/links.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { executableName } from '../policy/versions/platform.ts';
import { isKnown } from '../policy/versions/window.ts';
import type { FoundClusters } from '../probe/clusters.ts';
import type { SettingValues } from '../settings/definitions.ts';
import { readJson } from '../system/files.ts';
import { type Host, makeTempDir } from '../system/host.ts';
import { giveToOwner } from '../system/owner.ts';
import { findPrograms } from '../system/which.ts';

/** Makes the job's folder, whose script starts `dispatcher`. The result's `path` is the default kubectl's binary. */
export function setUpDispatch(
  kubectls: readonly Kubectl[],
  { clusters, targets = [], answeredAt }: FoundClusters,
  dispatcher: string,
  values: SettingValues,
  host: Host,
): PathEntry & { root: string } {
  const [kubectl] = kubectls as [Kubectl];
  const root = makeTempDir(host);
  const folder = jobFolder(root);
  for (const path of [folder.bin, folder.notes, folder.memory]) {
    mkdirSync(path, 0o700);
    giveToOwner(path);
  }
  for (const path of [root, folder.bin]) chmodSync(path, statSync(path).mode | 0o055);

  saveStep(folder, values, kubectl, host);
  // What the step's probes have learned serves the first calls.
  targets.forEach(({ connection }, index) => {
    const cluster = clusters[index];
    if (cluster && isKnown(cluster))
      rememberVersion({ folder: folder.memory }, connection, cluster, host, answeredAt);
  });
  const step = { root, kubectl: kubectl.path, values };
  writeScript(folder.bin, { nodes: [process.execPath], dispatcher, step }, host);
  linkByMinor(folder.bin, kubectls, host);
  // A workflow may copy the `kubectl-path` output, and expects a file that is named kubectl.
  const isWellNamed = basename(kubectl.path) === executableName('kubectl', host);
  const path = isWellNamed ? kubectl.path : link(makeTempDir(host), 'kubectl', kubectl, host);
  return { directory: folder.bin, path, root };
}

/**
 * Tells the scripts of this job's earlier steps that this step takes their place, so that their post steps do not
 * warn of that. Returns whether the latest of those steps has `strict`, or nothing if there is no such step.
 */
export function replaceEarlierScripts(host: Host): { strict: boolean } | undefined {
  const earlier = findPrograms('kubectl', host)
    .filter((path) => kindOfOwnKubectl(path) === 'script')
    .map((path) => jobFolder(join(dirname(path), '..')))
    // A script from `kubectl-skew link` has no step file.
    .map((folder) => ({ folder, settings: readJson(folder.stepFile)?.settings }))
    .filter(({ settings }) => isFields(settings));
  for (const { folder } of earlier) bestEffort(() => writeFileSync(folder.replaced, ''));
  const settings = earlier[0]?.settings;
  return isFields(settings) ? { strict: settings.strict === true } : undefined;
}
