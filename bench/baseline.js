// What other setup actions do: a pinned version through the toolkit, with no cluster and no checksum.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import * as tc from '@actions/tool-cache';

async function main() {
  const version = core.getInput('version');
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
