import type { ExtractedTerm } from '../../engine/extraction/extract-terms';
import { mergeModels } from '../../engine/links/merge-models';
import {
  type Bitext,
  packSegments,
  rangeAt,
  segmentCount,
  segmentOfTokens,
  type Segments,
} from '../../engine/model/bitext';
import type { GlossaryEntry } from '../../engine/model/glossary';
import { mapSides, SIDES, type Sides } from '../../engine/model/sides';
import { isFunctionStem, stemCount, stemLabel, tokenCount, type TokenizedText } from '../../engine/model/text';
import { termFinder } from '../../engine/review/term-list';
import { groupOf } from '../../engine/stats/groups';
import { lowerBound } from '../../engine/stats/sorted';
import { stemsAfterAppending } from '../../engine/text/append-text';
import { findPhrase } from '../../engine/text/find-phrase';
import { type AlignedTexts, type Analysis, completeAnalysis } from '../analyse';
import { runTask } from '../tasks';
import type { JobContext, Threads } from '../threads';

/** A stem that the old documents have this often keeps the translations learned from them. Higher is slower. */
const SETTLED_FREQUENCY = 8;
/** The product of the two directions' probabilities from which a word's translation guides a new alignment. */
const SURE_TRANSLATION = 0.1;

/** The translations that an analysis is sure of for the words of another text. */
export function sureTranslations({ bitext, linkModel }: Analysis, text: TokenizedText): GlossaryEntry[] {
  const { idOfWord, stemOf } = bitext.source.vocabulary;
  const { partners, probabilities } = linkModel;
  return text.vocabulary.words.flatMap((word) => {
    const id = idOfWord.get(word);
    if (id === undefined || isFunctionStem(bitext.source, stemOf[id])) return [];
    const first = partners.starts[stemOf[id]];
    return [...groupOf(partners, stemOf[id])]
      .filter((_, k) => probabilities[2 * (first + k)] * probabilities[2 * (first + k) + 1] >= SURE_TRANSLATION)
      .map((partner) => ({ source: word, target: stemLabel(bitext.target, partner) }));
  });
}

/** By side and stem: 1 if the added text has it, and the old texts too seldom to know its translations. */
const unsettledStems = (bitext: Bitext, old: Bitext): Sides<Uint8Array> =>
  mapSides(bitext, (text, side) => {
    const isUnsettled = new Uint8Array(stemCount(text));
    const firstNew = tokenCount(old[side]);
    for (const stem of text.tokens.stem.subarray(firstNew))
      isUnsettled[stem] = Number(lowerBound(groupOf(text.occurrences, stem), firstNew) < SETTLED_FREQUENCY);
    return isUnsettled;
  });

/** The new pairs, and the old ones that have an unsettled stem. */
function pairsToLearnFrom({ bitext, alignment }: AlignedTexts, old: Bitext, isUnsettled: Sides<Uint8Array>): Segments {
  const { segments } = alignment;
  const rows = new Set<number>();
  const firstNew = lowerBound(segments.source.start, tokenCount(old.source));
  for (let row = firstNew; row < segmentCount(segments); row++) rows.add(row);
  for (const side of firstNew < segmentCount(segments) ? SIDES : []) {
    const rowOf = segmentOfTokens(segments[side], tokenCount(bitext[side]));
    for (const [stem, isWanted] of isUnsettled[side].entries()) {
      if (!isWanted) continue;
      for (const token of groupOf(bitext[side].occurrences, stem)) if (rowOf[token] >= 0) rows.add(rowOf[token]);
    }
  }
  return packSegments([...rows].sort((a, b) => a - b).map((row) => mapSides(segments, (side) => rangeAt(side, row))));
}

/** The source's added text by itself. */
function tokenizeAdded(base: Analysis, { bitext, settings }: AlignedTexts): Promise<TokenizedText> {
  const { name, language } = bitext.source;
  const content = bitext.source.content.slice(base.bitext.source.content.length);
  return runTask('tokenizeSide', { text: { name, language, content }, keepLines: settings.segments === 'lines' });
}

/** The old terms, counted in the added text too, and then the terms that only it has. */
async function extendTerms(
  base: Analysis,
  { bitext, settings }: AlignedTexts,
  added: TokenizedText,
  threads: Threads,
): Promise<ExtractedTerm[]> {
  const own = await threads.run('extractSourceTerms', { text: added, preset: settings.preset });
  const findOld = termFinder(base.terms);
  return [
    ...base.terms.map((term) => ({ ...term, frequency: term.frequency + findPhrase(added, term.term).length })),
    ...own
      .filter(({ term }) => !findOld(term))
      .map((term) => ({ ...term, frequency: findPhrase(bitext.source, term.term).length })),
  ];
}

/**
 * The second half of the pipeline for texts that continue those of `base`, in time that grows with what was added. Word
 * links are learned from the new pairs and from old ones with the same words, and fill in what the old model lacks.
 */
export async function extendAnalysis(base: Analysis, aligned: AlignedTexts, context: JobContext): Promise<Analysis> {
  const { bitext } = aligned;
  const isUnsettled = unsettledStems(bitext, base.bitext);
  const segments = pairsToLearnFrom(aligned, base.bitext, isUnsettled);
  const sample = { segments, confidences: new Float32Array(segmentCount(segments)).fill(1) };
  const [terms, learned] = await Promise.all([
    extendTerms(base, aligned, await tokenizeAdded(base, aligned), context.threads),
    completeAnalysis({ ...aligned, alignment: sample }, context, { extract: false }),
  ]);
  const stemNow = mapSides(bitext, (text, side) => stemsAfterAppending(base.bitext[side], text));
  return {
    ...aligned,
    linkModel: mergeModels(base.linkModel, stemNow, learned.linkModel, isUnsettled),
    terms,
  };
}
