import { otherSide } from '../../model/sides';
import { rangeLength, type TokenRange } from '../../model/span';
import type { TokenizedText } from '../../model/text';
import { groupSize } from '../../stats/groups';
import type { sampleUses } from '../../text/find-phrase';
import { freedom, isMarkedEdge, isNaturalEdge } from '../edges';
import type { TermEvidence } from '../evidence';
import type { PlacedPhrase } from '../phrases';

type Uses = ReturnType<typeof sampleUses>;

/** How well a phrase holds together and stands apart, opposite the term and in the whole text. */
export function edgeFeatures(text: TokenizedText, { example, places }: PlacedPhrase, { starts }: Uses) {
  const anywhere = starts.map((start) => ({ start, end: start + rangeLength(example) }));
  const opposite = places.filter((place) => place !== undefined);
  const isNatural = ({ start, end }: TokenRange) =>
    isNaturalEdge(text, start, 'before') && isNaturalEdge(text, end, 'after');
  const isMarked = ({ start, end }: TokenRange) => isMarkedEdge(text, start) && isMarkedEdge(text, end);
  const before = freedom(text, starts, 'before');
  const after = freedom(
    text,
    anywhere.map(({ end }) => end),
    'after',
  );
  return {
    naturalBefore: before.natural,
    naturalAfter: after.natural,
    contentBefore: before.boundToContent,
    contentAfter: after.boundToContent,
    grammarBefore: before.boundToGrammar,
    grammarAfter: after.boundToGrammar,
    dependsBefore: before.neighbourDepends,
    dependsAfter: after.neighbourDepends,
    natural: anywhere.filter(isNatural).length / (anywhere.length + 1),
    marked: anywhere.filter(isMarked).length / (anywhere.length + 1),
    naturalOpposite: opposite.filter(isNatural).length / (opposite.length + 1),
  };
}

/** How often a phrase stands opposite the term, and how often elsewhere. */
export function countFeatures(
  { linker, side, frequency, weights }: TermEvidence,
  { example, votes, guesses, places }: PlacedPhrase,
  uses: Uses,
) {
  const text = linker.bitext[otherSide(side)];
  const found = places.filter((place) => place !== undefined);
  const recall = found.length / places.length;
  const pairedUses = uses.weight * uses.starts.filter((start) => linker.segmentOf[otherSide(side)][start] >= 0).length;
  const together = recall * frequency;
  const alone = Math.max(together, pairedUses);
  const weighted = (valueAt: (k: number) => number) => weights.reduce((sum, weight, k) => sum + weight * valueAt(k), 0);
  const ownShare = (token: number) => Math.min(1, together / groupSize(text.occurrences, text.tokens.stem[token]));

  return {
    votes: votes / places.length,
    weightedVotes: weighted((k) => guesses[k]?.share ?? 0),
    bestShare: example.share,
    recall,
    weightedRecall: weighted((k) => Number(places[k] !== undefined)),
    precision: together / alone,
    dice: (2 * together) / (frequency + alone),
    found: found.length,
    foundElsewhere: alone - together,
    firstWordIsItsOwn: ownShare(example.start),
    lastWordIsItsOwn: ownShare(example.end - 1),
  };
}
