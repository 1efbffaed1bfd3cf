import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { formatTable } from '../../../cli/print';
import { type TermhoodModel, weighTermhood } from '../../../engine/extraction/termhood';
import { groupBy } from '../../../engine/stats/groups';
import { cacheIn } from '../cache';
import { fitByTranslation, formatListed, type TranslatedExamples, translatedExamplesOf } from './by-translation';
import { examplesOf, type TermExamples } from './examples';
import { fitTermhood } from './fit-termhood';
import { readGoldTexts } from './gold-texts';
import { formatHeldOut, isMeasured } from './report';

const USAGE = 'usage: npm run fit:terms -- [--held-out] [--without-pack | --by-translation] [--cache FOLDER] FOLDER...';

const { values: options, positionals: folders } = parseArgs({
  options: {
    'held-out': { type: 'boolean' },
    'without-pack': { type: 'boolean' },
    'by-translation': { type: 'boolean' },
    cache: { type: 'string' },
  },
  allowPositionals: true,
});
const modelName = options['without-pack'] ? 'termhood-without-pack' : 'termhood';
const cached = cacheIn(options.cache);

const readExamples = (folder: string) =>
  cached(`${basename(folder)}.${modelName}`, async () => {
    const examples: TermExamples[] = [];
    for await (const text of readGoldTexts(folder)) examples.push(await examplesOf(text, !options['without-pack']));
    return examples;
  });

async function heldOutModels(texts: readonly TermExamples[]): Promise<Map<string, TermhoodModel>> {
  const models = new Map<string, TermhoodModel>();
  for (const heldOut of new Set(texts.filter(isMeasured).map(({ subject }) => subject))) {
    const fit = () => fitTermhood(texts.filter(({ subject }) => subject !== heldOut));
    models.set(heldOut, await cached(`${modelName}.${heldOut}.json`, fit));
  }
  return models;
}

async function printHeldOut(texts: readonly TermExamples[]): Promise<void> {
  const rankings = [...(await heldOutModels(texts))].flatMap(([subject, model]) =>
    texts
      .filter((text) => text.subject === subject && isMeasured(text))
      .map((text) => ({ text, termhoods: weighTermhood(text, model) })),
  );
  console.log(formatHeldOut(rankings));
}

async function writeModel(name: string, model: object): Promise<void> {
  const path = `src/engine/extraction/${name}.json`;
  await writeFile(path, `${JSON.stringify(model)}\n`);
  console.log(`Wrote ${path}.`);
}

/** These trees must learn what is left to correct in a new text, so they start from held-out termhood. */
async function fitTranslations(texts: readonly TermExamples[]): Promise<void> {
  const name = 'termhood-by-translation';
  const models = await heldOutModels(texts);
  const examples: TranslatedExamples[] = [];
  for (const folder of folders) {
    for await (const text of readGoldTexts(folder)) {
      const model = models.get(text.subject);
      if (model) examples.push(...(await translatedExamplesOf(text, model)));
    }
  }
  const rows = [];
  for (const [set, parts] of groupBy(examples, (text) => text.name)) {
    const [{ subject }] = parts;
    const trees = await cached(`${name}.${subject}.json`, () =>
      fitByTranslation(examples.filter((text) => text.subject !== subject)),
    );
    rows.push([set, ...[undefined, trees].map((some) => formatListed(parts, some))]);
  }
  console.log(formatTable([['held out', 'listed by the source', 'with the translation'], ...rows]));
  if (!options['held-out']) await writeModel(name, fitByTranslation(examples));
}

const texts: TermExamples[] = [];
for (const folder of folders) texts.push(...(await readExamples(folder)));

if (!texts.some(({ isComplete }) => isComplete)) {
  console.error(`${USAGE}\nAt least one folder must have gold-source-terms.txt.`);
  process.exitCode = 2;
} else if (options['by-translation']) await fitTranslations(texts);
else if (options['held-out']) await printHeldOut(texts);
else await writeModel(modelName, fitTermhood(texts));
