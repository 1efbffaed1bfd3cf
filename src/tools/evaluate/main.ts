/** Builds sets from their public sources, scores the built command on them, and validates its exports: see docs/evaluation.md. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { formatTable } from '../../cli/print';
import { ACTER_DOMAINS, acterSet } from './acter';
import { helpSet, rearrangedHelpSet } from './libreoffice';
import { musicSet } from './lilypond';
import { linguisticsSet } from './rd-tec';
import { validateExports } from './schemas';
import { type Figures, scoreSet } from './score';
import { type SetContents, writeSet } from './set-folder';
import { Sources } from './sources';

type Recipe = (sources: Sources) => SetContents | Promise<SetContents>;

/** A name starts with its subject, which is what the fitting tools hold out. */
const SETS = new Map<string, Recipe>([
  ...(['de', 'es', 'fr', 'it'] as const).map((language): [string, Recipe] => [
    `music-${language}.glossary`,
    (sources) => musicSet(sources, language),
  ]),
  ['office-es.help', (sources) => helpSet(sources, 'es', 'text/swriter')],
  ['office-fr.help', (sources) => helpSet(sources, 'fr', 'text/shared/01')],
  ['office-ru.help', (sources) => helpSet(sources, 'ru', 'text/shared')],
  ['office-ja.rearranged', (sources) => rearrangedHelpSet(sources, 'ja', 'text/swriter')],
  ['linguistics-en.extraction', linguisticsSet],
  ...Object.entries(ACTER_DOMAINS).flatMap(([subject, domain]) =>
    ['en', 'fr', 'nl'].map((language): [string, Recipe] => [
      `${subject}-${language}.extraction`,
      (sources) => acterSet(sources, language, domain),
    ]),
  ),
]);
const EXPORTS = 'exports';
const NAMES = [...SETS.keys(), EXPORTS];
const USAGE = `usage: npm run evaluate -- [--folder FOLDER] [--build-only] [NAME...]
A name is the start of any of these: ${NAMES.join(' ')}`;

const { values: options, positionals: asked } = parseArgs({
  options: { folder: { type: 'string', default: 'dist/evaluation' }, 'build-only': { type: 'boolean' } },
  allowPositionals: true,
});
if (asked.some((start) => !NAMES.some((name) => name.startsWith(start)))) {
  console.error(USAGE);
  process.exit(2);
}
const isAsked = (name: string) => asked.length === 0 || asked.some((start) => name.startsWith(start));
const sources = new Sources(join(options.folder, 'sources'));

/** One source that cannot be had should not cost the figures of the rest. */
async function orReport(name: string, step: () => void | Promise<void>): Promise<void> {
  try {
    await step();
  } catch (error) {
    console.error(`${name}: ${(error as Error).message.trim()}`);
    process.exitCode = 1;
  }
}

const results: Figures[] = [];
for (const [name, recipe] of [...SETS].filter(([name]) => isAsked(name)))
  await orReport(name, async () => {
    const folder = join(options.folder, 'sets', name);
    if (!existsSync(join(folder, 'set.json'))) await writeSet(folder, await recipe(sources));
    if (options['build-only']) return console.log(folder);
    console.error(`Scoring ${name}`);
    results.push({ Set: name, ...(await scoreSet(folder)) });
  });

const headings = [...new Set(results.flatMap(Object.keys))];
if (results.length > 0)
  console.log(formatTable([headings, ...results.map((figures) => headings.map((heading) => figures[heading] ?? ''))]));

if (isAsked(EXPORTS) && !options['build-only'])
  await orReport(EXPORTS, () => {
    for (const { format, faults } of validateExports(sources, join(options.folder, EXPORTS))) {
      console.log(faults ? `${format} is not valid:\n${faults}` : `${format} is valid.`);
      if (faults) process.exitCode = 1;
    }
  });
