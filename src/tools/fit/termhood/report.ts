import { formatTable } from '../../../cli/print';
import { isLikely } from '../../../engine/review/term-list';
import { sum } from '../../../engine/stats/arrays';
import type { TermExamples } from './examples';

/** A text, and the termhood of its candidates by a model that has not seen its subject. */
export interface Ranking {
  readonly text: TermExamples;
  readonly termhoods: Float32Array;
}

/** The other texts are only learned from. */
export const isMeasured = ({ origin, isComplete, listLength }: TermExamples): boolean =>
  origin === 'source' && (isComplete || listLength !== undefined);

const percent = (part: number, whole: number) => ((100 * part) / whole).toFixed(1);

const bestFirst = ({ termhoods }: Ranking) => [...termhoods.keys()].sort((a, b) => termhoods[b] - termhoods[a]);

function precisionRow(ranking: Ranking): (string | number)[] {
  const { text, termhoods } = ranking;
  const labels = bestFirst(ranking).map((index) => text.labels[index]);
  const likely = termhoods.filter((termhood) => isLikely({ termhood })).length;
  const within = (rows: number) => sum(labels.slice(0, rows));
  const precisions = [100, 500, text.matches.length, likely].map((rows) => percent(within(rows), rows));
  return [text.name, ...precisions, likely, percent(within(likely), text.matches.length)];
}

function countListed(ranking: Ranking): number {
  const listed = new Set(bestFirst(ranking).slice(0, ranking.text.listLength));
  return ranking.text.matches.filter((candidates) => candidates.some((index) => listed.has(index))).length;
}

/** A gold term counts in any inflection here, whichever form the list would show. */
export function formatHeldOut(rankings: readonly Ranking[]): string {
  const complete = rankings.filter(({ text }) => text.isComplete);
  const glossaries = rankings.filter(({ text }) => !text.isComplete);
  const listedRows = [...new Set(glossaries.map(({ text }) => text.name))].map((name) => {
    const parts = glossaries.filter(({ text }) => text.name === name);
    return [name, percent(sum(parts.map(countListed)), sum(parts.map(({ text }) => text.matches.length)))];
  });
  const heads = ['terms in 100', 'in 500', 'in as many as marked', 'above the line', 'rows above', 'recall above'];
  return [
    formatTable([['held out', ...heads], ...complete.map(precisionRow)]),
    formatTable([['held out', 'listed'], ...listedRows]),
  ].join('\n');
}
