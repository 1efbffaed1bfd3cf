/** Short jobs are where the scorer errs, and few have a glossary. So more are cut from the long texts that have one. */
import { rangeAt, segmentCount, segmentOfTokens } from '../../engine/model/bitext';
import { mapSides, type Sides } from '../../engine/model/sides';
import { rangeLength } from '../../engine/model/span';
import { type InputText, tokenCount } from '../../engine/model/text';
import { spreadSample } from '../../engine/stats/sorted';
import { findPhrase } from '../../engine/text/find-phrase';
import { passageSpan, unwrap } from '../../engine/text/written';
import type { AlignedTexts } from '../../jobs/analyse';
import { type GoldTerm, MIN_CONSISTENCY } from '../evaluate/gold';

const WORDS_A_JOB = 1500;
const JOBS_A_TEXT = 8;

export interface Job {
  readonly texts: Sides<InputText>;
  readonly gold: readonly GoldTerm[];
}

/** Runs of pairs, each of about a job's length. */
function stretchesOf({ alignment: { segments } }: AlignedTexts): number[][] {
  const stretches: number[][] = [[]];
  for (let row = 0, words = 0; row < segmentCount(segments); row++) {
    stretches[stretches.length - 1].push(row);
    words += rangeLength(rangeAt(segments.source, row));
    if (words >= WORDS_A_JOB * stretches.length) stretches.push([]);
  }
  return stretches.slice(0, -1);
}

/** Stretches from all over a long text, each with the gold terms that it bears out. A short text gives none. */
export function cutIntoJobs(aligned: AlignedTexts, gold: readonly GoldTerm[]): Job[] {
  const { bitext, alignment } = aligned;
  const stretches = stretchesOf(aligned);
  if (stretches.length < JOBS_A_TEXT) return [];
  const rowsWith = mapSides(bitext, (text, side) => {
    const segmentOf = segmentOfTokens(alignment.segments[side], tokenCount(text));
    return (phrase: string) => findPhrase(text, phrase).map(({ start }) => segmentOf[start]);
  });
  const places = gold.map(({ term, translations }) => ({
    source: new Set(rowsWith.source(term)),
    target: new Set(translations.flatMap(rowsWith.target)),
  }));

  return spreadSample(stretches, JOBS_A_TEXT).map((rows) => ({
    texts: mapSides(bitext, (text, side) => {
      const spans = rows.map((row) => passageSpan(text, rangeAt(alignment.segments[side], row)));
      const content = spans.map(({ from, to }) => unwrap(text.content.slice(from, to))).join('\n');
      return { name: text.name, language: text.language, content };
    }),
    gold: gold.flatMap((entry, k) => {
      const uses = rows.filter((row) => places[k].source.has(row));
      const translated = uses.filter((row) => places[k].target.has(row)).length;
      return translated > 0 && translated >= MIN_CONSISTENCY * uses.length ? { ...entry, frequency: uses.length } : [];
    }),
  }));
}
