import { join, resolve } from 'node:path';
import * as core from '@actions/core';
import manifest from '../../package.json' with { type: 'json' };
import { problemOf } from '../errors.ts';
import { pathEntryFor } from '../install/links.ts';
import { exportKubeconfig } from '../kubeconfig/export.ts';
import { checkLaterSteps } from '../kubeconfig/later-steps.ts';
import { createLog, type Log } from '../log.ts';
import { endOfEarlierDispatch } from '../policy/step/later-steps.ts';
import { outputsOf } from '../report/outputs.ts';
import { progressLines } from '../report/progress.ts';
import { checkedSettings } from '../settings/check.ts';
import { SETTINGS } from '../settings/definitions.ts';
import { gatherSettings, type Inputs } from '../settings/gather.ts';
import { parseValues } from '../settings/values.ts';
import { setup } from '../setup.ts';
import { currentHost, type Host } from '../system/host.ts';
import { type Annotation, writeSummary } from './html.ts';
import { replaceEarlierScripts, setUpDispatch } from './set-up-dispatch.ts';
import { summaryOfFailure, summaryOfSuccess } from './summary.ts';

let verbose = false;
const annotations: Annotation[] = [];
export const log: Log = createLog({
  debug: (message) => (verbose ? core.info(message) : core.debug(message)),
  info: core.info,
  notice(text) {
    core.notice(text);
    annotations.push({ level: 'Notice', text });
  },
  warn(text) {
    core.warning(text);
    annotations.push({ level: 'Warning', text });
  },
  error(text) {
    core.setFailed(text);
    writeSummary(summaryOfFailure([{ level: 'Error', text }, ...annotations], log));
  },
  nameOf: (setting) => setting,
  isWorkflow: true,
  mask: core.setSecret,
  progress: progressLines(core.info),
});

/** Runs the action. `dist` is the folder of the built bundle, where the dispatcher is. */
export async function run(dist = resolve('dist')): Promise<void> {
  try {
    await runStep(join(dist, 'dispatch.js'));
  } catch (error) {
    log.error(problemOf(error));
  }
}

async function runStep(dispatcher: string): Promise<void> {
  const host = { ...currentHost(), mayBeAttended: false };
  log.info(`${manifest.name} ${manifest.version}`);
  const values = await parseValues(await gatherSettings(readInputs(host), host, log), host, log);
  const settings = checkedSettings(values, host, log);
  verbose = settings.verbose;
  const { found, plan } = await setup(settings, host, log);

  // Do everything that can fail before setting outputs, PATH or KUBECONFIG, so that a failure leaves the job
  // unchanged.
  const { kubeconfig } = found;
  if (settings.mode === 'install') await checkLaterSteps(kubeconfig, settings, host, log);
  // A later step may change HOME, so the calls are told which cache this step used.
  const forCalls = { ...values, 'cache-dir': settings.cacheDir };
  const { kubectls } = plan;
  const script = settings.dispatch ? setUpDispatch(kubectls, found, dispatcher, forCalls, host) : undefined;
  const onPath = script ?? pathEntryFor(kubectls, host);
  const exported =
    settings.exportKubeconfig &&
    kubeconfig &&
    (await exportKubeconfig(kubeconfig.config, kubeconfig.contexts[0] as string, host));

  for (const [name, value] of Object.entries(outputsOf(plan, onPath?.path ?? '')))
    core.setOutput(name, value);
  if (exported) core.exportVariable('KUBECONFIG', exported);
  else if (settings.exportKubeconfig) {
    log.warn({
      code: 'no-cluster',
      cause: '{export-kubeconfig} has no cluster to export.',
      remedy: 'Set {kubeconfig} or {context}.',
    });
  }
  const ended = onPath && endOfEarlierDispatch(replaceEarlierScripts(host), settings);
  if (ended) log.warn(ended);
  if (script) core.saveState('folder', script.root);
  if (onPath) core.addPath(onPath.directory);
  writeSummary(summaryOfSuccess(plan, settings.maxSkew, annotations, log));
}

function readInputs({ env }: Host): Inputs {
  const names = SETTINGS.filter(([, { notAnInput }]) => !notAnInput).flatMap(([name, { azure }]) =>
    azure ? [name, azure] : name,
  );
  const present = names.filter((name) => `INPUT_${name.toUpperCase()}` in env);
  // Trimming would break the indentation of a kubeconfig.
  return Object.fromEntries(present.map((name) => [name, core.getInput(name, { trimWhitespace: false })]));
}
