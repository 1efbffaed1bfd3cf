/**
 * Passages that were left out. The alignment alone does not tell: it joins a lost sentence to its neighbour, and leaves
 * a freely translated one unpaired. So each suspect is weighed by the lengths around it and by its words.
 */
import type { KnownPair } from '../lexicon/known-pairs';
import { learnWordPairs, type LexiconEntry } from '../lexicon/word-pairs';
import { isTwoSided, packSegments } from '../model/bitext';
import { mapSides, type Side } from '../model/sides';
import { spansOverlap } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';
import { fitLengthModel, guessLengthModel, lengthVariance, logLength } from '../sentences/length-model';
import { lengthPenalty } from '../sentences/pair-costs';
import { groupBy } from '../stats/groups';
import { median } from '../stats/sorted';
import { wordWeights } from '../text/word-weight';
import type { Finding } from './finding';
import {
  cutPassage,
  joinPassages,
  LIKELY_CONFIDENCE,
  neighboursOf,
  type Pair,
  type PairedTexts,
  type Passage,
  type WholePair,
} from './pairs';

/** The log-odds that a suspect needs, by how the alignment left it. Lower finds more omissions, and more false ones. */
const NEEDED = { unpairedParagraph: -0.5, unpairedSentence: 1, paragraph: 1.5, sentence: 1.5, fragment: 8 };
/** How often a word's translation stands close by for another reason. */
const CHANCE = 0.08;
/** No word is translated so regularly that its absence alone settles anything. */
const MAX_RATE = 0.85;
/** Words of one sentence are not independent witnesses. */
const WORD_WEIGHT = 0.6;
/** In rows. Unpaired translation that is near may be the suspect's by its length alone; far away, it needs the words. */
const MOVED_WITHIN = { near: 12, far: 300 };
/** Near unpaired translation is the suspect's while the log-odds that it lacks its words stay below this. */
const STILL_MOVED = 3;
/** Beside a suspect, pairs below this confidence are taken into its finding, up to so many on each side. */
const DOUBTFUL = { below: 0.7, most: 2 };
/** Two passages that share this much of their words fit the same translation about equally. */
const ALIKE_SHARE = 0.75;
/** Two unpaired stretches whose lengths fit worse than this, in log-odds, are not taken for a pair. */
const MAX_MISFIT = 6;

class Evidence {
  private readonly partners;
  private readonly lengths;

  constructor(
    private readonly texts: PairedTexts,
    lexicon: readonly LexiconEntry[],
  ) {
    this.partners = groupBy(lexicon, ({ source }) => source);
    const lengths = texts.pairs
      .filter(isTwoSided)
      .map((pair) => mapSides(pair, (passage, side) => this.lengthOf(side, passage)));
    const logRatio = median(lengths.map(({ source, target }) => logLength(target) - logLength(source))) || 0;
    this.lengths = fitLengthModel(lengths, { ...guessLengthModel(texts.bitext, 1), logRatio });
  }

  lengthOf(side: Side, passage: Passage | null): number {
    const { tokens, vocabulary } = this.texts.bitext[side];
    const weights = wordWeights(vocabulary);
    return passage ? tokens.word.subarray(passage.start, passage.end).reduce((sum, word) => sum + weights[word], 0) : 0;
  }

  /** How badly two lengths fit, in log-odds. */
  misfit(source: number, target: number): number {
    const error = logLength(target) - logLength(source) - this.lengths.logRatio;
    return lengthPenalty(error, lengthVariance(source, this.lengths));
  }

  isShort(source: number, target: number): boolean {
    return logLength(target) - logLength(source) < this.lengths.logRatio;
  }

  /** The log-odds that the translations of some pairs lack a passage, by the words that their other sources leave over. */
  wordsAbsent(suspect: Passage, around: readonly Pair[]): number {
    const { source } = this.texts.bitext;
    const stemsIn = (side: Side) =>
      around.flatMap(({ [side]: passage }) =>
        passage ? [...this.texts.bitext[side].tokens.stem.subarray(passage.start, passage.end)] : [],
      );
    const [sources, targets] = [stemsIn('source'), stemsIn('target')];
    const own = [...source.tokens.stem.subarray(suspect.start, suspect.end)].filter(
      (_, k) => !isFunctionToken(source, suspect.start + k),
    );
    const count = (stems: readonly number[], stem: number) => stems.filter((other) => other === stem).length;
    let odds = 0;
    for (const stem of new Set(own)) {
      const partners = this.partners.get(stem) ?? [];
      const rate = Math.min(
        MAX_RATE,
        partners.reduce((sum, { rate }) => sum + rate.source, 0),
      );
      if (rate <= CHANCE) continue;
      const elsewhere = count(sources, stem) - count(own, stem);
      const isThere = partners.some((partner) => count(targets, partner.target) > elsewhere);
      // A word that is repeated is often said only once.
      odds += (isThere ? Math.log(CHANCE / rate) : Math.log((1 - CHANCE) / (1 - rate))) / (1 + elsewhere);
    }
    return WORD_WEIGHT * odds;
  }
}

