import { mapSides, SIDES, type Sides } from '../sides';
import type { Groups } from '../stats/groups';
import { lowerBound } from '../stats/sorted';
import { tokenCount, type TokenizedText } from '../text/tokenized-text';
import { tokensInSpan } from '../text/written';
import type { SpanPair } from './pair';
import type { Bead } from './pair-search';
import type { Bitext } from './segments';
import type { AlignSettings } from './settings';
import { Cut, findCuts, type Grain, isUnpunctuated, unitCount, type Units, unitsAt } from './units';
import type { TokenRange } from '../text/span';

/** Both texts cut into units, with what the search for pairs looks up about them. */
export interface UnitBitext {
  readonly units: Sides<Units>;
  readonly unitsOfStem: Sides<Groups>;
  readonly isPinned: Sides<Uint8Array>;
}

function grainsOf(bitext: Bitext, settings: AlignSettings): Sides<Grain> {
  if (settings.segments === 'lines') return { source: 'lines', target: 'lines' };
  if (isUnpunctuated(bitext.target)) return { source: 'coarse', target: 'fine' };
  return { source: isUnpunctuated(bitext.source) ? 'fine' : 'coarse', target: 'coarse' };
}

function indexUnits(text: TokenizedText, units: Units): Groups {
  const unitOfToken = new Uint32Array(tokenCount(text));
  for (let unit = 0; unit < unitCount(units); unit++)
    unitOfToken.fill(unit, units.starts[unit], units.starts[unit + 1]);
  const { starts, items: tokens } = text.occurrences;
  const items = new Uint32Array(tokens.length);
  for (let k = 0; k < tokens.length; k++) items[k] = unitOfToken[tokens[k]];
  return { starts, items };
}

/** A pinned passage always begins and ends a unit, wherever the user cut it. */
export function cutIntoUnits(bitext: Bitext, settings: AlignSettings, pinned: readonly SpanPair[]): UnitBitext {
  const grains = grainsOf(bitext, settings);
  const pins = mapSides(bitext, (text, side) =>
    pinned.flatMap((pair) => (pair[side] ? [tokensInSpan(text, pair[side])] : [])),
  );
  const units = mapSides(bitext, (text, side) => {
    const cuts = findCuts(text, grains[side]);
    for (const { start, end } of pins[side]) cuts[start] = cuts[end] = Cut.Paragraph;
    return unitsAt(text, cuts, grains[side]);
  });
  const isPinned = mapSides(units, (sideUnits) => new Uint8Array(unitCount(sideUnits)));
  for (const side of SIDES) {
    const { starts } = units[side];
    for (const { start, end } of pins[side]) isPinned[side].fill(1, lowerBound(starts, start), lowerBound(starts, end));
  }
  return { units, isPinned, unitsOfStem: mapSides(bitext, (text, side) => indexUnits(text, units[side])) };
}

export const tokensOfBead = (bead: Bead, { source, target }: Sides<Units>): Sides<TokenRange> => ({
  source: { start: source.starts[bead.sourceFrom], end: source.starts[bead.sourceTo] },
  target: { start: target.starts[bead.targetFrom], end: target.starts[bead.targetTo] },
});

export const lengthsOfBead = (bead: Bead, { source, target }: Sides<Units>): Sides<number> => ({
  source: source.lengths[bead.sourceTo] - source.lengths[bead.sourceFrom],
  target: target.lengths[bead.targetTo] - target.lengths[bead.targetFrom],
});
