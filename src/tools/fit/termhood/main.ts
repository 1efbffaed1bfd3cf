import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { weighTermhood } from '../../../engine/extraction/termhood';
import { examplesOf, type TermExamples } from './examples';
import { fitTermhood } from './fit-termhood';
import { readGoldTexts } from './gold-texts';
import { formatHeldOut, isMeasured } from './report';

const USAGE = 'usage: npm run fit:terms -- [--held-out] [--without-pack] [--cache FOLDER] FOLDER...';

const { values: options, positionals: folders } = parseArgs({
  options: { 'held-out': { type: 'boolean' }, 'without-pack': { type: 'boolean' }, cache: { type: 'string' } },
  allowPositionals: true,
});
const modelName = options['without-pack'] ? 'termhood-without-pack' : 'termhood';

/** Measuring takes longer than fitting. A cache is good until the candidates, their measures or a pack change. */
async function readExamples(folder: string): Promise<TermExamples[]> {
  const cached = options.cache && join(options.cache, `${basename(folder)}.${modelName}`);
  if (cached && existsSync(cached)) return deserialize(await readFile(cached)) as TermExamples[];
  const examples = [];
  for await (const text of readGoldTexts(folder)) examples.push(examplesOf(text, !options['without-pack']));
  if (cached) await writeFile(cached, serialize(examples));
  return examples;
}

/** With a cache, each subject's model is kept there, so that the command can be scored with it. */
async function printHeldOut(texts: readonly TermExamples[]): Promise<void> {
  const rankings = [];
  for (const heldOut of new Set(texts.filter(isMeasured).map(({ subject }) => subject))) {
    const model = fitTermhood(texts.filter(({ subject }) => subject !== heldOut));
    if (options.cache) await writeFile(join(options.cache, `${modelName}.${heldOut}.json`), JSON.stringify(model));
    for (const text of texts.filter((one) => one.subject === heldOut && isMeasured(one)))
      rankings.push({ text, termhoods: weighTermhood(text, model) });
  }
  console.log(formatHeldOut(rankings));
}

if (options.cache) await mkdir(options.cache, { recursive: true });
const texts: TermExamples[] = [];
for (const folder of folders) texts.push(...(await readExamples(folder)));

if (!texts.some(({ isComplete }) => isComplete)) {
  console.error(`${USAGE}\nAt least one folder must have gold-source-terms.txt.`);
  process.exitCode = 2;
} else if (options['held-out']) await printHeldOut(texts);
else {
  const path = `src/engine/extraction/${modelName}.json`;
  await writeFile(path, `${JSON.stringify(fitTermhood(texts))}\n`);
  console.log(`Wrote ${path}.`);
}
