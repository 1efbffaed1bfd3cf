/**
 * The bilingual concordance of Gale and Church, section 3: the user gives one side, and the hits come grouped by their
 * translation. Departure: a group is a whole phrase found by our word links, not one corresponding word.
 */
import type { Linker } from '../links/linker';
import { otherSide, type Side } from '../model/sides';
import { type Span, spansOverlap } from '../model/span';
import { spanOfTokens } from '../text/written';
import { phraseKey } from '../translation/phrases';
import { translate } from '../translation/translate';
import type { Hit } from './find-hits';
import { placesOpposite, segmentOfHit, tokenOpposite } from './paired-hits';

export interface TranslatedHit extends Hit {
  /** -1 where the passage has no counterpart. */
  readonly segment: number;
  /** Whether the passage opposite is the same one, left in its own language. */
  readonly isCopied?: boolean;
  /** Left out where none of the usual translations stands opposite. */
  readonly translation?: { readonly text: string; readonly span: Span };
}

export interface HitGroup {
  readonly id: string;
  /** `other` has a counterpart in some other wording, `copied` has itself, and `unpaired` has none. */
  readonly kind: 'translation' | 'other' | 'copied' | 'unpaired';
  /** Empty unless it is a translation. */
  readonly text: string;
  readonly hits: readonly TranslatedHit[];
}

/** A wildcard finds many words. This many, the most frequent, are translated; more takes longer. */
const MAX_FORMS = 12;

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/**
 * The hits, in their order, each with its translation. `asked` is the phrase that found them. With `byForm`, different
 * words are translated apart.
 */
export function translateHits(
  linker: Linker,
  side: Side,
  hits: readonly Hit[],
  { asked, byForm = false }: { readonly asked?: string; readonly byForm?: boolean } = {},
): TranslatedHit[] {
  const worded = hits.filter(({ range }) => range.start < range.end);
  const forms = byForm ? groupBy(worded, ({ range }) => phraseKey(linker.bitext[side], range)) : [worded];
  const translations = new Map<Hit, TranslatedHit['translation']>();
  for (const form of forms.slice(0, MAX_FORMS).filter(({ length }) => length > 0)) {
    const ranges = form.map(({ range }) => range);
    const translation = translate(linker, side, ranges, asked);
    translation.renderings().forEach(({ candidate, counterpart }, k) => {
      if (!counterpart) return;
      const span = spanOfTokens(linker.bitext[otherSide(side)], counterpart);
      translations.set(form[k], { text: translation.candidates[candidate].text, span });
    });
  }
  return hits.map((hit) => {
    const segment = segmentOfHit(linker, side, hit);
    const isCopied = segment >= 0 && linker.isCopied(segment);
    return { span: hit.span, range: hit.range, segment, isCopied, translation: translations.get(hit) };
  });
}

/** Gives a phrase the hits that have it opposite, where it is another cut of their translation or they have none. */
export function preferTranslation(
  linker: Linker,
  side: Side,
  hits: readonly TranslatedHit[],
  phrase: string,
): readonly TranslatedHit[] {
  if (hits.some(({ translation }) => translation?.text === phrase)) return hits;
  const places = placesOpposite(linker, side, phrase);
  return hits.map((hit) => {
    const { segment, translation } = hit;
    const opposite = places.get(segment);
    if (!opposite) return hit;
    const near = tokenOpposite(linker, side, segment, hit.range.start);
    const nearest = opposite.reduce((a, b) =>
      Math.abs(b.range.start - near) < Math.abs(a.range.start - near) ? b : a,
    );
    const overlapping = translation && opposite.find(({ span }) => spansOverlap(span, translation.span));
    const place = overlapping ?? (translation ? undefined : nearest);
    return place ? { ...hit, translation: { text: phrase, span: place.span } } : hit;
  });
}

/** The most usual translation first; then the other wordings, and what was not translated. */
export function groupHits(hits: readonly TranslatedHit[]): HitGroup[] {
  const translated = hits.filter(({ translation }) => translation);
  const rest = hits.filter(({ translation }) => !translation);
  const textOf = ({ translation }: TranslatedHit) => translation?.text ?? '';
  const groups: HitGroup[] = [
    ...groupBy(translated, textOf).map((group) => {
      const text = textOf(group[0]);
      return { id: groupIdOf(text), kind: 'translation' as const, text, hits: group };
    }),
    { id: 'other', kind: 'other', text: '', hits: rest.filter(({ segment, isCopied }) => segment >= 0 && !isCopied) },
    { id: 'copied', kind: 'copied', text: '', hits: rest.filter(({ isCopied }) => isCopied) },
    { id: 'unpaired', kind: 'unpaired', text: '', hits: rest.filter(({ segment }) => segment < 0) },
  ];
  return groups.filter((group) => group.hits.length > 0);
}

/** The id of a translation's group of hits. The sign keeps it apart from `other` and `unpaired`, which may be translations too. */
export const groupIdOf = (translation: string): string => `=${translation}`;
