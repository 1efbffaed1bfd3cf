import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { formatTable } from '../../cli/print';
import { withThreads } from '../../cli/threads';
import { chancesOf, type Scorer } from '../../engine/translation/scorer';
import { readExamples } from './examples';
import { type Choice, fitScorer } from './fit-scorer';

const USAGE = 'usage: npm run fit -- [--held-out] FOLDER...';
const WEIGHTS_FILE = 'src/engine/translation/weights.json';
const CONFIDENCE_STEPS = [0, 0.5, 0.7, 0.85, 0.95, 1];

interface Folder {
  readonly name: string;
  /** Folders whose names agree up to the first hyphen hold the same kind of text, and are held out together. */
  readonly family: string;
  readonly choices: readonly Choice[];
}

const fitTo = (folders: readonly Folder[]) =>
  fitScorer(folders.flatMap(({ choices }) => choices).filter(({ options }) => options.length > 0));

function firstCandidate(scorer: Scorer, { options, isRight }: Choice) {
  const chances = chancesOf(scorer, options);
  const chance = Math.max(0, ...chances);
  return { chance, isRight: isRight[chances.indexOf(chance)] === true };
}

const percentRight = (answers: readonly { isRight: boolean }[]) =>
  ((100 * answers.filter(({ isRight }) => isRight).length) / answers.length).toFixed(1);

/** How the scorer does on each family of texts when it has learned only from the others. */
function printHeldOut(folders: readonly Folder[]): void {
  const results = [...new Set(folders.map(({ family }) => family))].flatMap((heldOut) => {
    const scorer = fitTo(folders.filter(({ family }) => family !== heldOut));
    return folders
      .filter(({ family }) => family === heldOut)
      .map(({ name, choices }) => ({ name, answers: choices.map((choice) => firstCandidate(scorer, choice)) }));
  });
  console.log(
    formatTable([['held out', 'top-1'], ...results.map(({ name, answers }) => [name, percentRight(answers)])]),
  );
  const bins = CONFIDENCE_STEPS.slice(1).map((high, k) => {
    const low = CONFIDENCE_STEPS[k];
    const answers = results.flatMap((result) => result.answers).filter(({ chance }) => chance > low && chance <= high);
    return [`${low} to ${high}`, answers.length, percentRight(answers)];
  });
  console.log(formatTable([['confidence', 'terms', 'right'], ...bins]));
}

const { values, positionals } = parseArgs({ options: { 'held-out': { type: 'boolean' } }, allowPositionals: true });
const folders: Folder[] = [];
await withThreads(undefined, async (threads) => {
  for (const path of positionals) {
    const { source, target } = await readExamples(path, { threads, report: () => undefined });
    const [name, family] = [basename(path), basename(path).split('-')[0]];
    folders.push({ name, family, choices: source }, { name: `${name}, reversed`, family, choices: target });
  }
});
if (folders.length === 0) {
  console.error(USAGE);
  process.exitCode = 2;
} else if (values['held-out']) printHeldOut(folders);
else {
  const rounded = (_: string, value: unknown) => (typeof value === 'number' ? Number(value.toFixed(3)) : value);
  await writeFile(WEIGHTS_FILE, `${JSON.stringify(fitTo(folders), rounded)}\n`);
  console.log(`Wrote ${WEIGHTS_FILE}.`);
}
