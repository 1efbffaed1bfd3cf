const SNOWBALL_NAMES = new Map(
  (
    'ar:arabic ca:catalan cs:czech da:danish de:german es:spanish eu:basque fi:finnish fr:french ga:irish ' +
    'hu:hungarian hy:armenian it:italian nb:norwegian nl:dutch nn:norwegian no:norwegian pt:portuguese ro:romanian ' +
    'ru:russian sl:slovene sv:swedish ta:tamil tr:turkish'
  )
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);

/** Languages that inflect heavily and have no Snowball stemmer: the start of a word stands in for its stem. */
const STEMMED_BY_PREFIX = new Set('be bg bs el et hr is lt lv mk pl sk sr uk'.split(' '));
const PREFIX_LENGTH = 6;

const stemByPrefix = (word: string) =>
  word.length > 3 ? word.replace(/[aeiouyąęаеиоуыіїюяєь]{1,2}$/u, '').slice(0, PREFIX_LENGTH) : word;

/** Null for a language whose words are their own stems. */
export async function loadStemmer(language: string): Promise<((word: string) => string) | null> {
  const name = SNOWBALL_NAMES.get(language);
  if (!name) return STEMMED_BY_PREFIX.has(language) ? stemByPrefix : null;
  const stemmer = (await import('snowball-stemmers')).default.newStemmer(name);
  return (word) => stemmer.stem(word);
}
