import { allowedPairs, reverseEntry } from '../../engine/glossary/entry';
import { detectLanguage } from '../../engine/languages/detect';
import type { GlossaryEntry } from '../../engine/model/glossary';
import { awaitSides, mapSides, type Sides, swapSides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { spreadSample } from '../../engine/stats/sorted';
import { type InputFile, refuse } from '../../formats/file';
import { LanguageChoiceNeeded } from '../../formats/records/choose-columns';
import { baseLanguage } from '../../formats/records/language-tags';
import type { RecordOptions } from './open-records';
import { type GlossaryReading, readGlossary } from './read-glossary';

/** How many entries are looked for, in how many characters of each text. */
const SAMPLE = { entries: 200, characters: 500_000 };
/** A glossary runs the other way when this many times as many of its entries are found that way round. */
const REVERSED_RATIO = 3;

const languagesOf = (texts: Sides<InputText>) =>
  awaitSides(mapSides(texts, async (text) => text.language ?? detectLanguage(text.content)));

async function namesLanguagesReversed({ chosenLanguages }: GlossaryReading, texts: Sides<InputText>): Promise<boolean> {
  const named = mapSides(chosenLanguages, (tag = '') => baseLanguage(tag));
  if (named.source === named.target) return false;
  const found = mapSides(await languagesOf(texts), (tag) => baseLanguage(tag));
  return named.source === found.target && named.target === found.source;
}

function isFoundReversed(entries: readonly GlossaryEntry[], texts: Sides<InputText>): boolean {
  const openings = mapSides(texts, ({ content }) => content.slice(0, SAMPLE.characters).toLowerCase());
  const areFound = (source: string, target: string) =>
    openings.source.includes(source.toLowerCase()) && openings.target.includes(target.toLowerCase());
  const sample = spreadSample(entries, SAMPLE.entries);
  const forwards = sample.filter(({ source, target }) => areFound(source, target)).length;
  return sample.filter(({ source, target }) => areFound(target, source)).length > REVERSED_RATIO * forwards;
}

async function readInLanguagesOf(texts: Sides<InputText>, input: InputFile, options: RecordOptions) {
  try {
    return await readGlossary(input, options);
  } catch (error) {
    if (!(error instanceof LanguageChoiceNeeded)) throw error;
    const found = await languagesOf(texts);
    const { sourceLanguage = found.source, targetLanguage = found.target } = options;
    return readGlossary(input, { ...options, sourceLanguage, targetLanguage });
  }
}

/** A glossary for two texts: in their languages if it has several, and turned round if it runs the other way. */
export async function readGlossaryFor(
  texts: Sides<InputText>,
  input: InputFile,
  options: RecordOptions = {},
): Promise<GlossaryReading> {
  const reading = await readInLanguagesOf(texts, input, options);
  if (options.columns) return reading;
  if (!isFoundReversed(reading.entries, texts) && !(await namesLanguagesReversed(reading, texts))) return reading;
  const { message } = refuse(input, 'runs from the target language to the source language, and was turned round');
  const { table } = reading;
  const glossary = reading.glossary.map(reverseEntry);
  return {
    ...reading,
    table: table && { ...table, columns: [table.columns[1], table.columns[0]] },
    glossary,
    entries: allowedPairs(glossary),
    chosenLanguages: swapSides(reading.chosenLanguages),
    warnings: [...reading.warnings, message],
  };
}
