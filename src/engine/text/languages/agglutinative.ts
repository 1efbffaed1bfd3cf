import { primaryLanguage, type TokenizedText } from '../../model/text';

/** How a language's nouns take a chain of endings. Snowball cuts these unevenly: `konum` to `ko`, `konumu` to `konum`. */
interface Suffixing {
  readonly endings: RegExp;
  /** What a phrase's last word sheds in a dictionary, where it keeps a possessive. Missing if other words agree with it. */
  readonly caseEnding?: RegExp;
  /** What undoes the changes that an ending makes to the stem. Each is tried on the results of those before. */
  readonly stemChanges: readonly (readonly [RegExp, string])[];
}

/** Sticky, so that it can look behind the place where it is tried. */
const chain = (...slots: string[]) => new RegExp(`${slots.map((slot) => `(?:${slot})?`).join('')}$`, 'uy');

const I = '[ıiuü]';
const AFTER_VOWEL = '(?<=[aeıioöuü])';
const AFTER_CONSONANT = '(?<![aeıioöuü])';

const TURKISH: Suffixing = {
  endings: chain(
    'l[ae]r',
    `(?:${AFTER_VOWEL}s|${AFTER_CONSONANT})${I}|${I}?[mn]${I}z`,
    `(?:(?<=${I})n)?[dt][ae](?:n|ki)?|(?:${AFTER_VOWEL}[yn]|${AFTER_CONSONANT})(?:[ae]|${I}n?|l[ae])`,
    `[dt]${I}r`,
  ),
  caseEnding: chain(`(?<=${I})n(?:[dt][ae]n?|[ae]|${I}n?)|(?<!${I}n)[dt][ae]n?|y(?:[ae]|${I}|l[ae])`),
  stemChanges: [
    [/ğ$/, 'k'],
    [/ng$/, 'nk'],
    [/b$/, 'p'],
    [/c$/, 'ç'],
    [/d$/, 't'],
    [/([ei][^aeıioöuü])([lmnr])$/, '$1i$2'],
  ],
};

const HUNGARIAN_CASES =
  '[aeoö]?t|[eoö]?n|b[ae]n?|r[ae]|[brt][óő]l|n[ae]k|n[áé]l|h[oeö]z|v[ae]l|(?<=(\\p{L}))\\1[ae]l|ig|ért|ként|kor';

const HUNGARIAN: Suffixing = {
  endings: chain('[aeoö]?k|j?[ae]?i|j?[aeáé]|j?[uü]k', HUNGARIAN_CASES),
  caseEnding: chain(HUNGARIAN_CASES),
  stemChanges: [
    [/á$/, 'a'],
    [/é$/, 'e'],
    [/alm$/, 'alom'],
    [/elm$/, 'elem'],
  ],
};

const FINNISH: Suffixing = {
  endings: chain(
    '[ij]',
    'n|t|t{0,2}[aä]|s[st][aä]|l[lt][aä]|lle|ksi|n[aä]|[dt]?en|seen|hin|(?<=([aeiouyäö]))\\1n',
    'si|ns[aä]',
  ),
  stemChanges: [
    [/kse?$/, 's'],
    [/(?<=[uy])[dt]e?$/, 's'],
    [/ime?$/, 'in'],
    [/se?$/, 'nen'],
    [/ee$/, 'e'],
    [/(?<=[^aeiouyäö])e$/, 'i'],
    [/d(?=[aeiouyäö]$)/, 't'],
    [/nn(?=[aeiouyäö]$)/, 'nt'],
    [/(?<=[aeiouyäölnr])([kpt])(?=[aeiouyäö]$)/, '$1$1'],
    [/([kpt])\1(?=e$|in$)/, '$1'],
    [/hte$/, 'hde'],
  ],
};

const SUFFIXING = new Map(Object.entries({ tr: TURKISH, hu: HUNGARIAN, fi: FINNISH }));
const SHORTEST_BASE = 2;
const LONGEST_WORD = 40;

export const chainsEndings = (language: string): boolean => SUFFIXING.has(language);

/** What a word may be without its endings, the longest first. */
function possibleBases(word: string, { endings, stemChanges }: Suffixing): string[] {
  const bases: string[] = [];
  for (let cut = word.length - 1; cut >= SHORTEST_BASE && word.length <= LONGEST_WORD; cut--) {
    endings.lastIndex = cut;
    if (!endings.test(word)) continue;
    const stems = [word.slice(0, cut)];
    for (const [changed, original] of stemChanges)
      stems.push(...stems.filter((stem) => changed.test(stem)).map((stem) => stem.replace(changed, original)));
    bases.push(...stems.filter((stem) => stem !== word));
  }
  return bases;
}

/**
 * By word id: the word without its endings, if the text has it so. A word that only looks inflected is known by
 * taking endings that its seeming base could not: Turkish `açısı` shows that `açı` (angle) is no form of `aç` (open).
 */
export function reduceToBases(
  idOfWord: ReadonlyMap<string, number>,
  language: string,
  isFixed: Uint8Array,
): Uint32Array {
  const suffixing = SUFFIXING.get(language);
  const basesOf = Array.from(idOfWord, ([word, id]) =>
    (suffixing && !isFixed[id] ? possibleBases(word, suffixing) : [])
      .map((base) => idOfWord.get(base))
      .filter((base): base is number => base !== undefined && !isFixed[base]),
  );
  const isRoot = basesOf.map((bases) => bases.length === 0);
  for (const bases of basesOf)
    for (const base of bases) isRoot[base] ||= !basesOf[base].some((shorter) => bases.includes(shorter));
  return Uint32Array.from(basesOf, (bases, id) => (isRoot[id] ? id : (bases.find((base) => isRoot[base]) ?? id)));
}

/** The folded last word of a phrase as a dictionary would have it, if the text has that form anywhere. */
export function withoutCaseEnding({ language, vocabulary }: TokenizedText, id: number, isOnlyWord: boolean): string {
  const { words, lemmaOf, idOfWord } = vocabulary;
  const suffixing = SUFFIXING.get(primaryLanguage(language));
  if (suffixing && isOnlyWord) return words[lemmaOf[id]];
  if (!suffixing?.caseEnding) return words[id];
  const bases = possibleBases(words[id], { ...suffixing, endings: suffixing.caseEnding });
  return bases.find((base) => lemmaOf[idOfWord.get(base) ?? -1] === lemmaOf[id]) ?? words[id];
}
