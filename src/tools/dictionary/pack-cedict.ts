export type CedictRow = readonly [traditional: string, simplified: string, pinyin: string, senses: string | string[]];

/** Longer headwords are mostly idioms and names. */
const MAX_HEADWORD_LENGTH = 4;
const NOT_IN_TODAYS_TEXTS = /\((?:old|archaic|literary|dialect|slang|idiom|vulgar|onom\.)\)|^surname |variant of/;

/** Single words only: titles are looked up word by word, and phrases are too rare to serve as seeds. */
function glossesOf(senses: CedictRow[3]): string[] {
  return [senses]
    .flat()
    .filter((sense) => !NOT_IN_TODAYS_TEXTS.test(sense))
    .flatMap((sense) => sense.replace(/\([^)]*\)/g, '').split(';'))
    .map((gloss) => gloss.trim().toLowerCase())
    .map((gloss) => gloss.replace(/^(?:to be|to|an?|the) /, ''))
    .filter((gloss) => /^[a-z]+$/.test(gloss));
}

/** Each traditional character that is mostly written otherwise, followed by its usual simplified form. */
function simplifications(rows: readonly CedictRow[]): string {
  const forms = new Map<string, Map<string, number>>();
  for (const [traditional, simplified] of rows) {
    const simple = [...simplified];
    [...traditional].forEach((character, k) => {
      const counts = forms.get(character) ?? new Map<string, number>();
      forms.set(character, counts.set(simple[k], (counts.get(simple[k]) ?? 0) + 1));
    });
  }
  return [...forms]
    .map(([character, counts]) => [character, [...counts].sort((a, b) => b[1] - a[1])[0][0]])
    .filter(([character, usual]) => character !== usual)
    .flat()
    .join('');
}

/** `words` has a line for each English gloss: the gloss, a colon, and its traditional headwords between spaces. */
export function packCedict(rows: readonly CedictRow[]): { simplified: string; words: string } {
  const usable = rows.filter(([word]) => word.length <= MAX_HEADWORD_LENGTH && /^\p{sc=Han}+$/u.test(word));
  const headwords = new Map<string, Set<string>>();
  for (const [traditional, , , senses] of usable) {
    for (const gloss of glossesOf(senses)) headwords.set(gloss, (headwords.get(gloss) ?? new Set()).add(traditional));
  }
  const lines = [...headwords].map(([gloss, words]) => `${gloss}:${[...words].join(' ')}`);
  return { simplified: simplifications(usable), words: lines.sort().join('\n') };
}

/** The simplified headwords of two or three characters, between spaces. Longer ones would swallow the parts of terms. */
export function packHeadwords(rows: readonly CedictRow[]): string {
  const words = rows.map(([, simplified]) => simplified).filter((word) => /^[\u4e00-\u9fff]{2,3}$/.test(word));
  return [...new Set(words)].sort().join(' ');
}
