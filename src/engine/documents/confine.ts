import { type Alignment, type Bitext, packSegments, unpackSegments } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import type { TokenRange } from '../model/span';
import { lowerBound } from '../stats/sorted';
import { tokensInSpan } from '../text/written';
import { documentsOf } from './documents';

interface Part extends TokenRange {
  readonly document: number;
}

const lengthOf = ({ start, end }: TokenRange) => end - start;

/** A range of tokens, cut where documents end. `ends` has each document's end, in tokens. */
function cutAtEnds({ start, end }: TokenRange, ends: readonly number[]): Part[] {
  const parts: Part[] = [];
  while (start < end) {
    const document = lowerBound(ends, start + 1);
    parts.push({ document, start, end: Math.min(end, ends[document]) });
    start = ends[document];
  }
  return parts;
}

/** Paired documents keep to each other. Of the others, the longest part on each side stands for the whole. */
function matchParts(parts: Sides<readonly Part[]>, pairedCount: number): Sides<Part>[] {
  const paired = parts.source.flatMap((source) => {
    const target = parts.target.find(({ document }) => document === source.document);
    return target && source.document < pairedCount ? [{ source, target }] : [];
  });
  const { source, target } = mapSides(parts, (list) =>
    list
      .filter(({ document }) => document >= pairedCount)
      .sort((a, b) => lengthOf(b) - lengthOf(a))
      .at(0),
  );
  return source && target ? [...paired, { source, target }] : paired;
}

/**
 * An alignment in which no pair runs from one document into the next, and the first `pairedCount` documents of each
 * side are aligned with their counterparts alone. The rest may match anywhere among themselves, as when chapters were
 * divided into files differently. A pair that is cut loses confidence with its words.
 */
export function confineToDocuments(bitext: Bitext, alignment: Alignment, pairedCount = 0): Alignment {
  if (!bitext.source.documents && !bitext.target.documents) return alignment;
  const ends = mapSides(bitext, (text) => documentsOf(text).map((document) => tokensInSpan(text, document).end));
  const size = ({ source, target }: Sides<TokenRange>) => lengthOf(source) + lengthOf(target);
  const rows = unpackSegments(alignment.segments).flatMap((row, k) => {
    const kept = matchParts(
      mapSides(row, (range, side) => cutAtEnds(range, ends[side])),
      pairedCount,
    );
    const share = kept.reduce((sum, pair) => sum + size(pair), 0) / size(row);
    return kept.map((pair) => ({ ...pair, confidence: share * alignment.confidences[k] }));
  });
  return { segments: packSegments(rows), confidences: Float32Array.from(rows, ({ confidence }) => confidence) };
}
