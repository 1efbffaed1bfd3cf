import { languageName } from '../../engine/languages/language-name';
import { mapSides, type Sides } from '../../engine/model/sides';
import type { RecognisedFile } from '../../formats/open';
import { chooseColumns } from '../../formats/records/choose-columns';
import { baseLanguage } from '../../formats/records/language-tags';
import type { Records } from '../../formats/records/records';
import type { DocumentTable } from '../../formats/two-languages/table';
import { openDocument, type Version } from './open-document';
import { pickTranslations, type RecordOptions } from './open-records';

/** Two texts, each as its passages. */
export interface Passages extends Omit<ReturnType<typeof pickTranslations>, 'translated'> {
  readonly passages: Sides<string[]>;
  /** The passages of the two sides translate each other one for one. */
  readonly arePaired: boolean;
}

/** A table is one of paragraphs if more than this share of its rows has several sentences on both sides. */
const MAX_PARAGRAPH_SHARE = 0.25;
const INNER_SENTENCE_END = /\p{L}{3}[.!?] \P{Ll}|[。！？]\P{P}/u;

export function pickPassages(file: RecognisedFile, records: Records, options: RecordOptions): Passages {
  const { translated, ...rest } = pickTranslations(file, records, options);
  const passages = mapSides(rest.languages, (_, side) => translated.map((unit) => unit[side].at(0) ?? ''));
  return { ...rest, passages, arePaired: true };
}

/** A guess gives way to the user's word: it counts only where it is one of the languages asked for. */
function confirmedLanguages(guesses: readonly string[], { sourceLanguage, targetLanguage }: RecordOptions) {
  const asked = [sourceLanguage, targetLanguage].flatMap((tag) => (tag ? baseLanguage(tag) : []));
  return guesses.map((guess) => (asked.includes(baseLanguage(guess)) ? guess : undefined));
}

function readTable(
  file: RecognisedFile,
  { records, languages: found, outside }: DocumentTable,
  options: RecordOptions,
): Passages {
  const named = records.languages;
  const areSwapped =
    named.length === 2 &&
    named.every(
      (tag = '', k) => baseLanguage(tag) === baseLanguage(found[1 - k]) && baseLanguage(tag) !== baseLanguage(found[k]),
    );
  if (areSwapped)
    file.warn(`heads its columns ${named.join(' and ')}, but their text is the other way round, and was read so`);
  const guesses = confirmedLanguages(found, options);
  const languages = areSwapped ? named.toReversed() : named.map((tag, k) => tag ?? guesses[k]);
  file.leaveOut('unpaired paragraph', outside);
  const picked = pickPassages(file, { ...records, languages }, options);
  const { source, target } = picked.passages;
  const paragraphs = source.filter((text, k) => INNER_SENTENCE_END.test(text) && INNER_SENTENCE_END.test(target[k]));
  return { ...picked, arePaired: paragraphs.length <= MAX_PARAGRAPH_SHARE * source.length };
}

function readVersions(file: RecognisedFile, versions: readonly Version[], options: RecordOptions): Passages {
  const guesses = versions.map(({ language }) => language);
  const languages = confirmedLanguages(guesses, options);
  const choice = { source: options.sourceLanguage, target: options.targetLanguage };
  const columns = chooseColumns(file, { languages, units: [], skipped: {} }, choice);
  const { source, target } = mapSides(columns, (column) => languageName(guesses[column]));
  file.warn(
    `was split by language, on the guess that it holds ${source} as the source and ${target} as the translation`,
  );
  return {
    passages: mapSides(columns, (column) => [versions[column].content]),
    arePaired: false,
    languages: mapSides(columns, (column) => languages[column]),
    skipped: {},
    table: undefined,
  };
}

/** A document that holds its own translation: in a table, in two columns, or in turns. Undefined for any other. */
export async function readTwoLanguages(
  file: RecognisedFile,
  options: RecordOptions,
  isVouchedFor: boolean,
): Promise<Passages | undefined> {
  const { table, versions } = (await openDocument(file, { isVouchedFor, columns: options.columns })) ?? {};
  const isLabelled = isVouchedFor && table && (options.columns !== undefined || table.hasHeader);
  if (table && (table.isSure || isLabelled)) return readTable(file, table, options);
  return versions && readVersions(file, versions, options);
}
