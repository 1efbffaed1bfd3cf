import { isTwoSided, type SpanPair } from '../model/bitext';
import { Refusal } from '../model/refusal';
import { mapSides, type Side, SIDES, type Sides } from '../model/sides';
import { sliceSpan, type Span, spansOverlap } from '../model/span';
import type { DocumentSpan, InputText } from '../model/text';
import { BLANK_LINE, spanMover } from './arrangement';
import { documentsOf } from './documents';

/** What one job brought: a text and its translation, a memory, or a source alone. A side may be a folder of files. */
export interface ProjectDocument extends Sides<InputText | null> {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly addedAt?: number;
  /** The pairs of a bilingual file. */
  readonly givenPairs?: readonly SpanPair[];
}

/** Something that belongs to the document with this id. */
export type InDocument<Item> = Item & { readonly document: string };

/** Its offsets count in its own document as that was read, so no other document can move them. */
export type DocumentPin = InDocument<SpanPair>;

export const inDocument = <Item extends InDocument<unknown>>(items: readonly Item[], id: string): Item[] =>
  items.filter(({ document }) => document === id);

/** Where one side of a document lies among the joined documents. */
export interface Place extends Span {
  /** Its files in its own offsets, as they were read and as they are joined: a folder's are put in paired order. */
  readonly read: readonly DocumentSpan[];
  readonly arranged: readonly DocumentSpan[];
}

export interface PlacedDocument extends Sides<Place | null> {
  readonly id: string;
}

export const shiftSpan = <Shifted extends Span>(span: Shifted, by: number): Shifted => ({
  ...span,
  from: span.from + by,
  to: span.to + by,
});

/** `arrangements` has, by document, its files in paired order where that is known. */
export function placeDocuments(
  documents: readonly ProjectDocument[],
  arrangements: readonly (Sides<readonly DocumentSpan[]> | undefined)[] = [],
): PlacedDocument[] {
  const next = { source: 0, target: 0 };
  return documents.map((document, k) => ({
    id: document.id,
    ...mapSides(document, (text, side) => {
      if (!text) return null;
      const read = documentsOf(text);
      const arranged = arrangements[k]?.[side] ?? read;
      const from = next[side];
      const to = from + (isRearranged({ read, arranged }) ? arranged[arranged.length - 1].to : text.content.length);
      next[side] = to + BLANK_LINE.length;
      return { from, to, read, arranged };
    }),
  }));
}

const isRearranged = ({ read, arranged }: Pick<Place, 'read' | 'arranged'>) =>
  read.some(({ name, from }, k) => name !== arranged[k].name || from !== arranged[k].from);

function arrangedContent({ content }: InputText, place: Place): string {
  if (!isRearranged(place)) return content;
  const spanOf = new Map(place.read.map((file) => [file.name, file]));
  return place.arranged.map((file) => sliceSpan(content, spanOf.get(file.name) ?? file)).join(BLANK_LINE);
}

/** One side of all the documents as one text. It is empty if none has that side. */
export function joinSide(
  documents: readonly ProjectDocument[],
  places: readonly PlacedDocument[],
  side: Side,
): InputText {
  const parts = documents.flatMap(({ [side]: text }, k) => {
    const place = places[k][side];
    return text && place ? [{ text, place }] : [];
  });
  const files = parts.flatMap(({ place }) => place.arranged.map((file) => shiftSpan(file, place.from)));
  const name = parts.at(0)?.text.name ?? '';
  return {
    name: parts.length > 1 ? `${name} and ${parts.length - 1} more` : name,
    content: parts.map(({ text, place }) => arrangedContent(text, place)).join(BLANK_LINE),
    ...(files.length > 1 && { documents: files }),
  };
}

/** The pins in the offsets of the joined texts. */
export function placePins(places: readonly PlacedDocument[], pins: readonly DocumentPin[]): SpanPair[] {
  return places.flatMap((places) => {
    const own = inDocument(pins, places.id);
    if (own.length === 0) return [];
    const move = mapSides(places, (place) => {
      const arrange = place && isRearranged(place) ? spanMover(place.read, place.arranged) : (span: Span) => span;
      return (span: Span) => place && shiftSpan(arrange(span), place.from);
    });
    return own.map((pin) => mapSides(pin, (span, side) => span && move[side](span)));
  });
}

/** The parts of a span of the joined text, each in the offsets of its document. */
function locateSpan(places: readonly PlacedDocument[], side: Side, span: Span): InDocument<{ span: Span }>[] {
  return places.flatMap(({ id, [side]: place }) => {
    if (!place || !spansOverlap(place, span)) return [];
    const own = shiftSpan({ from: Math.max(span.from, place.from), to: Math.min(span.to, place.to) }, -place.from);
    if (!isRearranged(place)) return [{ document: id, span: own }];
    const restore = spanMover(place.arranged, place.read);
    return place.arranged
      .filter((file) => spansOverlap(file, own))
      .map((file) => ({ document: id, span: restore({ from: Math.max(own.from, file.from), to: own.to }) }));
  });
}

/** The reverse of `placePins`. A passage without a counterpart is cut where documents end; a pair is refused. */
export function locatePins(places: readonly PlacedDocument[], pins: readonly SpanPair[]): DocumentPin[] {
  return pins.flatMap((pin): DocumentPin[] => {
    const parts = mapSides(pin, (span, side) => (span ? locateSpan(places, side, span) : []));
    if (!isTwoSided(pin)) {
      return SIDES.flatMap((side) =>
        parts[side].map(({ document, span }) => ({ document, source: null, target: null, [side]: span })),
      );
    }
    const [source, target] = [parts.source[0], parts.target[0]];
    if (parts.source.length !== 1 || parts.target.length !== 1 || source.document !== target.document)
      throw new Refusal('These passages belong to different documents, so they cannot be one pair.', 'usage');
    return [{ document: source.document, source: source.span, target: target.span }];
  });
}
