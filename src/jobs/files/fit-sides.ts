import { describeUnpaired, pairByKey } from '../../engine/documents/string-keys';
import { detectLanguage } from '../../engine/languages/detect';
import type { SpanPair } from '../../engine/model/bitext';
import { mapSides, otherSide, SIDES, type Side, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { baseLanguage } from '../../formats/records/language-tags';
import type { SideReading } from './read-side';

export interface SidesReading extends Sides<InputText> {
  /** Of string files. */
  readonly givenPairs?: SpanPair[];
  readonly warnings: string[];
}

/** Of a file in two languages, the one that the other side is not in. */
async function languageOpposite(
  { text, heldLanguages = [] }: SideReading,
  other: SideReading,
): Promise<string | undefined> {
  if (text.language || heldLanguages.length !== 2) return undefined;
  const taken = other.text.language ?? other.heldLanguages?.[0] ?? (await detectLanguage(other.text.content));
  const free = heldLanguages.filter((language) => baseLanguage(language) !== baseLanguage(taken));
  return free.length === 1 ? free[0] : undefined;
}

/** A text and its translation, each of which settles what the other leaves open. `readIn` reads a side again. */
export async function fitSides(
  first: Sides<SideReading>,
  readIn: (side: Side, language: string) => Promise<SideReading>,
): Promise<SidesReading> {
  const readings = { ...first };
  for (const side of SIDES.toReversed()) {
    const language = await languageOpposite(readings[side], readings[otherSide(side)]);
    if (language) readings[side] = await readIn(side, language);
  }
  const texts = mapSides(readings, ({ text }) => text);
  const warnings = SIDES.flatMap((side) => readings[side].warnings);
  const { source, target } = mapSides(readings, ({ keys }) => keys);
  if (!source || !target) return { ...texts, warnings };
  const pairs = pairByKey({ source, target });
  warnings.push(...describeUnpaired({ source, target }, pairs.length));
  return { ...texts, ...(pairs.length > 0 && { givenPairs: pairs }), warnings };
}
