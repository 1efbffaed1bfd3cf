import { synonymsIn } from './entry-rows';
import {
  type Cell,
  type GlossaryRow,
  type OutputLanguages,
  roundScore,
  type Sheet,
  type TextPair,
  type Translation,
} from './output';

const heading = (label: string, language: string) => (language === 'und' ? label : `${label} (${language})`);

/** In a sheet for review, several accepted translations are told apart. */
export function statusLabel(row: GlossaryRow, { status, usage }: Translation): string {
  if (status !== 'accepted') return status;
  if (row.entry?.doNotTranslate) return 'do not translate';
  const isOneOfSeveral = row.translations.filter((other) => other.status === status).length > 1;
  return (row.reviewKey && isOneOfSeveral && usage) || status;
}

/** Columns that stand only in a sheet that has something for them. */
const ENTRY_COLUMNS: Record<string, (row: GlossaryRow) => string | undefined> = {
  Definition: ({ entry }) => entry?.definition,
  Synonyms: (row) => synonymsIn(row).allowed.join('\n'),
  'Forbidden synonyms': (row) => synonymsIn(row).forbidden.join('\n'),
};

/** One row a translation, and one for a term that has none. */
export function glossarySheet(
  rows: readonly GlossaryRow[],
  { sourceLanguage, targetLanguage }: OutputLanguages,
): Sheet {
  const isForReview = rows.some(({ reviewKey }) => reviewKey);
  const extras = Object.entries(ENTRY_COLUMNS).filter(([, cellOf]) => isForReview || rows.some(cellOf));
  const header = [
    ...[heading('Term', sourceLanguage), heading('Translation', targetLanguage)],
    ...['Status', 'Score', 'Frequency', 'Note'],
    ...[heading('Source context', sourceLanguage), heading('Target context', targetLanguage)],
    ...extras.map(([name]) => name),
    ...(isForReview ? ['Entry ID'] : []),
  ];
  const body = rows.flatMap((row) =>
    (row.translations.length > 0 ? row.translations : [undefined]).map((translation, rank) => {
      const score = translation?.score === undefined ? null : roundScore(translation.score);
      // What a client may edit stands once, so that two rows cannot disagree.
      const once = (cell: Cell) => (rank > 0 && row.reviewKey ? null : cell);
      return [
        ...[row.term, translation?.text, translation && statusLabel(row, translation), score, row.frequency],
        ...[once(row.note), row.context?.source, row.context?.target],
        ...extras.map(([, cellOf]) => once(cellOf(row))),
        ...(isForReview ? [row.reviewKey] : []),
      ];
    }),
  );
  return { name: 'Glossary', rows: [header, ...body] };
}

export function alignmentSheet(pairs: readonly TextPair[], { sourceLanguage, targetLanguage }: OutputLanguages): Sheet {
  const header = [heading('Source', sourceLanguage), heading('Target', targetLanguage), 'Confidence'];
  const body = pairs.map(({ source, target, confidence }) => [source, target, roundScore(confidence)]);
  return { name: 'Alignment', rows: [header, ...body] };
}
