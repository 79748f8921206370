// What other setup actions do: a pinned version or a minor's newest patch through the toolkit, with no cluster and no checksum.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import * as tc from '@actions/tool-cache';

async function resolve(version) {
  if (version.startsWith('v')) return version;
  const stableFile = await tc.downloadTool(`${core.getInput('mirror')}/release/stable-${version}.txt`);
  return readFileSync(stableFile, 'utf8').trim();
}

async function main() {
  const version = await resolve(core.getInput('version'));
  let directory = tc.find('kubectl', version);
  if (!directory) {
    const download = await tc.downloadTool(
      `${core.getInput('mirror')}/release/${version}/bin/linux/amd64/kubectl`,
    );
    directory = await tc.cacheFile(download, 'kubectl', 'kubectl', version);
  }
  const path = join(directory, 'kubectl');
  chmodSync(path, 0o755);
  core.addPath(directory);
  core.setOutput('kubectl-path', path);
}

main().catch(core.setFailed);
