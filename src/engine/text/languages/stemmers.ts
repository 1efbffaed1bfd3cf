import { withoutAccents } from '../../model/characters';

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
const STEMMED_BY_PREFIX = new Set('be bg bs et hr is lt lv mk sr'.split(' '));
const PREFIX_LENGTH = 6;

const stemByPrefix = (word: string) =>
  word.length > 3 ? word.replace(/[aeiouyąęаеиоуыіїюяєь]{1,2}$/u, '').slice(0, PREFIX_LENGTH) : word;

/** The endings of nouns and adjectives, where they leave three letters. A vowel before a last k or c comes and goes. */
const OWN_STEMMERS = new Map<string, (word: string) => string>(
  Object.entries({
    el: (word: string) =>
      withoutAccents(word).replace(/(?<=...)(?:(?<=μ)α(?:τα|τος|των)|εις|ε?ω[νς]|ους?|οι|[αεηο]ς?)$/, ''),
    hi: (word: string) => word.replace(/(?<=..)(?:ियाँ|ियां|ियों|ाएँ|ाएं|ाओं|ों|ें|[ािीे])$/u, ''),
    pl: (word: string) =>
      word
        .replace(/(?<=...)(?:i?(?:ami|ach|ego|emu|owi|om|ów|em|ej|[aąeęou])|[iy](?:mi|ch|m)?)$/, '')
        .replace(/i?e(?=[kc]$)/, '')
        .replace('ó', 'o')
        .slice(0, 8),
    sk: (word: string) =>
      word
        .replace(/(?<=...)(?:[aý]?mi|i?[aáoý]ch|[éi]e?(?:ho|mu)|o[vmu]|[áý]m|ej|i?[aáeéiíouúyý])$/, '')
        .replace(/[eo](?=[kc]$)/, '')
        .slice(0, 8),
    uk: (word: string) =>
      word
        .replace(/(?<=...)(?:[аяиі](?:ми?|х)|ь?о(?:го|му)|[оеє](?:ві|[мюї])|[іїи][вй]|[аеєиіїйоуьюя])$/, '')
        .replace(/[ео](?=[кц]$)/, '')
        .slice(0, 8),
  }),
);

/** What Snowball leaves apart: Slavic `кнопка` and `кнопок`, or `tabulka` and `tabulce`, and Swedish definite forms. */
const AFTER_SNOWBALL = new Map<string, (stem: string) => string>(
  Object.entries({
    cs: (stem: string) => stem.replace(/(?<=...)e?[kc]$/, 'k'),
    ru: (stem: string) => stem.replace(/(?<=...)[ое](?=[кц]$)/, ''),
    sv: (stem: string) => stem.replace(/(?<=...)(?:an|et)$/, ''),
  }),
);

/** Null for a language whose words are their own stems. */
export async function loadStemmer(language: string): Promise<((word: string) => string) | null> {
  const name = SNOWBALL_NAMES.get(language);
  if (!name) return OWN_STEMMERS.get(language) ?? (STEMMED_BY_PREFIX.has(language) ? stemByPrefix : null);
  const stemmer = (await import('snowball-stemmers')).default.newStemmer(name);
  const finish = AFTER_SNOWBALL.get(language) ?? ((stem) => stem);
  return (word) => finish(stemmer.stem(word));
}
