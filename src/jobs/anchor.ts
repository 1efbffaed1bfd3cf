import type { Anchoring } from '../engine/align/alignment';
import { filterAnchors } from '../engine/align/anchors';
import type { KnownPair } from '../engine/align/known-pairs';
import { addPathPoints, addStemPoints, Origin, PointList } from '../engine/align/points';
import { selectPrimaryLexicon } from '../engine/align/primary-lexicon';
import { chooseRecencyWords } from '../engine/align/recency-words';
import type { Bitext } from '../engine/align/segments';
import type { AlignSettings } from '../engine/align/settings';
import { mapSides } from '../engine/sides';
import { tokenCount } from '../engine/text/tokenized-text';
import { dealOut, type Threads } from './threads';

/** Shared strings that are more frequent than this give more false points than true ones. */
const MAX_SHARED_OCCURRENCES = 8;

export interface AnchorOptions {
  readonly settings: AlignSettings;
  /** Shared strings and the like; the paper uses none. */
  readonly known?: readonly KnownPair[];
  /** The stems of the technical terms, to which the paper limits its source words. */
  readonly termStems?: ReadonlySet<number>;
}

/** The first stage of both presets: recency vectors, the primary lexicon, its paths' points, and the anchors among them. */
export async function anchorTexts(bitext: Bitext, options: AnchorOptions, threads: Threads): Promise<Anchoring> {
  const { settings, known = [], termStems } = options;
  const { preset } = settings;
  const counts = mapSides(bitext, tokenCount);
  const size = { ...counts, ratio: counts.target / counts.source };
  const occurrences = mapSides(bitext, (text) => text.occurrences);
  const matches = await dealOut(threads, chooseRecencyWords(bitext.source, preset, termStems), (stems) =>
    threads.run('matchByRecency', { preset, stems, occurrences, ratio: size.ratio }),
  );
  const primaryLexicon = selectPrimaryLexicon(matches.flat(), preset);

  const list = new PointList();
  addPathPoints(list, bitext, primaryLexicon, size.ratio, preset);
  addStemPoints(list, bitext, known, { maxOccurrences: MAX_SHARED_OCCURRENCES, origin: Origin.SharedString });
  const points = list.toPoints(size.source);
  return { size, primaryLexicon, points, ...filterAnchors(points, size, settings) };
}
