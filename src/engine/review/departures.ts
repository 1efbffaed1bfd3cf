import { findHits, hasMarks, type Hit } from '../concordance/find-hits';
import { segmentOfHit } from '../concordance/paired-hits';
import type { Linker } from '../links/linker';
import { rangeAt } from '../model/bitext';
import { fold, isUnspacedKind, kindAt } from '../model/characters';
import { sliceSpan } from '../model/span';
import { Gap, type TokenizedText } from '../model/text';
import { findPhrase } from '../text/find-phrase';
import { passageSpan } from '../text/written';
import type { AgreedTerm } from './agreed-terms';

/** Each term's hits, without those that lie inside a hit of another term. Of two equal hits, the earlier term's stays. */
export function keepLongest(hitsOfTerms: readonly (readonly Hit[])[]): Hit[][] {
  const all = hitsOfTerms.flatMap((hits, term) => hits.map((hit) => ({ hit, term })));
  all.sort((a, b) => a.hit.span.from - b.hit.span.from || b.hit.span.to - a.hit.span.to);
  const kept = hitsOfTerms.map((): Hit[] => []);
  let reached = 0;
  for (const { hit, term } of all) {
    if (hit.span.to > reached) kept[term].push(hit);
    reached = Math.max(reached, hit.span.to);
  }
  return kept;
}

export interface Departures extends AgreedTerm {
  /** How many of its occurrences could be checked, since they have a passage opposite. */
  readonly checked: number;
  /** Those with none of its translations opposite. */
  readonly hits: readonly Hit[];
}

const squeeze = (text: string) => fold(text).replace(/\s/g, '');

/** Whether words of the text are written together, so that a translation may stand inside a longer word. */
const hasCompounds = ({ tokens }: TokenizedText) => tokens.gap.includes(Gap.Joined);

/** Tells whether a segment of the target has a translation, in any inflection or inside a compound. */
function translationTest(linker: Linker, translation: string, compounds: boolean): (segment: number) => boolean {
  const text = linker.bitext.target;
  const isMarked = hasMarks(translation);
  const inflected = new Set(
    isMarked ? [] : findPhrase(text, translation).map(({ start }) => linker.segmentOf.target[start]),
  );
  const mayStandInside = compounds || isMarked || isUnspacedKind(kindAt(translation, 0));
  const passageOf = (segment: number) =>
    sliceSpan(text.content, passageSpan(text, rangeAt(linker.segments.target, segment)));
  const squeezed = squeeze(translation);
  return (segment) => inflected.has(segment) || (mayStandInside && squeeze(passageOf(segment)).includes(squeezed));
}

/**
 * For each agreed term, the places where the translation does not follow it. A term inside a longer agreed term is
 * judged by that one alone.
 */
export function findDepartures(linker: Linker, agreed: readonly AgreedTerm[]): Departures[] {
  const { source, target } = linker.bitext;
  const compounds = hasCompounds(target);
  const hitsOfTerms = keepLongest(agreed.map(({ term }) => findHits(source, term)));
  return agreed.map((entry, k) => {
    const paired = hitsOfTerms[k].filter((hit) => segmentOfHit(linker, 'source', hit) >= 0);
    const tests = paired.length ? entry.translations.map((text) => translationTest(linker, text, compounds)) : [];
    const hits = paired.filter((hit) => !tests.some((test) => test(segmentOfHit(linker, 'source', hit))));
    return { ...entry, checked: paired.length, hits };
  });
}
