import { Refusal } from '../../engine/model/refusal';
import { otherSide, SIDES, type Side, type Sides } from '../../engine/model/sides';
import { refuse, type InputFile } from '../file';
import { canonicalTag, tagLikeness } from './language-tags';
import type { Records } from './records';

/** A file holds more than two languages. Read it again with two of `languages`. */
export class LanguageChoiceNeeded extends Refusal {
  readonly fileName: string;

  constructor(
    file: InputFile,
    readonly languages: readonly string[],
  ) {
    super(refuse(file, `holds ${languages.join(', ')}: choose a source and a target language`).message, 'usage');
    this.fileName = file.name;
  }
}

export const namedLanguages = ({ languages }: Records): string[] => languages.filter((tag) => tag !== undefined);

const lacksLanguage = (file: InputFile, records: Records, language: string | undefined) =>
  refuse(file, `has no text in ${language}; it holds ${namedLanguages(records).join(', ')}`, 'usage');

/** The column in one language; without a language, the file's own source. */
export function columnIn(file: InputFile, records: Records, language: string | undefined): number {
  const wanted = canonicalTag(language);
  if (!wanted) return 0;
  const likeness = records.languages.map((tag) => (tag ? tagLikeness(tag, wanted) : 0));
  const best = Math.max(0, ...likeness);
  const column = best > 0 ? likeness.indexOf(best) : records.languages.indexOf(undefined);
  if (column < 0) throw lacksLanguage(file, records, wanted);
  return column;
}

/** Finds each side's column by its language. Columns of unknown language are taken in order. */
export function chooseColumns(file: InputFile, records: Records, choice: Sides<string | undefined>): Sides<number> {
  const { languages } = records;
  const named = namedLanguages(records);
  if (languages.length < 2)
    throw refuse(file, `holds no translations${named.length ? `, only text in ${named[0]}` : ''}`, 'empty');

  const wanted = { source: canonicalTag(choice.source), target: canonicalTag(choice.target) };
  const matches = SIDES.flatMap((side) =>
    languages.map((tag, column) => ({
      side,
      column,
      likeness: tag && wanted[side] ? tagLikeness(tag, wanted[side]) : 0,
    })),
  );
  const chosen: Partial<Record<Side, number>> = {};
  for (const { side, column, likeness } of matches.sort((a, b) => b.likeness - a.likeness))
    if (likeness > 0 && chosen[otherSide(side)] !== column) chosen[side] ??= column;

  const takeFreeColumn = (side: Side): number => {
    const free = [...languages.keys()].filter((column) => column !== chosen[otherSide(side)]);
    if (!wanted[side] && languages.length > 2) throw new LanguageChoiceNeeded(file, named);
    const column = free.find((candidate) => !wanted[side] || !languages[candidate]);
    if (column === undefined) throw lacksLanguage(file, records, wanted[side]);
    return (chosen[side] = column);
  };
  return { source: chosen.source ?? takeFreeColumn('source'), target: chosen.target ?? takeFreeColumn('target') };
}
