import { canonicalTag } from './language-tags';

export type Role = 'source' | 'target' | 'note' | 'status' | 'other';

/** What a cell would say of its column, if it were a heading. */
export interface Heading {
  readonly role?: Role;
  readonly language?: string;
}

/** Where a heading has words of two roles, as "source context" and "target term" have, the earlier role wins. */
const ROLE_WORDS: Record<Role, string> = {
  other:
    'id key # nr number score confidence frequency count rank context example pos part speech domain subject category ' +
    'date author file gender type kontext contexte contexto 番号 序号',
  status: 'status state statut estado',
  note:
    'note notes comment comments remark remarks definition description kommentar anmerkung bemerkung notiz ' +
    'commentaire remarque définition nota notas comentario 備考 注記 コメント 备注 備註 说明 비고 примечание комментарий',
  target:
    'target tgt trg translation translations translated equivalent meaning ziel zieltext zielsprache übersetzung cible ' +
    'traduction destino traducción traduzione tradução vertaling 訳語 訳文 訳 翻訳 译文 譯文 翻译 翻譯 译名 번역 번역문 перевод',
  source:
    'source src original term terms word headword quelle quelltext ausgangstext ausgangssprache begriff benennung terme ' +
    'origen término termine termo 原文 原語 用語 术语 術語 원문 용어 термин оригинал',
};
const FILLERS = new Set('text language lang segment sentence string phrase in of the texte langue texto'.split(' '));
const ROLES = Object.entries(ROLE_WORDS).map(([role, words]) => ({
  role: role as Role,
  words: new Set(words.split(' ')),
}));

const LANGUAGES = (
  'af am ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fr ga gl gu he hi hr hu hy id is it ja ka kk km kn ko ' +
  'la lo lt lv mk ml mn mr ms mt my nb ne nl nn no pa pl pt ro ru si sk sl sq sr sv sw ta te th tl tr uk ur uz vi zh zu'
).split(' ');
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
/** A longer cell is data. */
const MAX_HEADING_LENGTH = 40;

let languagesByName: Map<string, string> | undefined;

function nameLanguages(): Map<string, string> {
  const names = new Map(Object.entries(SHORT_NAMES));
  const namer = (locale: string) => new Intl.DisplayNames([locale, 'en'], { type: 'language' });
  const namers = NAMING_LANGUAGES.map(namer);
  for (const code of LANGUAGES)
    for (const naming of [...namers, namer(code)]) names.set((naming.of(code) ?? code).toLowerCase(), code);
  return names;
}

function languageOf(word: string): string | undefined {
  const code = /^([a-z]{2})(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3})){0,2}$/.exec(word)?.[1];
  if (code && LANGUAGES.includes(code)) return canonicalTag(word);
  return (languagesByName ??= nameLanguages()).get(word);
}

/** Undefined unless the cell is made of heading words and language names alone, such as "Source term (en-US)". */
export function readHeading(cell: string): Heading | undefined {
  if (cell.length > MAX_HEADING_LENGTH) return undefined;
  const lowerCase = cell.toLowerCase();
  const script = Object.entries(CHINESE_SCRIPTS).find(([, pattern]) => pattern.test(lowerCase));
  if (script && /chinese|中文|中国語/.test(lowerCase)) return { language: script[0] };

  const [, label, bracketed = ''] = /^([^([（]*)(?:[([（]([^)\]）]*))?/.exec(lowerCase) ?? [];
  const words = label
    .split(/[\s:./]+/)
    .flatMap((word) => (/[-_]/.test(word) && !languageOf(word) ? word.split(/[-_]/) : word))
    .filter((word) => word && !FILLERS.has(word));
  const role = ROLES.find((entry) => words.some((word) => entry.words.has(word)))?.role;
  const named = words.filter((word) => !ROLES.some((entry) => entry.words.has(word))).map(languageOf);
  if (words.length === 0 || named.length > 1 || named.includes(undefined)) return undefined;
  const isTag = /^[a-z]{2,3}(-[a-z\d]+)*$/.test(bracketed);
  return {
    role,
    language: named[0] ?? (isTag ? canonicalTag(bracketed) : bracketed ? languageOf(bracketed) : undefined),
  };
}