/** Whether most of a passage has its words in unpaired parts of the translation, as a table that floated away has. */
function isMoved({ bitext, pairs }: PairedTexts, evidence: Evidence, suspect: Passage, row: number): boolean {
  const spareWithin = (rows: number) =>
    pairs.slice(Math.max(0, row - rows), row + rows).filter(({ source }) => !source);
  const length = evidence.lengthOf('source', suspect);
  const near = spareWithin(MOVED_WITHIN.near + cutPassage(bitext.source, suspect).length);
  const room = near.reduce((sum, { target }) => sum + evidence.lengthOf('target', target), 0);
  const isRoomy = !evidence.isShort(length / 2, room);
  if (isRoomy && evidence.wordsAbsent(suspect, [{ ...near[0], source: suspect }, ...near.slice(1)]) < STILL_MOVED)
    return true;

  const far = spareWithin(MOVED_WITHIN.far);
  const found = cutPassage(bitext.source, suspect).filter((sentence) =>
    far.some((pair) => evidence.wordsAbsent(sentence, [{ ...pair, source: sentence }]) < -NEEDED.paragraph),
  );
  return 2 * found.reduce((sum, sentence) => sum + evidence.lengthOf('source', sentence), 0) > length;
}

/** Whether the pairs around an unpaired passage are long enough, and have the words, to hold it. */
function isAbsorbed(texts: PairedTexts, evidence: Evidence, suspect: Passage, first: number, last: number): boolean {
  const { gap } = texts.bitext.source.tokens;
  const bound = Math.min(gap[suspect.start], gap[suspect.end] ?? Gap.Paragraph);
  const around = texts.pairs.slice(Math.max(0, first - 1), last + 2);
  // Part of a paragraph is only ever joined to the rest of that paragraph.
  const mayHoldIt = ({ source }: WholePair) =>
    bound === Gap.Paragraph || gap[source.start < suspect.start ? suspect.start : suspect.end] !== Gap.Paragraph;
  const gains = around
    .filter(isTwoSided)
    .filter(mayHoldIt)
    .map((pair) => {
      const { source, target } = mapSides(pair, (passage, side) => evidence.lengthOf(side, passage));
      return evidence.misfit(source + evidence.lengthOf('source', suspect), target) - evidence.misfit(source, target);
    });
  const needed =
    bound === Gap.Paragraph
      ? NEEDED.unpairedParagraph
      : bound === Gap.Sentence
        ? NEEDED.unpairedSentence
        : NEEDED.fragment;
  return Math.min(...gains) + evidence.wordsAbsent(suspect, around) < needed;
}

/** The sentence or paragraph that a pair's translation most likely lacks, if it is short of any. */
function omittedWithin(texts: PairedTexts, evidence: Evidence, pair: WholePair, row: number): Passage | undefined {
  const { bitext } = texts;
  const lengths = mapSides(pair, (passage, side) => evidence.lengthOf(side, passage));
  if (!evidence.isShort(lengths.source, lengths.target)) return undefined;
  const [sentences, paragraphs] = [Gap.Sentence, Gap.Paragraph].map((gap) =>
    mapSides(pair, (passage, side) => cutPassage(bitext[side], passage, gap)),
  );
  const suspects = [
    ...(paragraphs.source.length > paragraphs.target.length ? paragraphs.source : []).map((passage) => ({
      passage,
      needed: NEEDED.paragraph,
    })),
    ...(sentences.source.length > sentences.target.length ? sentences.source : []).map((passage) => ({
      passage,
      needed: pair.confidence < LIKELY_CONFIDENCE ? NEEDED.unpairedSentence : NEEDED.sentence,
    })),
  ];
  const around = [pair, ...neighboursOf(texts, row)];
  const weighed = suspects.map(({ passage, needed }) => {
    const rest = lengths.source - evidence.lengthOf('source', passage);
    const gain = evidence.misfit(lengths.source, lengths.target) - evidence.misfit(rest, lengths.target);
    return { passage, margin: gain > 0 ? gain + evidence.wordsAbsent(passage, around) - needed : -1 };
  });
  const best = weighed.sort((a, b) => b.margin - a.margin).at(0);
  return best && best.margin >= 0 ? best.passage : undefined;
}

