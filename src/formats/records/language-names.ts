import { canonicalTag } from './language-tags';

const LANGUAGES = (
  'af am ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fr ga gl gu he hi hr hu hy id is it ja ka kk km kn ko ' +
  'la lo lt lv mk ml mn mr ms mt my nb ne nl nn no pa pl pt ro ru si sk sl sq sr sv sw ta te th tl tr uk ur uz vi zh zu'
).split(' ');
/** Those that go by a name of their own, such as "Brazilian Portuguese". */
const VARIETIES = 'en-US en-GB en-AU en-CA pt-BR pt-PT es-ES es-MX es-419 fr-CA fr-CH de-AT de-CH nl-BE'.split(' ');
/** A language's name is known in the language itself and in these. */
const NAMING_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'ru', 'ja', 'zh', 'zh-Hant', 'ko'];
const CHINESE_SCRIPTS = { 'zh-Hans': /simplified|简体|簡体|簡體/, 'zh-Hant': /traditional|繁體|繁体/ };
const SHORT_NAMES = {
  英文: 'en',
  日文: 'ja',
  jp: 'ja',
  cn: 'zh',
  eng: 'en',
  deu: 'de',
  ger: 'de',
  fra: 'fr',
  jpn: 'ja',
};
const SHORT_REGIONS = { uk: 'GB', usa: 'US', prc: 'CN', latam: '419', 'latin america': '419', 'hong kong': 'HK' };
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

const simplify = (name: string) =>
  name
    .toLowerCase()
    .replace(/[\s_(),-]+/g, ' ')
    .trim();
const namer = (type: 'language' | 'region') => (locale: string) =>
  new Intl.DisplayNames([locale, 'en'], { type, fallback: 'none' });

function nameLanguages(): Map<string, string> {
  const names = new Map(Object.entries(SHORT_NAMES));
  const namers = NAMING_LANGUAGES.map(namer('language'));
  for (const code of [...VARIETIES, ...LANGUAGES])
    for (const naming of [...namers, namer('language')(code)]) names.set(simplify(naming.of(code) ?? code), code);
  return names;
}

function nameRegions(): Map<string, string> {
  const names = new Map<string, string>();
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  for (const naming of NAMING_LANGUAGES.map(namer('region')))
    for (const code of codes) {
      const name = naming.of(code);
      if (name) names.set(simplify(name), code).set(code.toLowerCase(), code);
    }
  return new Map([...names, ...Object.entries(SHORT_REGIONS)]);
}

let languagesByName: Map<string, string> | undefined;
let regionsByName: Map<string, string> | undefined;

/** `pt_BR` as a tag. Undefined for anything but the code of a well-known language. */
export function languageCoded(text: string): string | undefined {
  const code = /^([a-z]{2})(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3})){0,2}$/i.exec(text)?.[1];
  return code && LANGUAGES.includes(code.toLowerCase()) ? canonicalTag(text) : undefined;
}

/** The tag for a code or a name, with or without a region: "Deutsch", "Portuguese (Brazil)", "English_United_States". */
export function languageNamed(text: string): string | undefined {
  const name = simplify(text);
  const script = Object.entries(CHINESE_SCRIPTS).find(([, pattern]) => pattern.test(name));
  if (script && /chinese|中文|中国語/.test(name)) return script[0];
  const coded = languageCoded(text);
  if (coded) return coded;
  languagesByName ??= nameLanguages();
  const [first, ...rest] = name.split(' ');
  const language = languagesByName.get(first);
  if (!language || languagesByName.has(name)) return languagesByName.get(name);
  const region = (regionsByName ??= nameRegions()).get(rest.join(' '));
  return region && canonicalTag(`${language}-${region}`);
}
