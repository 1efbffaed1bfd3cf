import { type Anchoring, filterAnchors } from '../engine/anchors/anchors';
import type { Proportions } from '../engine/anchors/chains';
import { addPathPoints, addStemPoints, Origin, PointList } from '../engine/anchors/points';
import { selectPrimaryLexicon } from '../engine/anchors/primary-lexicon';
import { chooseRecencyWords } from '../engine/anchors/recency';
import type { KnownPair } from '../engine/lexicon/known-pairs';
import type { AlignSettings } from '../engine/methods/presets';
import type { Bitext } from '../engine/model/bitext';
import { mapSides } from '../engine/model/sides';
import { stemCount, tokenCount, type TokenizedText } from '../engine/model/text';
import { positionsByKey } from '../engine/stats/groups';
import { shareOut, type Threads } from './threads';

/** Shared strings that are more frequent than this give more false points than true ones. */
const MAX_SHARED_OCCURRENCES = 8;
/** With one text this many times as long as the other, the likelier cause is that only a part was translated. */
const LOPSIDED = 1.6;

export interface AnchorOptions {
  readonly settings: AlignSettings;
  /** Shared strings and the like; the paper uses none. */
  readonly known?: readonly KnownPair[];
  /** The stems of the technical terms, to which the paper limits its source words. */
  readonly termStems?: ReadonlySet<number>;
}

async function findAnchors(
  bitext: Bitext,
  size: Proportions,
  options: AnchorOptions,
  threads: Threads,
): Promise<Anchoring> {
  const { settings, known = [], termStems } = options;
  const { preset } = settings;
  const occurrences = mapSides(bitext, (text) => text.occurrences);
  const matches = await shareOut(threads, chooseRecencyWords(bitext.source, preset, termStems), (stems) =>
    threads.run('matchByRecency', { preset, stems, occurrences, ratio: size.ratio }),
  );
  const primaryLexicon = selectPrimaryLexicon(matches.flat(), preset);

  const list = new PointList();
  addPathPoints(list, bitext, primaryLexicon, size.ratio, preset);
  addStemPoints(list, bitext, known, { maxOccurrences: MAX_SHARED_OCCURRENCES, origin: Origin.SharedString });
  const points = list.toPoints(size.source);
  return { size, primaryLexicon, points, ...filterAnchors(points, size, settings) };
}

/** A text whose words are looked up only among its first tokens. */
const openingOf = (text: TokenizedText, length: number): TokenizedText => ({
  ...text,
  occurrences: positionsByKey(text.tokens.stem.subarray(0, length), stemCount(text)),
});

const anchorCount = ({ paths }: Anchoring) => paths.reduce((sum, path) => sum + path.source.length, 0);

/** The first stage of both presets: recency vectors, the primary lexicon, its paths' points, and the anchors among them. */
export async function anchorTexts(bitext: Bitext, options: AnchorOptions, threads: Threads): Promise<Anchoring> {
  const counts = mapSides(bitext, tokenCount);
  const ratio = counts.target / counts.source;
  let best = await findAnchors(bitext, { ...counts, ratio }, options, threads);
  if (options.settings.preset !== 'default' || Math.max(ratio, 1 / ratio) < LOPSIDED) return best;
  // Shared strings find the translated part anywhere. Recency needs texts of one length, so it tries the opening.
  const openings = mapSides(bitext, (text) => openingOf(text, Math.min(counts.source, counts.target)));
  for (const searched of [bitext, openings]) {
    const found = await findAnchors(searched, { ...counts, ratio: 1 }, options, threads);
    if (anchorCount(found) > anchorCount(best)) best = found;
  }
  return best;
}
