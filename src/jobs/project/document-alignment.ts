import type { Anchoring } from '../../engine/anchors/anchors';
import { documentsOf } from '../../engine/documents/documents';
import { shiftSpan } from '../../engine/documents/project-documents';
import { type AlignedPair, type Bitext, rangeAt, type SpanPair } from '../../engine/model/bitext';
import { mapSides, type Sides } from '../../engine/model/sides';
import { type DocumentSpan, tokenCount, type TokenizedText } from '../../engine/model/text';
import { alignmentOfPairs } from '../../engine/sentences/passages';
import { concatenate } from '../../engine/stats/arrays';
import { groupOf } from '../../engine/stats/groups';
import { lowerBound } from '../../engine/stats/sorted';
import { spanOfTokens } from '../../engine/text/written';
import type { AlignedTexts } from '../analyse';
import type { LooseRequest } from '../request';

/**
 * How one document lines up, kept so that it is aligned only once. It counts in characters, not in tokens: how a text is
 * cut into words depends on the other documents.
 */
export interface DocumentAlignment {
  /** See `contentKey`. */
  readonly key: string;
  /** What guided it: the pins, and a hash of the glossary. */
  readonly pins: readonly SpanPair[];
  readonly glossaryKey: string;
  /** The files in paired order, in which every offset here counts. */
  readonly files: Sides<readonly DocumentSpan[]>;
  readonly pairs: readonly AlignedPair[];
  /** With offsets in place of tokens, and a stem as the offset of its first token. Absent if it was refused. */
  readonly anchoring?: Omit<Anchoring, 'size'>;
  readonly warnings: readonly string[];
}

/** Two independent 32-bit hashes, in the manner of FNV-1a. `crypto.subtle` is missing on hosts without TLS. */
export function hashOf(...texts: readonly string[]): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (const text of texts) {
    for (let k = 0; k < text.length; k++) {
      const code = text.charCodeAt(k);
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15);
    }
  }
  return [low >>> 0, high >>> 0, ...texts.map(({ length }) => length)].join();
}

/** Differs for any two requests that could not share an alignment. Pins and the glossary only guide one. */
export function contentKey(request: LooseRequest): string {
  const { source, target, settings, givenPairs, pairingSettings, documentPairs = [] } = request;
  const shape = [source, target].map((text) => [text.language, documentsOf(text)]);
  const decided = documentPairs.map((pair) => [pair.source, pair.target]);
  return hashOf(
    source.content,
    target.content,
    JSON.stringify([shape, settings, givenPairs, pairingSettings, decided]),
  );
}

type Convert = Sides<(position: number) => number>;

function convertAnchoring(anchoring: Omit<Anchoring, 'size'>, positions: Convert, stems: Convert) {
  const { points, verdicts, paths, primaryLexicon } = anchoring;
  const convert = (columns: Sides<Uint32Array>) => mapSides(columns, (column, side) => column.map(positions[side]));
  return {
    points: { ...points, ...convert(points) },
    verdicts,
    paths: paths.map(convert),
    primaryLexicon: primaryLexicon.map((entry) => ({ ...entry, ...mapSides(entry, (at, side) => stems[side](at)) })),
  };
}

/** What is worth keeping of a document that was aligned by itself. */
export function inCharacters({ bitext, alignment, anchoring, warnings }: AlignedTexts) {
  const offsetOf = mapSides(
    bitext,
    ({ tokens }) =>
      (token: number) =>
        tokens.from[token],
  );
  const firstOf = mapSides(
    bitext,
    (text, side) => (stem: number) => offsetOf[side](groupOf(text.occurrences, stem)[0]),
  );
  return {
    files: mapSides(bitext, documentsOf),
    pairs: Array.from(alignment.confidences, (confidence, row) => ({
      ...mapSides(bitext, (text, side) => spanOfTokens(text, rangeAt(alignment.segments[side], row))),
      confidence,
    })),
    anchoring: convertAnchoring(anchoring, offsetOf, firstOf),
    warnings,
  };
}

export interface PlacedAlignment {
  readonly kept: DocumentAlignment;
  /** Where its document starts in the joined texts. */
  readonly start: Sides<number>;
}

const tokenAt = (text: TokenizedText, offset: number) =>
  Math.min(lowerBound(text.tokens.to, offset + 1), tokenCount(text) - 1);

function joinAnchorings(bitext: Bitext, placed: readonly PlacedAlignment[]): Anchoring {
  const parts = placed.flatMap(({ kept: { anchoring }, start }) => {
    const tokenOf = mapSides(bitext, (text, side) => (offset: number) => tokenAt(text, start[side] + offset));
    const stemOf = mapSides(bitext, (text, side) => (offset: number) => text.tokens.stem[tokenOf[side](offset)]);
    return anchoring ? [convertAnchoring(anchoring, tokenOf, stemOf)] : [];
  });
  const points = parts.map((part) => part.points);
  const entries = parts.flatMap((part) => part.primaryLexicon).sort((a, b) => a.relativeDistance - b.relativeDistance);
  const seen = new Set<string>();
  const counts = mapSides(bitext, tokenCount);
  return {
    size: { ...counts, ratio: counts.target / counts.source },
    points: {
      ...mapSides(bitext, (_, side) =>
        concatenate(
          Uint32Array,
          points.map((part) => part[side]),
        ),
      ),
      weight: concatenate(
        Float32Array,
        points.map((part) => part.weight),
      ),
      origin: concatenate(
        Uint8Array,
        points.map((part) => part.origin),
      ),
    },
    verdicts: concatenate(
      Uint8Array,
      parts.map((part) => part.verdicts),
    ),
    paths: parts.flatMap((part) => part.paths),
    primaryLexicon: entries.filter(({ source, target }) => seen.size < seen.add(`${source} ${target}`).size),
  };
}

/** The documents' alignments as one, in the tokens of the joined texts. */
export function joinAlignments(
  bitext: Bitext,
  placed: readonly PlacedAlignment[],
): Pick<AlignedTexts, 'alignment' | 'anchoring'> {
  const pairs = placed.flatMap(({ kept, start }) =>
    kept.pairs.map((pair) => ({
      ...mapSides(pair, (span, side) => span && shiftSpan(span, start[side])),
      confidence: pair.confidence,
    })),
  );
  return { alignment: alignmentOfPairs(bitext, pairs), anchoring: joinAnchorings(bitext, placed) };
}
