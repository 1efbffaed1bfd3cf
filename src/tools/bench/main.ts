import { mkdir, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { formatTable } from '../../cli/print';
import { STAGES } from '../../engine/model/progress';
import { SIDES, type Sides } from '../../engine/model/sides';
import { tokenCount } from '../../engine/model/text';
import { findModel } from '../../jobs/language-model';
import { buildSample } from '../site/samples';
import { benchBrowser } from './browser';
import { benchEncoder } from './encoder';
import { benchNode, timeBaseline } from './node';
import { benchmarkPairing } from './pairing';
import { timeReview } from './review';
import { benchSecondJob } from './second-job';

const USAGE = 'usage: npm run bench [-- SOURCE TARGET | -- --second-job SOURCE TARGET | -- --pairing | -- --model]';

async function sampleFiles(): Promise<Sides<string>> {
  const files = { source: 'dist/bench/source.txt', target: 'dist/bench/target.txt' };
  const texts = await buildSample('ja');
  await mkdir('dist/bench', { recursive: true });
  for (const side of SIDES) await writeFile(files[side], texts[side]);
  return files;
}

const seconds = (value: number | undefined) => (value === undefined ? '' : `${value.toFixed(2)} s`);
const megabytes = (value: number | undefined) => (value === undefined ? '' : `${Math.round(value)} MB`);
const milliseconds = (value: number) => `${Math.round(value)} ms`;

async function printMainJob(files: Sides<string>): Promise<void> {
  const node = await benchNode(files);
  const { bitext } = node.session.analysis;
  const baseline = timeBaseline(bitext);
  const review = timeReview(node.session);
  const browser = await benchBrowser(files);
  const totals = [Object.values(node.stages).reduce((sum, time) => sum + time), browser.toTermList];

  const words = SIDES.map((side) => tokenCount(bitext[side]).toLocaleString('en')).join(' and ');
  console.log(`${words} words, ${node.threads} threads, baseline ${seconds(baseline)}\n`);
  console.log(
    formatTable([
      ['', 'Node', 'Chromium'],
      ...(['reading', ...STAGES] as const).map((stage) => [
        stage,
        ...[node, browser].map(({ stages }) => seconds(stages[stage])),
      ]),
      ['in all', ...totals.map(seconds)],
      ['times the baseline', ...totals.map((total) => (total / baseline).toFixed(1))],
      ['peak memory', megabytes(node.peakMegabytes), megabytes(browser.peakMegabytes)],
      ['plot on screen', '', seconds(browser.toPlot)],
      [
        'longest main-thread task',
        '',
        browser.longestTaskMilliseconds ? milliseconds(browser.longestTaskMilliseconds) : 'under 50 ms',
      ],
    ]),
  );
  const actions = {
    'choose a term': review.chooseTerm,
    'ask about a new term': review.askNewTerm,
    search: review.search,
  };
  const rows = Object.entries(actions).map(([action, { median, p95, slowest }]) => [
    action,
    ...[median, p95, slowest].map(milliseconds),
  ]);
  console.log(formatTable([['', 'median', '95th percentile', 'slowest'], ...rows]));
}

async function printSecondJob(files: Sides<string>): Promise<void> {
  const { words, terms, whole, added, agreement } = await benchSecondJob(files);
  const row = (name: string, measure: keyof typeof whole) => [
    name,
    seconds(whole[measure]),
    seconds(added[measure]),
    (added[measure] / whole[measure]).toFixed(2),
  ];
  console.log(`A job of ${words.job.toLocaleString('en')} words, added to ${words.old.toLocaleString('en')}\n`);
  console.log(
    formatTable([
      ['', 'whole project', 'added job', 'ratio'],
      row('elapsed', 'elapsed'),
      row('processor', 'processor'),
    ]),
  );
  const percent = (share: number) => `${Math.round(100 * share)}%`;
  console.log(
    `Of its ${terms} terms, ${percent(agreement.added)} get the same first translation as when all is analysed at once; ` +
      `${percent(agreement.alone)} do when the job is analysed alone.`,
  );
}

async function printPairing(): Promise<void> {
  const found = await benchmarkPairing();
  console.log(
    `${found.documents} documents a side: ${seconds(found.seconds)}, ${megabytes(found.peakMegabytes)}, ` +
      `precision ${found.precision.toFixed(3)}, recall ${found.recall.toFixed(3)}`,
  );
}

async function printEncoder(): Promise<void> {
  const model = await findModel();
  if (!model) throw new Error('No language model is in use. Run "termwarp model install".');
  const { pieces, runs } = await benchEncoder(model);
  const rows = runs.map(({ threads, bySecond, byProcessorSecond }) =>
    [threads, bySecond, byProcessorSecond].map((figure) => Math.round(figure).toLocaleString('en')),
  );
  console.log(`${pieces.toLocaleString('en')} pieces\n`);
  console.log(formatTable([['threads', 'pieces a second', 'a second of processor time'], ...rows]));
}

const { values, positionals } = parseArgs({
  options: { pairing: { type: 'boolean' }, model: { type: 'boolean' }, 'second-job': { type: 'boolean' } },
  allowPositionals: true,
});
const [source, target] = positionals;
if (values.pairing) await printPairing();
else if (values.model) await printEncoder();
else if (values['second-job'] && positionals.length === 2) await printSecondJob({ source, target });
else if (positionals.length === 0) await printMainJob(await sampleFiles());
else if (positionals.length === 2) await printMainJob({ source, target });
else {
  console.error(USAGE);
  process.exitCode = 2;
}
