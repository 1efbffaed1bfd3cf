import { INTERFACE_LANGUAGE } from '../languages/language';
import { mapSides, type Sides } from '../model/sides';
import type { TokenizedText } from '../model/text';
import { documentsOf } from './documents';

/** The ways in which a file name may say its language: `de`, `german`, `deutsch`, `ger`, `d`. */
function languageMarks(tag: string): string[] {
  const parts = tag.toLowerCase().split(/[-_]/);
  const isKnown = /^[a-z]{2,3}$/.test(parts[0]);
  const names = (isKnown ? [INTERFACE_LANGUAGE, parts[0]] : []).map((locale) =>
    (new Intl.DisplayNames(locale, { type: 'language' }).of(parts[0]) ?? '').toLowerCase(),
  );
  return [...parts, ...names.flatMap((name) => [name, name.slice(0, 3), name.slice(0, 1)])];
}

const REGION_MARKS = 'us gb uk cn tw hk hans hant tc sc jp kr br'.split(' ');

/** What is left of a path without its extension and its marks of language: `m0201` of `m0201e.html`. */
function nameKey(path: string, marks: ReadonlySet<string>): string {
  const parts =
    path
      .toLowerCase()
      .replace(/\.\w{1,5}$/, '')
      .match(/\p{L}+|\p{N}+/gu) ?? [];
  return (parts.length > 1 ? parts.filter((part) => !marks.has(part)) : parts).join(' ');
}

/** By source document: the one target document that is named like it, or -1. */
export function findNamesakes(texts: Sides<TokenizedText>): Int32Array {
  const marks = new Set([
    ...languageMarks(texts.source.language),
    ...languageMarks(texts.target.language),
    ...REGION_MARKS,
  ]);
  const keys = mapSides(texts, (text) => documentsOf(text).map(({ name }) => nameKey(name, marks)));
  const holders = mapSides(keys, (list) => {
    const holder = new Map<string, number>();
    list.forEach((key, document) => holder.set(key, holder.has(key) || !key ? -1 : document));
    return holder;
  });
  return Int32Array.from(keys.source, (key) => (holders.source.get(key) === -1 ? -1 : (holders.target.get(key) ?? -1)));
}
