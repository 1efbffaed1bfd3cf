import { languageCoded, languageNamed } from './language-names';
import { canonicalTag } from './language-tags';

/** Where a heading has words of two roles, as "source context" and "target term" have, the earlier role wins. */
const ROLE_WORDS = {
  figure: 'id cid tid key # nr number score confidence frequency count rank match 番号 序号',
  example: 'context example kontext beispiel contexte exemple contexto ejemplo 例文 例句',
  other: 'pos part speech domain subject category date author file gender type',
  forbidden: 'forbidden deprecated banned avoid verboten interdit prohibido 禁止 禁用',
  synonyms:
    'synonym synonyms synonyme synonymes sinónimo sinónimos variant variants alternative alternatives 同義語 同义词',
  status: 'status state info statut estado',
  definition: 'definition def définition definición 定義 定义 определение',
  note:
    'note notes comment comments remark remarks description kommentar anmerkung bemerkung notiz ' +
    'commentaire remarque nota notas comentario 備考 注記 コメント 备注 備註 说明 비고 примечание комментарий',
  target:
    'target tgt trg translation translations translated equivalent meaning ziel zieltext zielsprache zielsegment ' +
    'übersetzung cible traduction destino traducción traduzione tradução vertaling 訳語 訳文 訳 翻訳 译文 譯文 翻译 翻譯 ' +
    '译名 번역 번역문 перевод',
  source:
    'source src original term terms word headword quelle quelltext ausgangstext ausgangssprache ausgangssegment begriff ' +
    'benennung terme origen término termine termo 原文 原語 用語 术语 術語 원문 용어 термин оригинал',
};
export type Role = keyof typeof ROLE_WORDS;

/** What a cell would say of its column, if it were a heading. */
export interface Heading {
  readonly role?: Role;
  /** Every role that one of its words has. "Target synonyms" has two. */
  readonly roles: readonly Role[];
  readonly language?: string;
}

const FILLERS = new Set(
  'text language lang segment sentence string phrase entry concept in of the texte langue texto'.split(' '),
);
const ROLES = Object.entries(ROLE_WORDS).map(([role, words]) => ({
  role: role as Role,
  words: new Set(words.split(' ')),
}));
/** A longer cell is data. */
const MAX_HEADING_LENGTH = 50;

/** Undefined unless the cell is made of heading words and language names alone, such as "Source term (en-US)". */
export function readHeading(cell: string): Heading | undefined {
  if (!cell || cell.length > MAX_HEADING_LENGTH) return undefined;
  const [, label, bracketed = ''] = /^([^([（]*)(?:[([（]([^)\]）]*))?/.exec(cell.toLowerCase()) ?? [];
  const words = label
    .split(/[\s:./]+/)
    .flatMap((word) => (/[-_]/.test(word) && !languageCoded(word) ? word.split(/[-_]/) : word))
    .filter((word) => word && !FILLERS.has(word));
  if (words.length === 0) return undefined;
  const roles = ROLES.filter((entry) => words.some((word) => entry.words.has(word))).map(({ role }) => role);
  const name = words.filter((word) => !ROLES.some((entry) => entry.words.has(word))).join(' ');
  if (name) {
    const language = languageNamed(`${name} ${bracketed}`.trim()) ?? languageNamed(name);
    return language ? { role: roles[0], roles, language } : undefined;
  }
  const isTag = /^[a-z]{2,3}(-[a-z\d]+)*$/.test(bracketed);
  const language = isTag ? canonicalTag(bracketed) : bracketed ? languageNamed(bracketed) : undefined;
  return { role: roles[0], roles, language };
}
