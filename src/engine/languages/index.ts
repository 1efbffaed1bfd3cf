import { primaryLanguage } from '../model/text';
import { arabic } from './ar';
import { czech } from './cs';
import { danish } from './da';
import { german } from './de';
import { greek } from './el';
import { english } from './en';
import { spanish } from './es';
import { finnish } from './fi';
import { french } from './fr';
import { hebrew } from './he';
import { hindi } from './hi';
import { hungarian } from './hu';
import { indonesian } from './id';
import { italian } from './it';
import { japanese } from './ja';
import { korean } from './ko';
import { DEFAULTS, type Language, UNKNOWN_LANGUAGE } from './language';
import { dutch } from './nl';
import { norwegian } from './no';
import { polish } from './pl';
import { portuguese } from './pt';
import { romanian } from './ro';
import { russian } from './ru';
import { slovak } from './sk';
import { SPARSE_LANGUAGES } from './sparse';
import { swedish } from './sv';
import { turkish } from './tr';
import { ukrainian } from './uk';
import { vietnamese } from './vi';
import { chinese } from './zh';

const LANGUAGES = new Map<string, Language>([
  ...Object.entries(SPARSE_LANGUAGES).map(([tag, own]) => [tag, { ...DEFAULTS, ...own }] as const),
  ...Object.entries({
    ar: arabic,
    cs: czech,
    da: danish,
    de: german,
    el: greek,
    en: english,
    es: spanish,
    fi: finnish,
    fr: french,
    he: hebrew,
    hi: hindi,
    hu: hungarian,
    id: indonesian,
    it: italian,
    ja: japanese,
    ko: korean,
    nl: dutch,
    no: norwegian,
    pl: polish,
    pt: portuguese,
    ro: romanian,
    ru: russian,
    sk: slovak,
    sv: swedish,
    tr: turkish,
    uk: ukrainian,
    vi: vietnamese,
    zh: chinese,
  }),
]);

/** Other tags for the same written languages. */
const ALIASES = new Map(Object.entries({ cmn: 'zh', in: 'id', iw: 'he', nb: 'no' }));

const languageOfTag = new Map<string, Language>();

/** Any language works. One that is not listed is left to the defaults and the statistics. */
export function languageOf(tag: string): Language {
  let language = languageOfTag.get(tag);
  if (language) return language;
  const primary = primaryLanguage(tag);
  languageOfTag.set(tag, (language = LANGUAGES.get(ALIASES.get(primary) ?? primary) ?? DEFAULTS));
  return language;
}

/** The tags that a user can choose from. Chinese comes with its script. */
export const LANGUAGE_TAGS: readonly string[] = [...LANGUAGES.keys(), UNKNOWN_LANGUAGE].flatMap((tag) =>
  tag === 'zh' ? ['zh-Hans', 'zh-Hant'] : [tag],
);
