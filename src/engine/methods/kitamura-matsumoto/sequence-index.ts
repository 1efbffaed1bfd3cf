import { type Ranges, segmentOfTokens } from '../../model/bitext';
import { repeatedSequences } from '../../stats/repeated-sequences';
import { continuesCompound } from '../../text/token-traits';
import { groupCount, groupOf, type Groups, positionsByKey } from '../../stats/groups';
import { IntList } from '../../stats/arrays';
import type { TokenRange } from '../../model/span';
import { Gap, isFunctionToken, stemCount, tokenCount, type TokenizedText } from '../../model/text';

/**
 * The word sequences of one side. A cell is a sequence's first occurrence in a segment; cells are numbered by segment.
 * Longer sequences have lower ids.
 */
export interface SequenceIndex {
  /** The items are the cells, each holding its sequence. */
  readonly sequencesOfSegment: Groups;
  readonly cellsOfSequence: Groups;
  /** By cell. */
  readonly segment: Uint32Array;
  /** By cell: its tokens, with the function words between them. */
  readonly ranges: Ranges;
}

/** As in the paper's tables, a sequence may run over a comma, but over no other mark. */
function breaksSequence({ content, tokens }: TokenizedText, token: number): boolean {
  if (tokens.gap[token] !== Gap.Mark) return tokens.gap[token] > Gap.Mark;
  return !/^[,，、]\s*$/.test(content.slice(tokens.to[token - 1], tokens.from[token]));
}

/** The content words inside segments, and for each whether a sequence may reach it from the one before. */
function contentWords(text: TokenizedText, segmentOf: Int32Array) {
  const [tokens, continues] = [new IntList(), new IntList()];
  let isOpen = false;
  for (let token = 0; token < segmentOf.length; token++) {
    if (breaksSequence(text, token) || segmentOf[token] !== segmentOf[token - 1]) isOpen = false;
    if (segmentOf[token] < 0 || isFunctionToken(text, token)) continue;
    tokens.push(token);
    continues.push(Number(isOpen));
    isOpen = true;
  }
  return { tokens: tokens.toArray(), continues: continues.toArray() };
}

/** Steps 1 and 2: every sequence of up to `maxLength` content words that occurs at least twice and cuts no written word. */
export function indexSequences(text: TokenizedText, segments: Ranges, maxLength: number): SequenceIndex {
  const segmentOf = segmentOfTokens(segments, tokenCount(text));
  const { tokens, continues } = contentWords(text, segmentOf);
  const stems = tokens.map((token) => text.tokens.stem[token]);
  const rules = { maxLength, minCount: 2, mayStart: () => true, mayContinue: (word: number) => continues[word] === 1 };
  const byLength = repeatedSequences(stems, stemCount(text), rules);

  const [sequences, rows, starts, ends] = [0, 1, 2, 3].map(() => new IntList());
  let sequenceCount = 0;
  for (let extra = byLength.length - 1; extra >= 0; extra--) {
    for (let group = 0; group < groupCount(byLength[extra]); group++, sequenceCount++) {
      let lastRow = -1;
      for (const word of groupOf(byLength[extra], group)) {
        const cutsCompound = continuesCompound(text, tokens[word]) || continuesCompound(text, tokens[word + extra] + 1);
        if (cutsCompound || segmentOf[tokens[word]] === lastRow) continue;
        rows.push((lastRow = segmentOf[tokens[word]]));
        sequences.push(sequenceCount);
        starts.push(tokens[word]);
        ends.push(tokens[word + extra] + 1);
      }
    }
  }

  const order = positionsByKey(rows.toArray(), segments.start.length);
  const [items, segment, start, end] = [sequences, rows, starts, ends]
    .map((list) => list.toArray())
    .map((column) => order.items.map((row) => column[row]));
  return {
    sequencesOfSegment: { starts: order.starts, items },
    cellsOfSequence: positionsByKey(items, sequenceCount),
    segment,
    ranges: { start, end },
  };
}

export function occurrencesOf({ cellsOfSequence, ranges }: SequenceIndex, sequence: number): TokenRange[] {
  return Array.from(groupOf(cellsOfSequence, sequence), (cell) => ({
    start: ranges.start[cell],
    end: ranges.end[cell],
  }));
}
