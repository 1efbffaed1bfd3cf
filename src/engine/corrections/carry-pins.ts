import type { SpanPair } from '../model/bitext';
import { mapSides, SIDES, type Sides } from '../model/sides';
import { sliceSpan, type Span, spansOverlap } from '../model/span';
import { lowerBound } from '../stats/sorted';

/** A correction whose text its document no longer has. Null on the side of a passage that had no counterpart. */
export type LostPin = Sides<string | null>;

export interface Corrections {
  readonly pins: readonly SpanPair[];
  readonly lost: readonly LostPin[];
}

/** This many characters on either side tell the occurrences of a repeated passage apart. */
const CONTEXT = 200;

/** A text without its white space, which a new version may wrap differently. */
interface SolidText {
  readonly content: string;
  readonly solid: string;
  /** By character of `solid`: where it stands in `content`. */
  readonly offsets: Uint32Array;
}

const withoutSpace = (text: string) => text.replace(/\s+/g, '');

function solidText(content: string): SolidText {
  const solid = withoutSpace(content);
  const offsets = new Uint32Array(solid.length);
  for (let k = 0, offset = 0; k < solid.length; k++, offset++) {
    while (content.charCodeAt(offset) !== solid.charCodeAt(k)) offset++;
    offsets[k] = offset;
  }
  return { content, solid, offsets };
}

/** Whether a place lies inside a word or a number. Scripts without case may have no spaces to tell by. */
const cutsWord = (content: string, offset: number) =>
  offset > 0 && /^[\p{LC}\p{N}]{2}/u.test(content.slice(offset - 1, offset + 1));

interface Passage {
  readonly text: string;
  /** Where it stood in the version before, if it was there. */
  readonly span?: Span;
}

/** Finds passages of one version in the next, each in a place of its own. */
function passageFinder(before: string, after: string) {
  const [old, next] = [before, after].map(solidText);

  function sharedContext(was: number, is: number, length: number): number {
    let [left, right] = [0, 0];
    while (left < CONTEXT && old.solid[was - left - 1] === next.solid[is - left - 1]) left++;
    while (right < CONTEXT && old.solid[was + length + right] === next.solid[is + length + right]) right++;
    return left + right;
  }

  /** Its occurrences, the one in the most familiar surroundings first, and among equals the nearest. */
  return ({ text, span }: Passage): (Span & { readonly fit: number })[] => {
    if (span && before === after) return [{ ...span, fit: Infinity }];
    const wanted = withoutSpace(text);
    if (!wanted) return [];
    const was = span && lowerBound(old.offsets, span.from);
    const wasInWord = span !== undefined && (cutsWord(before, span.from) || cutsWord(before, span.to));
    const found = [];
    for (let is = next.solid.indexOf(wanted); is >= 0; is = next.solid.indexOf(wanted, is + 1)) {
      const [from, to] = [next.offsets[is], next.offsets[is + wanted.length - 1] + 1];
      if (!wasInWord && (cutsWord(after, from) || cutsWord(after, to))) continue;
      const fit = was === undefined ? -1 : sharedContext(was, is, wanted.length);
      found.push({ from, to, fit, distance: Math.abs(is - (was ?? 0)) });
    }
    return found.sort((a, b) => b.fit - a.fit || a.distance - b.distance);
  };
}

/**
 * The corrections of a document, carried to its next version. Those that were lost earlier are looked for again, since
 * the two sides of a new version arrive one after the other.
 */
export function carryPins({ pins, lost }: Corrections, before: Sides<string>, after: Sides<string>): Corrections {
  if (pins.length + lost.length === 0) return { pins, lost };
  const find = mapSides(before, (content, side) => passageFinder(content, after[side]));
  const passages: Sides<Passage | null>[] = [
    ...pins.map((pin) => mapSides(pin, (span, side) => span && { text: sliceSpan(before[side], span), span })),
    ...lost.map((pin) => mapSides(pin, (text) => (text === null ? null : { text }))),
  ];
  const searches = passages.map((passage) => {
    const places = mapSides(passage, (wanted, side) => wanted && find[side](wanted));
    return { passage, places, fit: Math.min(...SIDES.map((side) => places[side]?.at(0)?.fit ?? Number.MAX_VALUE)) };
  });

  // The surest choose first, so that a pin whose passage is gone does not take the place of its twin.
  const carried = new Map<(typeof searches)[number], SpanPair>();
  for (const search of searches.toSorted((a, b) => b.fit - a.fit)) {
    const taken = [...carried.values()];
    const free = mapSides(search.places, (places, side) =>
      places?.find((place) => !taken.some(({ [side]: span }) => span && spansOverlap(span, place))),
    );
    if (SIDES.some((side) => search.places[side] && !free[side])) continue;
    carried.set(
      search,
      mapSides(free, (place) => (place ? { from: place.from, to: place.to } : null)),
    );
  }
  return {
    pins: searches.flatMap((search) => carried.get(search) ?? []),
    lost: searches
      .filter((search) => !carried.has(search))
      .map(({ passage }) => mapSides(passage, (wanted) => wanted && wanted.text)),
  };
}
