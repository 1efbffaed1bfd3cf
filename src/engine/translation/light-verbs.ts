/** Japanese and Korean make most verbs of a noun and "do": `implement` is 実装 on a button, and 実装する in a dictionary. */
import { languageOf } from '../languages';
import { otherSide } from '../model/sides';
import type { TokenRange } from '../model/span';
import { Gap, wordAt } from '../model/text';
import { lemmaIn } from '../packs/inflection';
import { Tag, tagsOf } from '../packs/tagger';
import { lemmaPackOf } from '../text/lemmas';
import type { TermEvidence } from './evidence';

/** With less, the term is a noun too, as `import` is, and a glossary has the noun. */
const VERB_SHARE = 0.9;

/** Whether the term is one word, a verb wherever it stands, and was asked for in the infinitive. */
function isVerb({ linker, side, asked, occurrences }: TermEvidence): boolean {
  const own = linker.bitext[side];
  const pack = lemmaPackOf(own);
  if (!pack || asked === undefined || lemmaIn(pack, asked, 'verb') !== asked) return false;
  const asVerb = occurrences.filter(
    ({ range: { start, end } }) => end - start === 1 && tagsOf(own).best(start) === Tag.Verb,
  );
  return asVerb.length >= VERB_SHARE * occurrences.length;
}

/** What a translation that stands at some places lacks of being a verb, if the term is one. */
export function lightVerbFor(evidence: TermEvidence, places: readonly TokenRange[]): string | undefined {
  const text = evidence.linker.bitext[otherSide(evidence.side)];
  const { lightVerb } = languageOf(text.language);
  if (!lightVerb) return undefined;
  const conjugated = places.filter(
    ({ end }) => text.tokens.gap[end] <= Gap.Tight && lightVerb.conjugated.test(wordAt(text, end)),
  );
  return 2 * conjugated.length > places.length && isVerb(evidence) ? lightVerb.infinitive : undefined;
}
