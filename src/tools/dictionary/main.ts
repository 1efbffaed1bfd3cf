/** Makes the files in public/dictionaries: see docs/dictionaries.md. */
import { mkdir, writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { Dictionary } from '../../engine/lexicon/dictionary';
import { looseSpelling } from '../../engine/lexicon/readings';
import { LANGUAGES_WITH_SET_PHRASES, setPhrasesFile } from '../../engine/packs/set-phrases';
import { fold } from '../../engine/model/characters';
import { readEntries, tabulateSetPhrases } from './set-phrases';
import { cedict, ding, edict, freedict, kanjidic, pinyin, type Sense, type Source } from './sources';

const FOLDER = 'public/dictionaries';

const SOURCES: Record<string, readonly Source[]> = {
  cs: [freedict('eng-ces')],
  de: [ding],
  fi: [freedict('fin-eng'), freedict('eng-fin')],
  hu: [freedict('eng-hun')],
  ja: [edict],
  nl: [freedict('nld-eng'), freedict('eng-nld')],
  pl: [freedict('pol-eng')],
  zh: [cedict],
};

const READINGS: Record<string, Source> = { 'ja-readings': kanjidic, 'zh-readings': pinyin };

/** Further glosses are rare senses, and make the file larger. */
const MAX_GLOSSES = 12;
/** A longer gloss is a definition, whose words translate nothing. */
const GLOSS = /^[a-z]+(?:[ -][a-z]+){0,3}$/;
const WORD = /^[\p{L}\p{M}]+$/u;

const tidyGloss = (gloss: string) =>
  fold(gloss)
    .replace(/\b(?:sth|sb)\.\/?/g, '')
    .trim()
    .replace(/^(?:to be|to|an?|the) /, '');

function glossesByWord(senses: readonly Sense[]): Map<string, string[]> {
  const glossesOf = new Map<string, string[]>();
  for (const sense of senses) {
    const glosses = sense.glosses.map(tidyGloss).filter((gloss) => GLOSS.test(gloss));
    for (const word of sense.words.map((written) => fold(written.trim()))) {
      if (!WORD.test(word) || glosses.length === 0) continue;
      glossesOf.set(word, [...new Set([...(glossesOf.get(word) ?? []), ...glosses])].slice(0, MAX_GLOSSES));
    }
  }
  return glossesOf;
}

function readingsByCharacter(senses: readonly Sense[]): Map<string, string[]> {
  const readingsOf = new Map<string, string[]>();
  for (const { words, glosses } of senses) {
    const spellings = glosses.map((reading) => looseSpelling(fold(reading))).filter(Boolean);
    for (const word of spellings.length > 0 ? words : [])
      readingsOf.set(word, [...new Set([...(readingsOf.get(word) ?? []), ...spellings])]);
  }
  return readingsOf;
}

async function write(name: string, glossesOf: Map<string, string[]>): Promise<void> {
  const file = gzipSync(Dictionary.write(glossesOf), { level: 9 });
  await writeFile(`${FOLDER}/${name}.dict`, file);
  console.log(`${name}: ${glossesOf.size} words, ${Math.round(file.length / 1000)} kB`);
}

const [share = '/usr/share'] = process.argv.slice(2);
await mkdir(FOLDER, { recursive: true });
for (const [name, read] of Object.entries(READINGS)) await write(name, readingsByCharacter(await read(share)));
for (const [name, sources] of Object.entries(SOURCES))
  await write(name, glossesByWord((await Promise.all(sources.map((read) => read(share)))).flat()));

const entries = await readEntries(share);
for (const language of LANGUAGES_WITH_SET_PHRASES) {
  const { count, file } = await tabulateSetPhrases(language, entries.get(language) ?? []);
  await writeFile(`public/${setPhrasesFile(language)}`, gzipSync(file, { level: 9 }));
  console.log(`${language}: ${count} set phrases`);
}
