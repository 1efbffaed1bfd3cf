import { Refusal } from '../../engine/model/refusal';
import { otherSide, SIDES, type Side, type Sides } from '../../engine/model/sides';
import { refuse, type InputFile } from '../file';
import { baseLanguage, canonicalTag, haveSameScript, tagLikeness } from './language-tags';
import { moveColumns, type Records } from './records';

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

/**
 * A memory that grew over years has `en-US` in some units and `en-GB` in others. They become one column, unless a unit
 * holds both or one of them is asked for.
 */
export function uniteRegions(records: Records, asked: readonly (string | undefined)[]): Records {
  const { languages, units, table } = records;
  const wanted = asked.map(canonicalTag).filter((tag) => tag?.includes('-'));
  const kinOf = (tag: string | undefined, column: number) =>
    [...languages.keys()].filter((other) => {
      const rival = languages[other];
      return other === column || (tag && rival && tagLikeness(tag, rival) > 0 && haveSameScript(tag, rival));
    });
  const groups = languages.map((tag, column) => {
    const kin = kinOf(tag, column);
    const areDistinct = () =>
      kin.some((other) => wanted.includes(languages[other])) ||
      units.some(({ texts }) => kin.filter((other) => texts[other]?.length).length > 1);
    return kin.length > 1 && kin.length < languages.length && !areDistinct() ? kin : [column];
  });
  const kept = [...new Set(groups.map(([first]) => first))];
  if (kept.length === languages.length) return records;
  const commonTag = (tag = '') => (haveSameScript(tag, baseLanguage(tag)) ? baseLanguage(tag) : tag);
  return {
    ...records,
    languages: kept.map((column) => (groups[column].length > 1 ? commonTag(languages[column]) : languages[column])),
    units: units.map((unit) => moveColumns(unit, (column) => kept.indexOf(groups[column][0]))),
    table: table && { ...table, columns: kept.map((column) => table.columns[column]) },
  };
}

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
    const isOwnSource = side === 'source' && Boolean(chosen.target);
    if (!wanted[side] && !isOwnSource && languages.length > 2) throw new LanguageChoiceNeeded(file, named);
    const column = free.find((candidate) => !wanted[side] || !languages[candidate]);
    if (column === undefined) throw lacksLanguage(file, records, wanted[side]);
    return (chosen[side] = column);
  };
  return { source: chosen.source ?? takeFreeColumn('source'), target: chosen.target ?? takeFreeColumn('target') };
}
