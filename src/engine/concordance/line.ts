import { rangeAt } from '../model/bitext';
import { sureLinks } from '../links/sure-links';
import type { Linker } from '../links/linker';
import { otherSide, type Side, type Sides } from '../model/sides';
import type { Span } from '../model/span';
import type { TokenizedText } from '../model/text';
import { spanOfTokens, tokensInSpan } from '../text/written';
import { excerptOf, sentenceAround } from './excerpt';
import type { Hit } from './find-hits';
import type { TranslatedHit } from './group-hits';
import { tokenOpposite } from './paired-hits';

export interface MarkedPassage {
  readonly text: string;
  /** In order: the hit, or its translation, or else the words that it is linked to. */
  readonly marks: readonly Span[];
}

/** A hit in its passage, beside the passage opposite. Spans count from the start of their passage. */
export interface Line {
  /** Where the hit starts in the whole text. */
  readonly at: number;
  readonly document?: string;
  readonly own: MarkedPassage;
  readonly opposite?: MarkedPassage;
  readonly links: readonly { readonly own: Span; readonly opposite: Span }[];
}

const present = <Value>(values: readonly (Value | undefined)[]) => values.filter((value) => value !== undefined);

const documentAt = ({ documents }: TokenizedText, offset: number) =>
  documents?.findLast(({ from }) => from <= offset)?.name;

/** A hit in its sentence, with nothing opposite. */
export function unpairedLine(text: TokenizedText, { span, range }: Hit): Line {
  const excerpt = excerptOf(text, sentenceAround(text, range), range, span);
  const own = { text: excerpt.text, marks: present([excerpt.locate(span)]) };
  return { at: span.from, document: documentAt(text, span.from), own, links: [] };
}

export function lineOf(linker: Linker, side: Side, hit: TranslatedHit): Line {
  const { span, range, segment, translation } = hit;
  const other = otherSide(side);
  const [text, otherText] = [linker.bitext[side], linker.bitext[other]];
  if (segment < 0) return unpairedLine(text, hit);

  const links = sureLinks(linker.model.texts, linker.linksOf(segment));
  const linked = links.filter((link) => link[side] >= range.start && link[side] < range.end).map((link) => link[other]);
  const near = linked.at(0) ?? tokenOpposite(linker, side, segment, range.start);
  const focus = translation ? tokensInSpan(otherText, translation.span) : { start: near, end: near };
  const own = excerptOf(text, rangeAt(linker.segments[side], segment), range, span);
  const opposite = excerptOf(otherText, rangeAt(linker.segments[other], segment), focus, translation?.span);

  const wordSpan = (of: TokenizedText, token: number) => spanOfTokens(of, { start: token, end: token + 1 });
  const place = (link: Sides<number>) => {
    const ends = [own.locate(wordSpan(text, link[side])), opposite.locate(wordSpan(otherText, link[other]))];
    return ends[0] && ends[1] && { own: ends[0], opposite: ends[1] };
  };
  const counterparts = translation
    ? [translation.span]
    : [...new Set(linked)].sort((a, b) => a - b).map((token) => wordSpan(otherText, token));
  return {
    at: span.from,
    document: documentAt(text, span.from),
    own: { text: own.text, marks: present([own.locate(span)]) },
    opposite: { text: opposite.text, marks: present(counterparts.map(opposite.locate)) },
    links: present(links.map(place)),
  };
}
