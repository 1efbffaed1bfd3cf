/**
 * A phrase that stops in the middle of something is seldom the translation: `Monthly Statistical`, 持續金融 in 可持續金融.
 * Each kind of cut is too rare for the trees to learn, so its cost is set by hand.
 */
import { languageOf } from '../languages';
import { otherSide } from '../model/sides';
import { rangeLength } from '../model/span';
import { Tag, tagsOf } from '../packs/tagger';
import { cutsListedPhrase } from '../text/listed-phrases';
import { followsHyphen, followsPrefix, hasOwnCapital, isSuspended } from '../text/token-traits';
import { isNaturalEdge } from './edges';
import type { TermEvidence } from './evidence';
import type { Phrase } from './phrases';

/** In log-odds. A listed phrase costs `unclaimed` more if no other word of the sentence translates what is cut off. */
const COSTS = {
  listedPhrase: { atStart: 0.3, atEnd: 0.7, unclaimed: 0.9 },
  prefix: 1.2,
  hyphenatedWord: 1,
  adjectiveBeforeNoun: 1.5,
  name: 0.7,
};

/** Judged where the phrase is surest. */
export function costOfCuts({ linker, side, occurrences }: TermEvidence, { example, guesses }: Phrase): number {
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  const { range: term, passage, claimed } = occurrences[guesses.indexOf(example)];
  const { start, end } = example;

  function costOfListed(edge: number, neighbour: number, cost: number): number {
    const freeShare = 1 - (claimed[neighbour - passage.start] ?? 1);
    return cutsListedPhrase(text, edge) ? cost + COSTS.listedPhrase.unclaimed * freeShare : 0;
  }

  /** Unless the term does so too: the `civil service` of `non-civil service`. */
  function costOfStartingInWord(): number {
    if (followsHyphen(own, term.start) || followsPrefix(own, term.start)) return 0;
    if (followsPrefix(text, start)) return COSTS.prefix;
    return rangeLength(example) > 1 && followsHyphen(text, start) ? COSTS.hyphenatedWord : 0;
  }

  /** Only where the term is complete: `Silver` is right for the 銀 of 銀獎. */
  function costOfRunningOn(): number {
    if (isNaturalEdge(text, end, 'after') || !isNaturalEdge(own, term.end, 'after')) return 0;
    const termIsNoun = tagsOf(own).chance(term.end - 1, Tag.Noun) + tagsOf(own).chance(term.end - 1, Tag.Name);
    const lacksNoun = languageOf(text.language).headNoun === 'first' ? 0 : tagsOf(text).chance(end - 1, Tag.Adjective);
    const cutsName = hasOwnCapital(text, end - 1) && hasOwnCapital(text, end);
    return COSTS.adjectiveBeforeNoun * termIsNoun * lacksNoun + COSTS.name * Number(cutsName);
  }

  return (
    costOfListed(start, start - 1, COSTS.listedPhrase.atStart) +
    costOfListed(end, end, COSTS.listedPhrase.atEnd) +
    costOfStartingInWord() +
    COSTS.hyphenatedWord * Number(isSuspended(text, end - 1) && !isSuspended(own, term.end - 1)) +
    costOfRunningOn()
  );
}
