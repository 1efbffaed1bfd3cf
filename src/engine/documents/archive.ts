import type { Ranges } from '../model/bitext';
import { type SegmentVectors, segmentVectors } from '../lexicon/segment-vectors';
import { IntList, sum } from '../stats/arrays';
import { weighWord } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, stemCount, type TokenizedText } from '../model/text';
import { tokensInSpan } from '../text/written';
import { documentsOf, type Title, titlesOf } from './documents';

export interface Sentences extends Ranges {
  /** By document, and one more: its first sentence. */
  readonly first: Uint32Array;
  /** In Latin letters, or as much in another script. */
  readonly length: Uint32Array;
  readonly endsParagraph: Uint8Array;
}

/** One side's documents, as far as pairing looks at them. */
export interface Archive {
  readonly text: TokenizedText;
  readonly size: number;
  /** By document. */
  readonly lengths: Float64Array;
  readonly meanLength: number;
  /** By document. Only documents of one group are compared. */
  readonly groups: Uint32Array;
  readonly titles: readonly Title[];
  /** With each document as one segment. */
  readonly vectors: SegmentVectors;
  readonly sentences: Sentences;
}

function cutSentences({ tokens, vocabulary }: TokenizedText, documents: readonly TokenRange[]): Sentences {
  const weights = vocabulary.words.map(weighWord);
  const [start, end, length, endsParagraph] = [0, 1, 2, 3].map(() => new IntList());
  const first = new Uint32Array(documents.length + 1);
  documents.forEach((range, document) => {
    for (let token = range.start, opening = token, weight = 0; token < range.end; token++) {
      weight += weights[tokens.word[token]];
      const gap = token + 1 < range.end ? tokens.gap[token + 1] : Gap.Paragraph;
      if (gap < Gap.Sentence) continue;
      start.push(opening);
      end.push(token + 1);
      length.push(Math.ceil(weight));
      endsParagraph.push(Number(gap === Gap.Paragraph));
      [opening, weight] = [token + 1, 0];
    }
    first[document + 1] = start.length;
  });
  return {
    first,
    start: start.toArray(),
    end: end.toArray(),
    length: length.toArray(),
    endsParagraph: Uint8Array.from(endsParagraph.toArray()),
  };
}

export function describeArchive(text: TokenizedText, groups: Uint32Array): Archive {
  const documents = documentsOf(text).map((document) => tokensInSpan(text, document));
  const ranges = {
    start: Uint32Array.from(documents, ({ start }) => start),
    end: Uint32Array.from(documents, ({ end }) => end),
  };
  const sentences = cutSentences(text, documents);
  const lengths = Float64Array.from(documents, (_, k) =>
    sum(sentences.length.subarray(sentences.first[k], sentences.first[k + 1])),
  );
  return {
    text,
    size: documents.length,
    lengths,
    meanLength: sum(lengths) / documents.length,
    groups,
    titles: titlesOf(text),
    vectors: segmentVectors(text.tokens.stem, stemCount(text), ranges),
    sentences,
  };
}
