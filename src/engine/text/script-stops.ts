/** How sentences end where there is no Latin full stop. */
import { Kind, kindAt } from '../model/characters';

const SURE_STOP = /[。｡！？؟۔।॥։።፧။។៕།᙮᠃]|．(?!\d)/;
/** A stop inside brackets or a quotation that the sentence goes on after: `（…を除く。）であって`. */
const CLOSED_ASIDE = /^[。｡！？][）)」』〕】]+[、，,]?$/;

/** Keyboards lack some scripts' stops, and Greek's question mark is a semicolon. */
const TYPED_STOPS: readonly (readonly [stop: RegExp, script: RegExp])[] = [
  [/^ ?\|{1,2}\s/, /[\p{sc=Devanagari}\p{sc=Bengali}\p{sc=Gurmukhi}\p{sc=Oriya}]$/u],
  [/^:\s/, /\p{sc=Armenian}$/u],
  [/^ ?(?:::|፡፡)/, /\p{sc=Ethiopic}$/u],
  [/^;[»”)]?\s/, /\p{sc=Greek}$/u],
];

/** Whether some marks end a sentence in any script. */
export const mayBeScriptStop = (between: string): boolean =>
  SURE_STOP.test(between) || TYPED_STOPS.some(([stop]) => stop.test(between));

/** Whether the marks between two words end a sentence in the words' script. */
export function isScriptStop(between: string, before: string, after: string): boolean {
  if (
    CLOSED_ASIDE.test(between) &&
    (/[、，,]$/.test(between) || /^(?:[をにがはのともでやへか]|又は|及び|若しくは|並びに)/.test(after))
  )
    return false;
  return SURE_STOP.test(between) || TYPED_STOPS.some(([stop, script]) => stop.test(between) && script.test(before));
}

const WITHOUT_STOPS = /^[\p{sc=Thai}\p{sc=Lao}]+$/u;
/** Shorter stretches between spaces are names and the items of lists. */
const SHORTEST_SENTENCE = 12;

/** Thai and Lao have no stop, but a space between two long stretches of letters. */
export function isSentenceSpace(content: string, offset: number): boolean {
  if (kindAt(content, offset + 1) !== Kind.Unspaced || offset < SHORTEST_SENTENCE) return false;
  return WITHOUT_STOPS.test(content.slice(offset - SHORTEST_SENTENCE, offset + 1 + SHORTEST_SENTENCE).replace(' ', ''));
}