function areAlike({ tokens }: TokenizedText, first: Passage, second: Passage): boolean {
  const [a, b] = [first, second].map(({ start, end }) => new Set(tokens.stem.subarray(start, end)));
  return 2 * [...a].filter((stem) => b.has(stem)).length >= ALIKE_SHARE * (a.size + b.size);
}

/** A pair beside a suspect that is doubtful, or says nearly the same, may be what was left out, so the finding takes it in. */
function findingFor({ bitext, pairs, isExact }: PairedTexts, suspect: Passage, first: number, last: number): Finding {
  const isTwin = ({ source }: WholePair) =>
    !isExact && !spansOverlap(source, suspect) && areAlike(bitext.source, source, suspect);
  const isDoubtful = (pair?: Pair) =>
    pair !== undefined && isTwoSided(pair) && (pair.confidence < DOUBTFUL.below || isTwin(pair));
  let [start, end] = [first, last];
  while (start > first - DOUBTFUL.most && isDoubtful(pairs[start - 1])) start--;
  while (end < last + DOUBTFUL.most && isDoubtful(pairs[end + 1])) end++;
  const isSure = start === first && end === last && !isDoubtful(pairs[first]);
  const source = isSure ? suspect : joinPassages(pairs[start].source ?? suspect, pairs[end].source ?? suspect);
  const [before, ...rest] = pairs
    .slice(Math.max(0, Math.min(start, first - 1)), Math.max(end, last + 1) + 1)
    .flatMap(({ target }) => target ?? []);
  const after =
    rest.findLast((passage, k) => passage.start === (rest[k - 1] ?? before).end && passage.from > before.from) ??
    before;
  return {
    kind: 'omitted',
    source,
    target: null,
    marks: { source: isSure ? [] : [suspect], target: [] },
    surroundings: before && joinPassages(before, after),
  };
}

/** Unpaired passages that follow each other make one finding. `isSettled` names passages that are known to be there. */
export function checkOmissions(
  texts: PairedTexts,
  known: readonly KnownPair[],
  isSettled: (passage: Passage) => boolean,
): Finding[] {
  const { bitext, pairs, isExact } = texts;
  const likely = pairs.filter(isTwoSided).filter(({ confidence }) => confidence >= LIKELY_CONFIDENCE);
  const evidence = new Evidence(texts, learnWordPairs(bitext, packSegments(likely), known));
  const isOpen = (pair?: Pair) => pair?.source && !pair.target && !isSettled(pair.source);
  const findings: Finding[] = [];
  for (let row = 0; row < pairs.length; row++) {
    const [pair, first] = [pairs[row], row];
    if (isTwoSided(pair)) {
      const suspect = omittedWithin(texts, evidence, pair, row);
      if (suspect && !isSettled(suspect)) findings.push(findingFor(texts, suspect, row, row));
    } else if (pair.source && isOpen(pair)) {
      while (isOpen(pairs[row + 1])) row++;
      const suspect = joinPassages(pair.source, pairs[row].source ?? pair.source);
      const isThere =
        !isExact && (isAbsorbed(texts, evidence, suspect, first, row) || isMoved(texts, evidence, suspect, first));
      if (!isThere) findings.push(findingFor(texts, suspect, first, row));
    }
  }
  return findings;
}

/** Where both texts have something unpaired at one place, of about the right length, it is a pair after all. */
export function pairLeftovers(texts: PairedTexts): PairedTexts {
  const evidence = new Evidence(texts, []);
  const pairs: Pair[] = [];
  for (let row = 0, end = 1; row < texts.pairs.length; row = end++) {
    while (end < texts.pairs.length && !isTwoSided(texts.pairs[row]) && !isTwoSided(texts.pairs[end])) end++;
    const rows = texts.pairs.slice(row, end);
    const { source, target } = mapSides(texts.bitext, (_, side) => {
      const passages = rows.flatMap((pair) => pair[side] ?? []);
      return passages.length > 0 ? joinPassages(passages[0], passages[passages.length - 1]) : null;
    });
    const fits =
      rows.length > 1 &&
      source &&
      target &&
      evidence.misfit(evidence.lengthOf('source', source), evidence.lengthOf('target', target)) < MAX_MISFIT;
    if (fits) pairs.push({ source, target, confidence: 0 });
    else for (const pair of rows) pairs.push(pair);
  }
  return { ...texts, pairs };
}
