import { Verdict } from '../../../engine/anchors/anchors';
import { mapSides, SIDES, type Sides } from '../../../engine/model/sides';
import { groupSize } from '../../../engine/stats/groups';
import type { AlignedTexts } from '../../analyse';
import { nameOfStem } from './word-signals';

/** The source is cut into this many stretches, to see how widely a pair's anchors spread. */
const STRETCHES = 100;
/** With more occurrences, the cells of the cost grid get too small to point at. */
const READABLE_OCCURRENCES = 80;

/**
 * A pair of the primary lexicon to teach with. The closest pairs often come in a single burst, which has no shape, so
 * this takes the one whose occurrences give anchors all over the text, and that is spelt differently on the two sides.
 */
export function exampleWords({ bitext, anchoring }: AlignedTexts): Sides<string> | null {
  const { primaryLexicon, points, verdicts, size } = anchoring;
  const tallies = primaryLexicon.map((entry) => ({ entry, anchors: 0, stretches: new Set<number>() }));
  const tallyOfStem = new Map(tallies.map((tally) => [tally.entry.source, tally]));
  verdicts.forEach((verdict, row) => {
    // The window drops points for being too near an anchor, not for being wrong.
    if (verdict !== Verdict.Kept && verdict !== Verdict.Window) return;
    const tally = tallyOfStem.get(bitext.source.tokens.stem[points.source[row]]);
    if (tally?.entry.target !== bitext.target.tokens.stem[points.target[row]]) return;
    tally.anchors++;
    tally.stretches.add(Math.floor((STRETCHES * points.source[row]) / size.source));
  });

  const candidates = tallies.map(({ entry, anchors, stretches }) => {
    const words = mapSides(bitext, (text, side) => nameOfStem(text, entry[side]));
    const occurrences = Math.max(...SIDES.map((side) => groupSize(bitext[side].occurrences, entry[side])));
    const merit = stretches.size * (anchors / occurrences) ** 2 * Math.min(1, READABLE_OCCURRENCES / occurrences) ** 2;
    return { words, merit: words.source.toLowerCase() === words.target.toLowerCase() ? -1 : merit };
  });
  return candidates.sort((a, b) => b.merit - a.merit).at(0)?.words ?? null;
}
