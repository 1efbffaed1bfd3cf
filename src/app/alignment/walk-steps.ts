import type { AlignmentMap } from '../../jobs/session/alignment/map';
import { formatCount, formatPercent } from '../ui/format';
import type { Stage } from './map/map-picture';

export type WalkStep = 'signals' | 'warping' | 'points' | 'anchors' | 'segments';

interface Lesson {
  readonly title: string;
  /** What the plot of the two texts shows. Left out where the lesson is about one pair of words. */
  readonly stage?: Stage;
  readonly explain: (map: AlignmentMap) => string;
  readonly tryThis: (map: AlignmentMap) => string;
}

const isPaper = ({ settings }: AlignmentMap) => settings.preset === 'fung-mckeown';

export const WALK: Record<WalkStep, Lesson> = {
  signals: {
    title: 'Signals',
    explain: () =>
      `A word comes in bursts, with long gaps between them, and its translation keeps the same rhythm. The gaps from
      each occurrence to the next are the word’s recency signal. Comparing signals takes no dictionary, no shared
      alphabet and no sentence marks.`,
    tryThis: () => 'Type a word and a wrong translation of it. The two shapes no longer agree.',
  },
  warping: {
    title: 'Warping',
    explain: () =>
      `A translator drops a word here and adds one there, so two signals soon fall out of step. Dynamic time warping
      (DTW) compares every gap with every other, and finds the cheapest path across that grid. The path’s cost is the
      distance between the words, and the closest pairs become the primary lexicon.`,
    tryThis: () =>
      'Move along the path. Where it runs level or upright, one text has occurrences that the other lacks.',
  },
  points: {
    title: 'All points',
    stage: 'before',
    explain: (map) =>
      `Each step of a path says that one place in the source answers to one place in the translation. The paths of
      ${formatCount(map.figures.matchingWords, 'word pair')}${isPaper(map) ? '' : ', and the strings that both texts share,'}
      give ${formatCount(map.verdicts.length, 'point')}. Many are wrong, but wrong points scatter and right ones line up.`,
    tryThis: () => 'Choose pairs from the top and from the end of the list, and see where their rings fall.',
  },
  anchors: {
    title: 'Anchors',
    stage: 'both',
    explain: (map) =>
      `${
        isPaper(map)
          ? `Four constraints sift the points. An anchor lies near the diagonal, makes no long jump, never runs
            backwards, and keeps its distance from the last one.`
          : `Points that rise together in both texts are strung into chains, and the best chains are kept. A moved
            section gets a chain of its own, and a missing one leaves a break.`
      } Here ${formatCount(map.figures.anchors, 'anchor')} of ${formatCount(map.verdicts.length, 'point')} are kept.`,
    tryThis: (map) =>
      isPaper(map)
        ? 'Switch continuity off, and watch the path lose its way. Press a count to see the points behind it.'
        : 'Raise the least score until short chains vanish. Lower it until chains appear in the noise.',
  },
  segments: {
    title: 'Segments',
    stage: 'segments',
    explain: (map) =>
      `${isPaper(map) ? 'The anchors cut both texts into' : 'Along the chains, sentences are matched into'}
      ${formatCount(map.figures.segments, isPaper(map) ? 'segment' : 'pair')}, which hold
      ${formatPercent(map.figures.pairedShare.source)} of the source and ${formatPercent(map.figures.pairedShare.target)}
      of the translation. Words that keep turning up in the same boxes translate each other, and that is how the terms
      get their translations.`,
    tryThis: () => 'Zoom in until the boxes part, and click one to read it.',
  },
};
