/** Spoils a sound translation in known places. It shares no matching code with the checks that it is to test. */
import { FINDING_KINDS, type FindingKind } from '../../engine/checks/finding';
import { shuffled } from '../../engine/evaluation/shuffle';
import type { Sides } from '../../engine/model/sides';

export interface GoldTerm {
  readonly term: string;
  readonly translations: readonly string[];
  readonly forbidden: string[];
}

export interface Paragraph extends Sides<string> {
  readonly planted?: FindingKind;
}

/** Shorter paragraphs are mostly labels and cells. */
const SHORTEST_PARAGRAPH = 30;

const sentencesOf = (paragraph: string) => paragraph.split(/(?<=\p{Ll}{3}[.!?] )(?=\p{Lu})|(?<=[。！？])(?![)）」])/u);
const digitsIn = (text: string): string[] => text.match(/\d+/g) ?? [];
const timesIn = (text: string, part: string) => text.toLowerCase().split(part.toLowerCase()).length - 1;

function hasWords(text: string, words: string): boolean {
  const at = text.toLowerCase().indexOf(words.toLowerCase());
  return at >= 0 && !/\p{LC}/u.test((text[at - 1] ?? '') + (text[at + words.length] ?? ''));
}

/** Plants each kind in turn, one error to a paragraph, until there are `count`. Forbidden terms are added to `terms`. */
export function plantErrors(sound: readonly Paragraph[], terms: GoldTerm[], count: number, seed: string): Paragraph[] {
  let draws = 0;
  const pick = <Item>(items: readonly Item[]): Item | undefined => shuffled(items, `${seed} ${draws++}`).at(0);

  /** Puts another term's translation in the place of a term's own. */
  function replaceTerm({ source, target }: Paragraph, isForbidden: boolean): string | undefined {
    const present = terms.filter(({ term }) => hasWords(source, term));
    const isUsedOnce = ({ term, translations }: GoldTerm) =>
      present.filter((other) => timesIn(other.term, term) > 0).length === 1 &&
      hasWords(target, translations[0]) &&
      translations.reduce((sum, translation) => sum + timesIn(target, translation), 0) === 1;
    const entry = pick(present.filter(isUsedOnce));
    const wrong = pick(terms)?.translations[0];
    if (!entry || !wrong || timesIn(target, wrong) + timesIn(wrong, entry.translations[0]) > 0) return undefined;
    if (isForbidden) entry.forbidden.push(wrong);
    const at = target.toLowerCase().indexOf(entry.translations[0].toLowerCase());
    return target.slice(0, at) + wrong + target.slice(at + entry.translations[0].length);
  }

  /** By kind: the spoilt translation, or undefined where the paragraph does not lend itself. */
  const spoil: Record<FindingKind, (paragraph: Paragraph) => string | undefined> = {
    omitted({ source, target }) {
      const sentences = sentencesOf(target);
      const lost = sentences.length === sentencesOf(source).length ? pick(sentences) : target;
      return target.replace(lost ?? target, '');
    },
    untranslated: ({ source, target }) => (source === target ? undefined : source),
    number({ target }) {
      const digits = pick(digitsIn(target));
      const changed = digits && String(Number(digits) + (pick([1, 2, 3, 10]) ?? 1));
      return changed && target.replace(new RegExp(`(?<!\\d)${digits}(?!\\d)`), changed);
    },
    'term-forbidden': (paragraph) => replaceTerm(paragraph, true),
    'term-missing': (paragraph) => replaceTerm(paragraph, false),
    inconsistent({ source, target }) {
      const word = pick(target.match(/\p{LC}{4,}|\p{Lo}{2}/gu) ?? []);
      const isOneSentence = sentencesOf(source).length === 1 && sentencesOf(target).length === 1;
      return word && isOneSentence ? target.replace(word, '') : undefined;
    },
  };

  const paragraphs = sound.map((paragraph) => [paragraph]);
  const rows = shuffled([...sound.keys()], seed).filter((row) => sound[row].source.length >= SHORTEST_PARAGRAPH);
  for (let planted = 0, turn = 0; planted < count && turn < count * FINDING_KINDS.length; turn++) {
    const kind = FINDING_KINDS[turn % FINDING_KINDS.length];
    for (const [k, row] of rows.entries()) {
      const target = spoil[kind](sound[row]);
      if (target === undefined) continue;
      const spoilt = { source: sound[row].source, target, planted: kind };
      // A sentence has to stand twice to be translated in two ways.
      if (kind === 'inconsistent') pick(paragraphs)?.push(spoilt);
      else paragraphs[row][0] = spoilt;
      rows.splice(k, 1);
      planted++;
      break;
    }
  }
  return paragraphs.flat();
}
