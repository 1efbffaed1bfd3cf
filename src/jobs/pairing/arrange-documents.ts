import { pairedOrder, reorder } from '../../engine/pairing/arrangement';
import { pairsInUse } from '../../engine/pairing/decisions';
import { documentsOf, hasDocumentsToPair } from '../../engine/pairing/documents';
import type { DocumentPair } from '../../engine/pairing/proposal';
import { mapSides, SIDES, type Sides } from '../../engine/sides';
import type { InputText } from '../../engine/text/input';
import type { JobContext } from '../context';
import { type PairingOptions, proposePairs } from './propose-pairs';

/** The two sides with paired documents in step and the rest after them, ready to be aligned as one text. */
export function arrangeDocuments(texts: Sides<InputText>, pairs: readonly DocumentPair[]): Sides<InputText> {
  return mapSides(pairedOrder(texts, pairs), (order, side) => reorder(texts[side], order));
}

/** Arranges two folders by their sure pairs, with nobody to ask about the rest. Other texts are left as they are. */
export async function pairAndArrange(
  texts: Sides<InputText>,
  options: PairingOptions,
  context: JobContext,
): Promise<Sides<InputText> & { readonly warnings: readonly string[] }> {
  if (!hasDocumentsToPair(texts)) return { source: texts.source, target: texts.target, warnings: [] };
  const { proposals, languages, warnings } = await proposePairs(texts, options, context);
  const pairs = pairsInUse(proposals);
  const left = SIDES.flatMap((side) => {
    const count = documentsOf(texts[side]).length - pairs.length;
    return count ? [`${count} in ${texts[side].name}`] : [];
  });
  return {
    ...mapSides(arrangeDocuments(texts, pairs), (text, side) => ({ ...text, language: languages[side] })),
    warnings: [...warnings, ...(left.length ? [`Documents without a sure counterpart: ${left.join(', ')}.`] : [])],
  };
}
