/** Plants errors in texts that match line for line, checks them, and counts what was found. */
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { formatTable } from '../../cli/print';
import { withThreads } from '../../cli/threads';
import { type Finding, FINDING_KINDS } from '../../engine/checks/finding';
import { shuffled } from '../../engine/evaluation/shuffle';
import { arrangeTerms, newEntry } from '../../engine/glossary/entry';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { mapSides } from '../../engine/model/sides';
import { spansOverlap } from '../../engine/model/span';
import { alignTexts } from '../../jobs/analyse';
import { checkAligned, quoteFindings } from '../../jobs/check-translation';
import type { Threads } from '../../jobs/threads';
import { type GoldTerm, plantErrors } from './plant-errors';

const USAGE = 'usage: npm run plant -- [--seed WORD] [--others N] FOLDER...';
const ERROR_COUNT = 100;

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, others: { type: 'string', default: '0' } },
  allowPositionals: true,
});

/** A folder holds source.txt, target.txt, and gold-terms.tsv: a term, its frequency and its translations on each line. */
async function readSet(folder: string) {
  const [sources, targets, gold] = await Promise.all(
    ['source.txt', 'target.txt', 'gold-terms.tsv'].map(async (name) =>
      (await readFile(join(folder, name), 'utf8')).trimEnd().split('\n'),
    ),
  );
  if (sources.length !== targets.length) throw new Error(`The texts in ${folder} do not match line for line.`);
  const terms = gold
    .map((line) => line.split('\t'))
    .map(([term, , ...translations]): GoldTerm => ({ term, translations, forbidden: [] }));
  return { sound: sources.map((source, k) => ({ source, target: targets[k] })), terms };
}

const toEntry = ({ term, translations, forbidden }: GoldTerm) =>
  newEntry(term, [], {
    target: arrangeTerms([
      ...translations.map((text) => ({ text })),
      ...forbidden.map((text) => ({ text, usage: 'forbidden' as const })),
    ]),
  });

async function measure(folder: string, threads: Threads): Promise<void> {
  const { sound, terms } = await readSet(folder);
  const paragraphs = plantErrors(sound, terms, ERROR_COUNT, values.seed);
  const texts = mapSides(paragraphs[0], (_, side) => ({
    name: side,
    content: paragraphs.flatMap((paragraph) => paragraph[side] || []).join('\n'),
  }));
  const aligned = await alignTexts(
    { ...texts, settings: DEFAULT_ALIGN_SETTINGS },
    { threads, report: () => undefined },
  );
  const { findings } = await checkAligned(aligned, { entries: terms.map(toEntry) });

  let next = 0;
  const errors = paragraphs.flatMap(({ source, target, planted }) => {
    const span = { from: next, to: (next += source.length + 1) - 1 };
    const isIt = ({ kind, source, other }: Finding) =>
      kind === planted && (spansOverlap(source, span) || (other !== undefined && spansOverlap(other.source, span)));
    return planted ? { kind: planted, source, target, findings: findings.filter(isIt) } : [];
  });
  const found = errors.filter((error) => error.findings.length > 0);
  const others = findings.filter((finding) => !errors.some((error) => error.findings.includes(finding)));
  const counts = [undefined, ...FINDING_KINDS].map((kind) => [
    kind ?? 'all',
    ...[errors, found, others].map((list) => list.filter((item) => item.kind === (kind ?? item.kind)).length),
  ]);
  console.log(formatTable([[basename(folder), 'planted', 'found', 'other findings'], ...counts]));
  for (const error of errors.filter((error) => !found.includes(error)))
    console.log(`Missed, ${error.kind}:\n  ${error.source}\n  ${error.target}\n`);
  const ofEachKind = FINDING_KINDS.flatMap((wanted) =>
    shuffled(others, values.seed)
      .filter(({ kind }) => kind === wanted)
      .slice(0, Number(values.others)),
  );
  const sample = quoteFindings(aligned.bitext, ofEachKind);
  for (const { explanation, source, target } of sample)
    console.log(`${explanation}\n  ${source.text}\n  ${target?.text ?? ''}\n`);
}

if (positionals.length === 0) {
  console.error(USAGE);
  process.exitCode = 2;
}
await withThreads(undefined, async (threads) => {
  for (const folder of positionals) await measure(folder, threads);
});
