import { roundScore, type GlossaryRow, type OutputLanguages, type Sheet, type TextPair } from './output';

const heading = (label: string, language: string) => (language === 'und' ? label : `${label} (${language})`);

/** One row a translation, and one for a term that has none. */
export function glossarySheet(
  rows: readonly GlossaryRow[],
  { sourceLanguage, targetLanguage }: OutputLanguages,
): Sheet {
  const header = [
    ...[
      heading('Term', sourceLanguage),
      heading('Translation', targetLanguage),
      'Status',
      'Score',
      'Frequency',
      'Note',
    ],
    ...[heading('Source context', sourceLanguage), heading('Target context', targetLanguage)],
  ];
  const body = rows.flatMap(({ term, translations, frequency, note, context }) =>
    (translations.length > 0 ? translations : [undefined]).map((translation) => {
      const score = translation?.score === undefined ? null : roundScore(translation.score);
      return [term, translation?.text, translation?.status, score, frequency, note, context?.source, context?.target];
    }),
  );
  return { name: 'Glossary', rows: [header, ...body] };
}

export function alignmentSheet(pairs: readonly TextPair[], { sourceLanguage, targetLanguage }: OutputLanguages): Sheet {
  const header = [heading('Source', sourceLanguage), heading('Target', targetLanguage), 'Confidence'];
  const body = pairs.map(({ source, target, confidence }) => [source, target, roundScore(confidence)]);
  return { name: 'Alignment', rows: [header, ...body] };
}
