import { withoutAccents } from '../model/characters';
import { DEFAULTS, type Language, listed } from './language';
import { byRule } from './stemmers';

const ACCENTED: Record<string, string> = { α: 'ά', ε: 'έ', η: 'ή', ι: 'ί', ο: 'ό', υ: 'ύ', ω: 'ώ' };

/** A longer ending draws the accent after it: `περίγραμμα`, `περιγράμματος`. */
function withAccentElsewhere(lemma: string): string[] {
  const bare = withoutAccents(lemma);
  return [...bare].flatMap((letter, k) =>
    letter in ACCENTED ? bare.slice(0, k) + ACCENTED[letter] + bare.slice(k + 1) : [],
  );
}

/** Before a possessive, a word may take a second accent: `το πλαίσιό σας`. */
const withoutSecondAccent = (word: string) => word.replace(/(?<=[άέήίόύώ].+)[άέήίόύώ]/, withoutAccents);

export const greek: Language = {
  ...DEFAULTS,
  pack: 'el',
  // The library's list lacks the accents.
  functionWords: listed(`ο η το οι τα του της των τον την τη τους τις ένας μια μία ένα έναν ενός μιας σε στο στη στην
    στον στα στους στις στου στης στων από για με προς ως κατά μετά πριν χωρίς μεταξύ μέχρι και κι ή
    αλλά αν εάν όταν ότι πως που όπως όπου ώστε ενώ να θα δεν μην είναι ήταν έχει έχουν μπορεί
    μπορείτε μπορούν πρέπει αυτός αυτή αυτό αυτοί αυτές αυτά αυτού αυτής αυτών αυτόν αυτήν αυτούς
    οποίος οποία οποίο οποίες οποίου σας μας κάθε επίσης μόνο εδώ`),
  headNoun: 'first',
  plainSpelling: withoutSecondAccent,
  omittedAccents: ACCENTED,
  nearMisses: withAccentElsewhere,
  stemmer: byRule((word) =>
    withoutAccents(word).replace(/(?<=...)(?:(?<=μ)α(?:τα|τος|των)|εις|ε?ω[νς]|ους?|οι|[αεηο]ς?)$/, ''),
  ),
  definitionCues: {
    before: 'ονομάζεται|ονομάζονται|καλείται|λέγεται',
    after: 'σημαίνει|νοείται|ορίζεται ως',
    copula: 'είναι',
  },
  numbers: { speller: () => import('n2words/el-GR') },
};
