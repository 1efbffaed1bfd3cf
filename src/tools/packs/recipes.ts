import type { TreebankWord } from './treebanks';

/** What a language's pack is made from, beside the tables of export-lexicons.py. */
export interface Recipe {
  /** Repositories of github.com/UniversalDependencies, without `UD_`. Each is under CC BY or CC BY-SA. */
  readonly treebanks: readonly string[];
  /** Mends the places where the treebanks' parts of speech do not suit our tokens. */
  readonly retag?: (word: TreebankWord, isLaterPart: boolean) => string | undefined;
  /** A noun's only ending is the plural's. Its lemma keeps the gender, where the sources may give the masculine. */
  readonly hasOnlyPlurals?: boolean;
  /** The treebank is too small to give gender and agreement by itself. */
  readonly spreadsGrammar?: boolean;
  /** All of the dictionary is learned, and its lemmas fill the room that a short frequency list leaves. */
  readonly learnsRareWords?: boolean;
  /** An adjective takes other endings after the definite article than in a dictionary. */
  readonly hasWeakAdjectives?: boolean;
  /** The only words whose lemmas are learned, if not all inflect. */
  readonly inflects?: 'nothing' | 'verbs';
}

/** A Korean treebank tags a word with its endings, and the tags of its morphemes stand in the fifth column. */
function retagKorean({ ownTag }: TreebankWord, isLaterPart: boolean): string | undefined {
  const [first, ...endings] = ownTag.toLowerCase().split('+');
  if (isLaterPart) return endings.at(-1)?.startsWith('j') ? 'ADP' : 'PART';
  if (/^(?:nnp|nq)/.test(first)) return 'PROPN';
  const isVerbal = endings.some((tag) => /^xs[vam]/.test(tag));
  return /^(?:nng|nnb|nc|nb)/.test(first) && !isVerbal ? 'NOUN' : undefined;
}

/** The suffixes that make nouns, as 者 and 性 do, are particles to the Chinese treebanks. */
const retagChinese = ({ ownTag }: TreebankWord) => (ownTag === 'SFN' ? 'NOUN' : ownTag === 'PFA' ? 'ADJ' : undefined);

export const RECIPES: Record<string, Recipe> = {
  ar: { treebanks: ['Arabic-PUD'], inflects: 'nothing' },
  cs: { treebanks: ['Czech-CAC', 'Czech-CLTT', 'Czech-PUD'] },
  da: { treebanks: ['Danish-DDT'], hasWeakAdjectives: true, learnsRareWords: true },
  de: { treebanks: ['German-GSD', 'German-PUD'], hasWeakAdjectives: true },
  el: { treebanks: ['Greek-GUD'], learnsRareWords: true },
  en: { treebanks: ['English-EWT', 'English-CTeTex', 'English-PUD'], hasOnlyPlurals: true },
  es: { treebanks: ['Spanish-GSD', 'Spanish-PUD'], hasOnlyPlurals: true },
  fi: { treebanks: ['Finnish-TDT'] },
  fr: { treebanks: ['French-GSD', 'French-PUD'], hasOnlyPlurals: true },
  he: { treebanks: ['Hebrew-IAHLTwiki'] },
  hi: { treebanks: ['Hindi-PUD'] },
  id: { treebanks: ['Indonesian-GSD', 'Indonesian-PUD'], inflects: 'nothing' },
  it: { treebanks: ['Italian-MarkIT', 'Italian-PUD'], hasOnlyPlurals: true },
  ja: { treebanks: ['Japanese-GSD'], inflects: 'verbs' },
  ko: { treebanks: ['Korean-GSD', 'Korean-Kaist'], retag: retagKorean, inflects: 'nothing' },
  nb: { treebanks: ['Norwegian-Bokmaal'], hasWeakAdjectives: true },
  nl: { treebanks: ['Dutch-Alpino', 'Dutch-LassySmall'], hasOnlyPlurals: true, hasWeakAdjectives: true },
  pl: { treebanks: ['Polish-PUD'], learnsRareWords: true },
  pt: { treebanks: ['Portuguese-Bosque'], hasOnlyPlurals: true },
  ro: { treebanks: ['Romanian-RRT'] },
  ru: { treebanks: ['Russian-GSD', 'Russian-PUD'], learnsRareWords: true },
  sv: { treebanks: ['Swedish-Talbanken', 'Swedish-PUD'], hasWeakAdjectives: true },
  tr: { treebanks: ['Turkish-BOUN', 'Turkish-Kenet'] },
  uk: { treebanks: ['Ukrainian-ParlaMint'], spreadsGrammar: true },
  zh: { treebanks: ['Chinese-GSD', 'Chinese-PUD'], retag: retagChinese, inflects: 'nothing' },
};
