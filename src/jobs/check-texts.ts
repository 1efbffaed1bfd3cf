import type { AlignmentMethod } from '../engine/methods/alignment-method';
import type { Alignment, Bitext } from '../engine/model/bitext';
import { Refusal } from '../engine/model/refusal';
import { mapSides, SIDES, type Sides } from '../engine/model/sides';
import { type InputText, tokenCount } from '../engine/model/text';
import { arePairedByChance } from '../engine/sentences/relatedness';
import { median } from '../engine/stats/sorted';
import { checkWordCount } from '../formats/limits';

/** Below this many words, most terms are seen once or twice. */
const LITTLE_TEXT = 1500;
/** With less of a text paired, the user is told. */
const LITTLE_PAIRED = 0.6;
/** With less of both texts paired, they are refused. */
const HARDLY_PAIRED = 0.15;
/** So they are if most pairs have less confidence than this. */
const HARDLY_SURE = 0.2;

const percent = (share: number) => `${Math.round(100 * share)}%`;

/** Refuses texts that cannot be worked on, before any work is done. */
export function checkInput(texts: Sides<InputText>): void {
  for (const { name, content } of SIDES.map((side) => texts[side])) {
    if (!/[\p{L}\p{N}]/u.test(content))
      throw new Refusal(`${name} ${content.trim() ? 'has no words in it' : 'is empty'}.`, 'empty');
    checkWordCount(name, content);
  }
  const { source, target } = texts;
  const opening = (content: string) => content.trimStart().slice(0, 200).replace(/\s/g, '').slice(0, 20);
  if (
    opening(source.content) === opening(target.content) &&
    source.content.replace(/\s/g, '') === target.content.replace(/\s/g, '')
  ) {
    throw new Refusal(
      `${source.name} and ${target.name} are the same text. One side should be its translation.`,
      'identical',
    );
  }
}

const unrelatedTexts = ({ source, target }: Sides<InputText>): Refusal =>
  new Refusal(
    `${source.name} and ${target.name} do not seem to be translations of each other: their passages do not line up.`,
    'unrelated',
  );

/** By side: the share of its words that are in a pair. */
export const pairedShares = (bitext: Bitext, { segments }: Alignment): Sides<number> =>
  mapSides(
    segments,
    ({ start, end }, side) => end.reduce((sum, stop, row) => sum + stop - start[row], 0) / tokenCount(bitext[side]),
  );

/**
 * Refuses texts of which hardly anything is paired, or whose sentence pairs are no better than chance. A method that
 * does not pair sentences cannot tell that, which is returned as a warning.
 */
export function checkRelated(bitext: Bitext, alignment: Alignment, { pairsSentences }: AlignmentMethod): string[] {
  const shares = pairedShares(bitext, alignment);
  if (Math.max(shares.source, shares.target) < HARDLY_PAIRED) throw unrelatedTexts(bitext);
  if (!pairsSentences) {
    const texts = `${bitext.source.name} and ${bitext.target.name}`;
    return [`This method finds segments in any two texts. It has not checked that ${texts} translate each other.`];
  }
  const isGuesswork = median(alignment.confidences) < HARDLY_SURE;
  if (isGuesswork || arePairedByChance(bitext, alignment.segments)) throw unrelatedTexts(bitext);
  return [];
}

/** What the user should know before trusting the result. */
export function warningsAbout(bitext: Bitext, alignment: Alignment): string[] {
  const shares = pairedShares(bitext, alignment);
  const warnings = SIDES.filter((side) => shares[side] < LITTLE_PAIRED).map(
    (side) => `Only ${percent(shares[side])} of ${bitext[side].name} has a counterpart in the other text.`,
  );
  const words = tokenCount(bitext.source);
  if (words < LITTLE_TEXT) {
    warnings.push(
      `${bitext.source.name} has only ${words} ${words === 1 ? 'word' : 'words'}. So little text gives weak evidence: check the results.`,
    );
  }
  return warnings;
}
