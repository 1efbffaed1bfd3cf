import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readTexts } from '../../cli/read-texts';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/align/settings';
import { Linker } from '../../engine/links/linker';
import { citationForm } from '../../engine/terms/citation-form';
import { gatherEvidence } from '../../engine/terms/evidence';
import { describePhrases } from '../../engine/terms/rank-phrases';
import { fold } from '../../engine/text/characters';
import { findPhrase } from '../../engine/text/find-phrase';
import { differByEnding } from '../../engine/text/vocabulary';
import { alignTexts, completeAnalysis } from '../../jobs/analyse';
import type { JobContext } from '../../jobs/context';
import type { Choice } from './fit-scorer';

const wordsOf = (phrase: string): string[] => fold(phrase).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Equal but for case, spacing and punctuation, and in an alphabet with capitals also for endings. */
function isSamePhrase(first: string, second: string): boolean {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  const isForm = (word: string, k: number) => word === b[k] || (/^\p{LC}+$/u.test(word) && differByEnding(word, b[k]));
  return a.join('') === b.join('') || (a.length === b.length && a.every(isForm));
}

/**
 * A folder holds source.txt, target.txt and gold-terms.tsv, whose lines have a term, its frequency and then each right
 * translation. A folder weighs as the square root of its terms, so that the large ones do not drown the small.
 */
export async function readExamples(folder: string, context: JobContext): Promise<Choice[]> {
  const texts = await readTexts(join(folder, 'source.txt'), join(folder, 'target.txt'), {});
  const aligned = await alignTexts({ ...texts, settings: DEFAULT_ALIGN_SETTINGS }, context);
  const { bitext, alignment, linkModel } = await completeAnalysis(aligned, context, { extract: false });
  const linker = new Linker(bitext, alignment.segments, linkModel);
  const lines = (await readFile(join(folder, 'gold-terms.tsv'), 'utf8')).trimEnd().split('\n');
  return lines.map((line) => {
    const [term, , ...translations] = line.split('\t');
    const evidence = gatherEvidence(linker, 'source', findPhrase(bitext.source, term), term);
    const phrases = describePhrases(evidence);
    const written = phrases.map(({ places }) =>
      citationForm(
        bitext.target,
        places.filter((place) => place !== undefined),
        evidence.isInflected,
      ),
    );
    return {
      options: phrases.map(({ features }) => features),
      isRight: written.map((text) => translations.some((translation) => isSamePhrase(text, translation))),
      weight: 1 / Math.sqrt(lines.length),
    };
  });
}
