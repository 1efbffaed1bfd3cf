/** What each step of the guided walk says. e2e/teaching.spec.ts does every exercise, and holds it to its words. */
import type { Exercises } from '../../../jobs/session/alignment/exercises';
import type { AlignmentMap } from '../../../jobs/session/alignment/map';
import { formatCount, formatPercent } from '../../ui/format';

export interface Lesson {
  readonly title: string;
  readonly explain: (map: AlignmentMap) => string;
  readonly tryThis: (map: AlignmentMap) => string;
  /** The target word that the exercise calls for, which a button puts in. */
  readonly word?: Exclude<keyof Exercises, 'term'>;
}

const isPaper = ({ settings }: AlignmentMap) => settings.preset === 'fung-mckeown';

export const LESSONS = {
  signals: {
    title: 'Signals',
    explain: () =>
      `A word comes in bursts, with long gaps between them, and its translation keeps the same rhythm. The gaps from
      each occurrence to the next are the word’s recency signal. Comparing signals takes no dictionary, no shared
      alphabet and no sentence marks.`,
    tryThis: () => 'Put in a wrong translation. The two shapes no longer agree, and their distance grows.',
    word: 'wrongWord',
  },
  warping: {
    title: 'Warping',
    explain: () =>
      `A translator drops a word here and adds one there, so two signals soon fall out of step. Dynamic time warping
      (DTW) compares every gap with every other, and finds the cheapest path across that grid. The path’s cost is the
      distance between the words, and the closest pairs become the primary lexicon.`,
    tryThis: () =>
      'Move the slider along the path. Where it runs level or upright, one text has occurrences that the other lacks.',
  },
  points: {
    title: 'All points',
    explain: (map) =>
      `Each step of a path says that one place in the source answers to one place in the translation. The paths of
      ${formatCount(map.figures.matchingWords, 'word pair')}${isPaper(map) ? '' : ', and the strings that both texts share,'}
      give ${formatCount(map.verdicts.length, 'point')}. Many are wrong, but wrong points scatter and right ones line up.`,
    tryThis: () => 'The rings are one pair’s path. Put in a wrong translation, and most of them leave the line.',
    word: 'wrongWord',
  },
  anchors: {
    title: 'Anchors',
    explain: (map) =>
      `${
        isPaper(map)
          ? `Four constraints sift the points. An anchor lies near the diagonal, makes no long jump, never runs
            backwards, and keeps its distance from the last one.`
          : `Points that rise together in both texts are strung into chains, and the best chains are kept. A chain can
            leap a missing passage, and a section that moved far gets a chain of its own.`
      } Here ${formatCount(map.figures.anchors, 'anchor')} of ${formatCount(map.verdicts.length, 'point')} are kept.`,
    tryThis: (map) =>
      isPaper(map)
        ? 'Press a count to mark the points that it dropped. Then switch continuity off, and the path runs backwards in places.'
        : 'Lower the reach all the way, and the chains fall into pieces. Then raise the least score, and the short pieces vanish.',
  },
  segments: {
    title: 'Segments',
    explain: (map) =>
      `${isPaper(map) ? 'The anchors cut both texts into' : 'Along the chains, sentences are matched into'}
      ${formatCount(map.figures.segments, isPaper(map) ? 'segment' : 'pair')}, which hold
      ${formatPercent(map.figures.pairedShare.source)} of the source and ${formatPercent(map.figures.pairedShare.target)}
      of the translation. The rest of the method works on these boxes alone.`,
    tryThis: () => 'Zoom in until the boxes part, and click one to read it. The browser’s Back button returns here.',
  },
  vectors: {
    title: 'Vectors',
    explain: (map) =>
      `Each word now gets a binary vector with a place for each of the ${formatCount(map.figures.segments, 'segment')}: 1
      where the word stands in it, and 0 where it does not. A word and its translation have their ones in the same
      places, and this shows even for words that were too rare to have a rhythm.`,
    tryThis: () => 'Put in a wrong translation. Most of the strokes turn grey.',
    word: 'wrongWord',
  },
  counts: {
    title: 'Counts',
    explain: () =>
      `Two vectors come down to four counts: the segments with both words, with either alone, and with neither. A measure
      turns this contingency table into a score. The paper’s is weighted mutual information, and each word’s best
      partners under it make the secondary lexicon.`,
    tryThis: () => 'Put in the translation’s commonest word. It shares many segments too, but every score falls.',
    word: 'commonWord',
  },
  list: {
    title: 'Word list',
    explain: () =>
      `Each word of a term brings its five best partners, and their lists are merged by score. The method stops here: a
      translator who reads the language picks the right words from the list, and puts them in order.`,
    tryThis: () =>
      'Take a word out of the term, and its partners leave the list. Choose another measure, and the list changes.',
  },
} satisfies Record<string, Lesson>;

export type Step = keyof typeof LESSONS;
