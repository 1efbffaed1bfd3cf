/** Kitamura and Matsumoto, "Automatic Extraction of Word Sequence Correspondences in Parallel Corpora", from end to end. */
import { writtenForms } from '../../forms/written-forms';
import { type Bitext, segmentCount, type Segments } from '../../model/bitext';
import { mapSides, type Sides } from '../../model/sides';
import type { TokenizedText } from '../../model/text';
import { CoOccurrences } from '../../stats/co-occurrences';
import { type ContingencyTable, contingencyTable } from '../../stats/contingency';
import { groupCount, groupSize } from '../../stats/groups';
import { logDice } from '../../stats/measures';
import { lowerBound, spreadSample } from '../../stats/sorted';
import { contentStems, findPhrase } from '../../text/find-phrase';
import { distinctCandidates, MAX_CANDIDATES, type MethodCandidate } from '../method-candidate';
import { pairSequences } from './pair-sequences';
import { indexSequences, occurrencesOf, type SequenceIndex } from './sequence-index';

export interface SequenceOptions {
  /** The most content words in a sequence. */
  readonly maxLength: number;
  /** The last threshold, 2 or more. Higher gives fewer pairs, and surer ones. */
  readonly lowestThreshold: number;
}

export const DEFAULT_SEQUENCE_OPTIONS: SequenceOptions = { maxLength: 10, lowestThreshold: 2 };

/** Two sequences as they are usually written. */
export interface SequencePair extends Sides<string> {
  /** Log-weighted Dice. */
  readonly score: number;
  /** The pair stands in `a` segments, its source in `a + b` and its target in `a + c`, less what earlier pairs took. */
  readonly table: ContingencyTable;
  /** The least frequency that was asked for when the pair was found. */
  readonly threshold: number;
}

export interface SequenceDictionary {
  /** In the order found, so the surest come first. */
  readonly pairs: readonly SequencePair[];
  /** The pairs of each source sequence, under its stems. */
  readonly pairsOfStems: ReadonlyMap<string, readonly SequencePair[]>;
  readonly segments: Segments;
  readonly targetSequences: SequenceIndex;
}

const FORM_SAMPLE = 12;

const usualForm = (text: TokenizedText, index: SequenceIndex, sequence: number) =>
  writtenForms(text, spreadSample(occurrencesOf(index, sequence), FORM_SAMPLE))[0];

export function buildSequenceDictionary(
  bitext: Bitext,
  segments: Segments,
  options: Partial<SequenceOptions> = {},
): SequenceDictionary {
  const { maxLength, lowestThreshold } = { ...DEFAULT_SEQUENCE_OPTIONS, ...options };
  const indexes = mapSides(bitext, (text, side) => indexSequences(text, segments[side], maxLength));
  const pairsOfStems = new Map<string, SequencePair[]>();
  const pairs = pairSequences(indexes, Math.max(2, lowestThreshold)).map((match) => {
    const pair = { ...match, ...mapSides(bitext, (text, side) => usualForm(text, indexes[side], match[side])) };
    const key = contentStems(bitext.source, occurrencesOf(indexes.source, match.source)[0]).join();
    pairsOfStems.set(key, [...(pairsOfStems.get(key) ?? []), pair]);
    return pair;
  });
  return { pairs, pairsOfStems, segments, targetSequences: indexes.target };
}

/** The target sequences that go best with some segments, whether or not they would choose the term in turn. */
function candidateSet(
  target: TokenizedText,
  dictionary: SequenceDictionary,
  rows: readonly number[],
): MethodCandidate[] {
  const { targetSequences: index, segments } = dictionary;
  const together = new CoOccurrences(groupCount(index.cellsOfSequence));
  return Array.from(together.count(rows, index.sequencesOfSegment), (sequence) => {
    const [support, frequency] = [together.counts[sequence], groupSize(index.cellsOfSequence, sequence)];
    return {
      sequence,
      support,
      score: logDice(contingencyTable(support, rows.length, frequency, segmentCount(segments))),
    };
  })
    .filter(({ score }) => score > 0)
    .sort((first, second) => second.score - first.score || first.sequence - second.sequence)
    .slice(0, MAX_CANDIDATES)
    .map(({ sequence, score, support }) => ({ text: usualForm(target, index, sequence), score, support }));
}

/** A term's entries in the dictionary, then the rest of its candidate set by log-weighted Dice. */
export function sequenceCandidates(bitext: Bitext, dictionary: SequenceDictionary, term: string): MethodCandidate[] {
  const found = findPhrase(bitext.source, term);
  if (!found.length) return [];
  const { start, end } = dictionary.segments.source;
  const rows = found.flatMap((range) => {
    const row = lowerBound(end, range.start + 1);
    return start[row] <= range.start ? [row] : [];
  });
  const entries = dictionary.pairsOfStems.get(contentStems(bitext.source, found[0]).join()) ?? [];
  return distinctCandidates([
    ...entries.map(({ target, score, table }) => ({ text: target, score, support: table.a })),
    ...candidateSet(bitext.target, dictionary, [...new Set(rows)]),
  ]);
}
