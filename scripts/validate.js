// Checks action.yml, our workflows and the example workflows with GitHub's own parser.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { ROOT } from '../__tests__/support/paths.js';

// The parser is published for bundlers only: Node cannot load it as it is.
const contents =
  "export * from '@actions/workflow-parser'; export * from '@actions/workflow-parser/actions/action-parser';";
const [bundle] = buildSync({
  stdin: { contents, resolveDir: ROOT },
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const parser = await import(`data:text/javascript;base64,${Buffer.from(bundle.contents).toString('base64')}`);

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const action = parse(read('action.yml'));

async function syntaxProblems(name) {
  const isAction = name === 'action.yml';
  const file = { name, content: read(name) };
  const { context, value } = (isAction ? parser.parseAction : parser.parseWorkflow)(
    file,
    new parser.NoOperationTraceWriter(),
  );
  if (value && !isAction) await parser.convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

/** What the parser cannot know: our inputs and outputs, and our rules for our own workflows. */
function* usageProblems(name) {
  const { jobs, permissions } = parse(read(name));
  if (!permissions) yield 'it sets no permissions';
  for (const job of Object.values(jobs)) {
    for (const { uses, id, with: inputs = {} } of (job.steps ?? []).filter((step) => step.uses)) {
      if (!/^(\.\/|[\w-]+\/setup-kubectl-skew@v1)$/.test(uses)) {
        if (name.startsWith('.github') && !/@[0-9a-f]{40}$/.test(uses)) {
          yield `${uses} is not pinned to a commit`;
        }
        continue;
      }
      for (const input of Object.keys(inputs)) if (!action.inputs[input]) yield `there is no input ${input}`;
      for (const [, output] of JSON.stringify(job).matchAll(
        new RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, 'g'),
      )) {
        if (!action.outputs[output]) yield `there is no output ${output}`;
      }
    }
  }
}

const workflows = ['.github/workflows', 'docs/examples'].flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name !== '.gitlab-ci.yml')
    .map((name) => `${folder}/${name}`),
);
for (const name of ['action.yml', ...workflows]) {
  const problems = await syntaxProblems(name);
  if (problems.length === 0 && name !== 'action.yml') problems.push(...usageProblems(name));
  console.log(`${name}: ${problems.join('; ') || 'valid'}`);
  if (problems.length > 0) process.exitCode = 1;
}
