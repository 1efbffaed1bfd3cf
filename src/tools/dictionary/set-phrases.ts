/** Gathers each language's phrases from dictionaries whose licences go together. */
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { languageOf } from '../../engine/languages';
import { encodeSetPhrases, keyOfWord } from '../../engine/packs/set-phrases';
import { fold } from '../../engine/model/characters';
import { loadPacks, packOf } from '../../engine/packs/loading';
import { type Pack, zipfOf } from '../../engine/packs/pack';
import '../../jobs/packs';
import { buildWordTable } from '../packs/tables';
import { edict, readCedict, readFreedict } from './sources';

/** A longer one is a definition or a saying. */
const SPACED_PHRASE = /^[\p{L}\p{M}]+(?:[ '’-][\p{L}\p{M}]+){1,4}$/u;
/** A word with hiragana is a verb, an adjective or a whole expression. */
const UNSPACED_PHRASE = /^[\p{sc=Han}\p{sc=Katakana}ー]{2,16}$/u;

/** FreeDict's three-letter codes, as the names of our packs. */
const packOfCode = (code: string) => languageOf(new Intl.Locale(code).language).pack ?? code;

async function wordNetNouns(share: string): Promise<string[]> {
  const index = await readFile(join(share, 'wordnet/index.noun'), 'utf8');
  return (index.match(/^\S+/gm) ?? []).map((noun) => noun.replaceAll('_', ' '));
}

/** By pack: all the headwords and translations in its language. */
export async function readEntries(share: string): Promise<Map<string, string[]>> {
  const entries = new Map<string, string[]>();
  const add = (pack: string, written: string[]) => entries.set(pack, (entries.get(pack) ?? []).concat(written));
  add('en', await wordNetNouns(share));
  for (const [pack, senses] of Object.entries({ ja: await edict(share), zh: await readCedict() })) {
    add(
      pack,
      senses.flatMap(({ words }) => words),
    );
    add(
      'en',
      senses.flatMap(({ glosses }) => glosses),
    );
  }
  for (const file of await readdir(join(share, 'dictd'))) {
    const [, from, into] = /^freedict-(\w+)-(\w+)\.index$/.exec(file) ?? [];
    const articles = from ? await readFreedict(share, `${from}-${into}`) : [];
    // FreeDict's other dictionaries are under the GPL.
    if (!articles.some(({ headword }) => headword.includes('WikDict'))) continue;
    add(
      packOfCode(from),
      articles.map(({ headword }) => headword),
    );
    add(
      packOfCode(into),
      articles.flatMap(({ translations }) => translations),
    );
  }
  return entries;
}

/** No candidate begins or ends with a function word, and one that the pack lists whole is not cut into several. */
async function phraseReader(language: string, pack: Pack): Promise<(entry: string) => string[] | undefined> {
  const { isCutByPack, functionWords } = languageOf(language);
  if (isCutByPack) return (entry) => (UNSPACED_PHRASE.test(entry) && zipfOf(pack, entry) === 0 ? [entry] : undefined);
  const isFunctionWord = new Set(await functionWords());
  return (entry) => {
    const words = entry.split(/[ '’-]/);
    const hasContentEdges = !isFunctionWord.has(words[0]) && !isFunctionWord.has(words[words.length - 1]);
    return SPACED_PHRASE.test(entry) && hasContentEdges ? words : undefined;
  };
}

export async function tabulateSetPhrases(language: string, entries: readonly string[]) {
  await loadPacks({ language });
  const pack = packOf({ language });
  if (!pack) throw new Error(`The pack for ${language} is needed first.`);
  const wordsOf = await phraseReader(language, pack);
  const keys = entries.map((entry) => wordsOf(fold(entry.trim()))?.map((word) => keyOfWord(pack, language, word)));
  const distinct = [...new Set(keys.flatMap((parts) => parts?.join('') ?? []))].sort();
  return { count: distinct.length, file: encodeSetPhrases(buildWordTable(distinct)) };
}
