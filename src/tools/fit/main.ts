/** Fits the phrase scorer: see docs/method.md. */
import { existsSync } from 'node:fs';
import { readdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { withThreads } from '../../cli/threads';
import { type Sides, SIDES } from '../../engine/model/sides';
import { findModel } from '../../jobs/language-model';
import type { JobContext } from '../../jobs/threads';
import { cacheIn } from './cache';
import { type Examples, readExamples } from './examples';
import { calibrate, dealSubjects, type ExampleSet, fitToSets, type HeldOutSet, scoreHeldOut } from './fit-scorer';
import { reportHeldOut } from './report-scorer';

const USAGE =
  'usage: npm run fit -- [--held-out] [--folds N] [--cache FOLDER] FOLDER...   (with the language model installed)';
const WEIGHTS_FILE = 'src/engine/translation/weights.json';

/** A set is one folder of texts, or a folder of such folders. */
async function partsOf(path: string): Promise<string[]> {
  const folders = [path, ...(await readdir(path)).sort().map((name) => join(path, name))];
  return folders.filter((folder) => existsSync(join(folder, 'gold-terms.tsv')));
}

async function readSet(path: string, context: JobContext): Promise<ExampleSet[]> {
  const parts: Awaited<ReturnType<typeof readExamples>>[] = [];
  for (const folder of await partsOf(path)) parts.push(await readExamples(folder, context));
  const name = basename(path);
  const setsOf = (examples: readonly Sides<Examples>[], areCut: boolean) =>
    SIDES.map((side) => ({
      name,
      subject: name.split('-')[0],
      isDerived: areCut || side === 'target',
      features: parts[0].whole.source.features,
      counted: examples.flatMap((part) => part[side].counted),
      encoded: examples.flatMap((part) => part[side].encoded),
    }));
  return [
    ...setsOf(
      parts.map(({ whole }) => whole),
      false,
    ),
    ...setsOf(
      parts.flatMap(({ ofJobs }) => ofJobs),
      true,
    ),
  ];
}

const { values, positionals } = parseArgs({
  options: { 'held-out': { type: 'boolean' }, folds: { type: 'string', default: '5' }, cache: { type: 'string' } },
  allowPositionals: true,
});
const model = await findModel();
if (positionals.length === 0 || !model) {
  console.error(USAGE);
  process.exit(2);
}
const cached = cacheIn(values.cache);
const sets: ExampleSet[] = [];
await withThreads(undefined, async (threads) => {
  const context = { threads, model, report: () => undefined };
  for (const path of positionals)
    sets.push(...(await cached(`${basename(path)}.phrases`, () => readSet(path, context))));
});
const heldOut: HeldOutSet[] = [];
for (const subjects of dealSubjects(sets, Number(values.folds))) {
  const isLeftOut = ({ subject }: ExampleSet) => subjects.includes(subject);
  const trees = await cached(`weights.${subjects.join('+')}.json`, () =>
    fitToSets(sets.filter((set) => !isLeftOut(set))),
  );
  heldOut.push(...sets.filter(isLeftOut).map((set) => scoreHeldOut(set, trees)));
}
const calibration = calibrate(
  heldOut.filter(({ isDerived }) => !isDerived).flatMap(({ counted, encoded }) => [...counted, ...encoded]),
);
console.log(reportHeldOut(heldOut, calibration));
if (!values['held-out']) {
  await writeFile(WEIGHTS_FILE, `${JSON.stringify({ ...fitToSets(sets), calibration })}\n`);
  console.log(`Wrote ${WEIGHTS_FILE}.`);
}
