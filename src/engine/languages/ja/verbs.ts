import { Gap, type TokenizedText } from '../../model/text';
import { groupOf } from '../../stats/groups';

const BEFORE_TA = '(?:て|た(?!め))';
const NEGATIVE = 'な[いかくけ]|ず';
const POLITE = 'ま[すしせ]|たい|ながら';

/** By the last kana of a five-row verb: what it turns into in the a, i, e and o rows, and before the past ending. */
const FIVE_ROWS: Record<string, readonly [rows: string, past: string]> = {
  う: ['わいえお', `っ${BEFORE_TA}`],
  く: ['かきけこ', `い${BEFORE_TA}`],
  ぐ: ['がぎげご', 'い[でだ]'],
  す: ['さしせそ', `し${BEFORE_TA}`],
  つ: ['たちてと', `っ${BEFORE_TA}`],
  ぬ: ['なにねの', 'ん[でだ]'],
  ぶ: ['ばびべぼ', 'ん[でだ]'],
  む: ['まみめも', 'ん[でだ]'],
  る: ['らりれろ', `っ${BEFORE_TA}`],
};
const ONE_ROW_ENDINGS = `${POLITE}|${NEGATIVE}|${BEFORE_TA}|られ|させ|れば|よう`;
const DICTIONARY_FORM = /^\p{L}*\p{sc=Han}\p{sc=Hiragana}{1,3}$/u;
/** The segmenter may cut an ending into this many tokens. */
const ENDING_TOKENS = 3;

/**
 * By a verb's last kana: the start of any ending that a noun cannot have, as in 返します and 返さない, but not 返し alone.
 * Causatives are left out, since many are words of their own: 合わせ is no form of 合う.
 */
const CONJUGATIONS = new Map(
  Object.entries(FIVE_ROWS).map(([last, [[a, i, e, o], past]]) => {
    const endings = [last, `${a}(?:れ|${NEGATIVE})`, `${i}(?:${POLITE})`, `${e}ば`, `${o}う`, past];
    return [last, new RegExp(endings.concat(last === 'る' ? ONE_ROW_ENDINGS : []).join('|'), 'y')];
  }),
);

interface Verb {
  readonly id: number;
  readonly root: string;
  readonly endings: RegExp;
}

function isFormOf({ root, endings }: Verb, written: string): boolean {
  endings.lastIndex = root.length;
  return written.startsWith(root) && endings.test(written);
}

/** The shortest first, so that 含まれる counts as a form of 含む. */
function verbsByStem({ vocabulary: { words, stemOf, wordOfStem } }: TokenizedText) {
  const verbs = Array.from(wordOfStem, (): Verb[] => []);
  words.forEach((word, id) => {
    const endings = CONJUGATIONS.get(word.slice(-1));
    if (endings && DICTIONARY_FORM.test(word)) verbs[stemOf[id]].push({ id, root: word.slice(0, -1), endings });
  });
  verbs.forEach((ofStem) => ofStem.sort((first, second) => first.root.length - second.root.length));
  return verbs;
}

function reduceVerbs(text: TokenizedText): Uint32Array {
  const { word, gap } = text.tokens;
  const { words } = text.vocabulary;
  const reduced = word.slice();
  verbsByStem(text).forEach((verbs, stem) => {
    if (verbs.length === 0) return;
    for (const token of groupOf(text.occurrences, stem)) {
      let written = words[word[token]];
      for (let next = token + 1; next <= token + ENDING_TOKENS && gap[next] <= Gap.Tight; next++)
        written += words[word[next]];
      reduced[token] = verbs.find((verb) => isFormOf(verb, written))?.id ?? word[token];
    }
  });
  return reduced;
}

const reducedOfText = new WeakMap<TokenizedText, Uint32Array>();

/**
 * By token: its word id, or for a conjugated Japanese verb that of its dictionary form, if the text has that form too.
 * The vocabulary cannot hold this, since 呼び出し is a noun or a verb by what follows it.
 */
export function withDictionaryVerbs(text: TokenizedText): Uint32Array {
  let reduced = reducedOfText.get(text);
  if (!reduced) reducedOfText.set(text, (reduced = reduceVerbs(text)));
  return reduced;
}
