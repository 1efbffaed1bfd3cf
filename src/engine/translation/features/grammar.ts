import type { TokenRange } from '../../model/span';
import { Gap, type TokenizedText } from '../../model/text';
import { Tag, tagsOf } from '../../packs/tagger';
import { isCapitalized, startsSentence } from '../../text/token-traits';
import { isMarkedEdge } from '../edges';

/** What the tagger says of a phrase where it stands, and of the words beside it. The term is described in the same way. */
export function grammarFeatures(text: TokenizedText, { start, end }: TokenRange) {
  const { chance } = tagsOf(text);
  const noun = (token: number) => chance(token, Tag.Noun) + chance(token, Tag.Name);
  const adjective = (token: number) => chance(token, Tag.Adjective);
  const verb = (token: number) => chance(token, Tag.Verb);
  const last = end - 1;
  const [opens, closes] = [isMarkedEdge(text, start), isMarkedEdge(text, end)];
  let [adpositions, strangers, nouns, marks] = [0, 0, 0, 0];
  for (let token = start; token < end; token++) {
    nouns += noun(token);
    adpositions += chance(token, Tag.Adposition);
    strangers += chance(token, Tag.Conjunction) + chance(token, Tag.Pronoun) + chance(token, Tag.Particle);
    if (token > start && text.tokens.gap[token] >= Gap.Mark) marks++;
  }
  const isNamed = (token: number) => Number(isCapitalized(text, token) && !startsSentence(text, token));
  return {
    firstNoun: noun(start),
    firstAdjective: adjective(start),
    firstVerb: verb(start),
    firstOther: 1 - noun(start) - adjective(start) - verb(start),
    lastNoun: noun(last),
    lastAdjective: adjective(last),
    lastVerb: verb(last),
    lastOther: 1 - noun(last) - adjective(last) - verb(last),
    beforeNoun: opens ? 0 : noun(start - 1),
    beforeAdjective: opens ? 0 : adjective(start - 1),
    beforeAdposition: opens ? 0 : chance(start - 1, Tag.Adposition),
    beforeDeterminer: opens ? 0 : chance(start - 1, Tag.Determiner),
    afterNoun: closes ? 0 : noun(end),
    afterAdjective: closes ? 0 : adjective(end),
    afterAdposition: closes ? 0 : chance(end, Tag.Adposition),
    opens: Number(opens),
    closes: Number(closes),
    nouns,
    adpositions,
    strangers,
    marks,
    capitals: isNamed(start) + isNamed(last),
    cutsName: (opens ? 0 : isNamed(start) * isNamed(start - 1)) + (closes ? 0 : isNamed(last) * isNamed(end)),
  };
}

export type GrammarFeatures = ReturnType<typeof grammarFeatures>;

/** A noun is translated by a noun, and a term that is a piece of a longer phrase by such a piece. */
export function agreementFeatures(term: GrammarFeatures, phrase: GrammarFeatures) {
  const neighbours = (own: GrammarFeatures) =>
    own.beforeNoun + own.beforeAdjective + own.afterNoun + own.afterAdjective;
  const gap = (of: (own: GrammarFeatures) => number) => of(phrase) - of(term);
  return {
    noun: gap((own) => Math.max(own.firstNoun, own.lastNoun)),
    adjective: gap((own) => Math.max(own.firstAdjective, own.lastAdjective)),
    verb: gap((own) => Math.max(own.firstVerb, own.lastVerb)),
    other: gap((own) => Math.max(own.firstOther, own.lastOther)),
    nouns: gap((own) => own.nouns),
    adpositions: gap((own) => own.adpositions),
    strangers: gap((own) => own.strangers),
    marks: gap((own) => own.marks),
    neighbours: gap(neighbours),
    edges: gap((own) => own.opens + own.closes),
    termNoun: Math.max(term.firstNoun, term.lastNoun),
    termNeighbours: neighbours(term),
    termCapitals: term.capitals,
  };
}
