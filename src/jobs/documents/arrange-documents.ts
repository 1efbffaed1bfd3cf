import { pairedOrder, reorder } from '../../engine/documents/arrangement';
import { pairsInUse } from '../../engine/documents/decisions';
import { documentsOf, hasDocumentsToPair } from '../../engine/documents/documents';
import type { DocumentPair } from '../../engine/documents/proposal';
import { mapSides, SIDES, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import type { JobContext } from '../threads';
import { type Pairing, type PairingOptions, proposePairs } from './propose-pairs';

export interface ArrangedTexts extends Sides<InputText> {
  readonly pairedDocuments: number;
}

/** The two sides with paired documents in step and the rest after them, ready to be aligned as one text. */
export function arrangeDocuments(texts: Sides<InputText>, pairs: readonly DocumentPair[]): ArrangedTexts {
  const arranged = mapSides(pairedOrder(texts, pairs), (order, side) => reorder(texts[side], order));
  return { ...arranged, pairedDocuments: pairs.length };
}

/** Arranges two folders by their sure pairs, with nobody to ask about the rest. Other texts are left as they are. */
export async function pairAndArrange(
  texts: Sides<InputText>,
  options: PairingOptions,
  context: JobContext,
): Promise<ArrangedTexts & Pick<Pairing, 'warnings' | 'usedBuiltInDictionary'>> {
  if (!hasDocumentsToPair(texts))
    return {
      source: texts.source,
      target: texts.target,
      pairedDocuments: 0,
      usedBuiltInDictionary: false,
      warnings: [],
    };
  const { proposals, languages, usedBuiltInDictionary, warnings } = await proposePairs(texts, options, context);
  const pairs = pairsInUse(proposals);
  const left = SIDES.flatMap((side) => {
    const count = documentsOf(texts[side]).length - pairs.length;
    return count ? [`${count} in ${texts[side].name}`] : [];
  });
  return {
    ...arrangeDocuments(
      mapSides(texts, (text, side) => ({ ...text, language: languages[side] })),
      pairs,
    ),
    usedBuiltInDictionary,
    warnings: [...warnings, ...(left.length ? [`Documents without a sure counterpart: ${left.join(', ')}.`] : [])],
  };
}
