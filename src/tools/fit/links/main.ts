/** Fits the trees that choose word links: see docs/method.md. */
import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { formatTable } from '../../../cli/print';
import { withThreads } from '../../../cli/threads';
import { findModel } from '../../../jobs/language-model';
import { type GoldLinks, readGoldLinks } from './examples';
import { errorRate, fitLinks } from './fit-links';

const USAGE = 'usage: npm run fit:links -- [--held-out] FOLDER FOLDER...   (with the language model installed)';
const WEIGHTS_FILE = 'src/engine/links/link-weights.json';

const { values, positionals } = parseArgs({ options: { 'held-out': { type: 'boolean' } }, allowPositionals: true });
const model = await findModel();
if (positionals.length < 2 || !model) {
  console.error(USAGE);
  process.exit(2);
}
const sets: GoldLinks[] = [];
await withThreads(undefined, async (threads) => {
  for (const folder of positionals) sets.push(await readGoldLinks(folder, { threads, model, report: () => undefined }));
});
const heldOut = sets.map((set) => {
  const trees = fitLinks(sets.filter((other) => other !== set));
  return [set.name, (100 * errorRate(set, trees)).toFixed(1)];
});
console.log(formatTable([['held out', 'error rate, with every line read'], ...heldOut]));
if (!values['held-out']) {
  await writeFile(WEIGHTS_FILE, `${JSON.stringify(fitLinks(sets))}\n`);
  console.log(`Wrote ${WEIGHTS_FILE}.`);
}
