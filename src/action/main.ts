import { join } from 'node:path';
import * as core from '@actions/core';
import { exportKubeconfig } from '../cluster/kubeconfig/export.ts';
import { installShim } from '../dispatch/shim.ts';
import { createLog } from '../log.ts';
import { outputsOf } from '../report/outputs.ts';
import { progressLines } from '../report/progress.ts';
import { SETTINGS } from '../settings/definitions.ts';
import { readSettings } from '../settings/settings.ts';
import { setup } from '../setup.ts';
import { expose } from '../store/links.ts';
import { runProgram } from '../system/exit.ts';
import { currentHost } from '../system/host.ts';
import { writeSummary } from './summary.ts';

const log = createLog({
  debug: core.debug,
  info: core.info,
  warn: core.warning,
  error: core.error,
  mask: core.setSecret,
  progress: progressLines(core.info),
});

runProgram(log, async () => {
  const host = currentHost();
  // Trimming would break the indentation of a kubeconfig.
  const inputs = SETTINGS.map(([name]) => [name, core.getInput(name, { trimWhitespace: false })]);
  const settings = await readSettings(Object.fromEntries(inputs), host, log);
  const outcome = await setup(settings, host, log);

  // All that can fail comes before the first change to the job.
  const { kubectls, kubeconfig } = outcome;
  const dispatcher = join(__dirname, 'dispatch.js');
  const exposed = settings.dispatch
    ? installShim(kubectls, dispatcher, settings, host)
    : expose(kubectls, host);
  const exported =
    settings.exportKubeconfig && kubeconfig && exportKubeconfig(kubeconfig.config, kubeconfig.context, host);

  for (const [name, value] of Object.entries(outputsOf(outcome, settings.maxSkew, exposed?.path ?? ''))) {
    core.setOutput(name, value);
  }
  if (exported) core.exportVariable('KUBECONFIG', exported);
  else if (settings.exportKubeconfig) {
    log.warn(
      'export-kubeconfig has no cluster to export. Set kubeconfig (is its secret empty?), or context.',
    );
  }
  if (exposed) core.addPath(exposed.directory);
  writeSummary(outcome, settings.maxSkew, host, log);
});
