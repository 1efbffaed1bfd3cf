/** Terms that lack their approved translation, or have a forbidden one. */
import { findHits, type Hit } from '../concordance/find-hits';
import { allowed, type Entry, forbidden } from '../glossary/entry';
import { termKey } from '../model/glossary';
import { type Bitext, isTwoSided } from '../model/bitext';
import { sliceSpan, type Span, spansOverlap } from '../model/span';
import { isFunctionToken, type TokenizedText } from '../model/text';
import { Tag, tagsOf } from '../packs/tagger';
import { groupBy } from '../stats/groups';
import type { Finding } from './finding';
import { neighboursOf, type PairedTexts, type Passage, rowsOfTokens, type WholePair } from './pairs';
import { isVerbatim } from './verbatim';
import { Wordings, wordsIn } from './wording';

/** What a glossary asks of one source term. */
export interface TermRule {
  readonly term: string;
  readonly approved: readonly string[];
  readonly forbidden: readonly string[];
}

/** A rule for each synonym. Homonyms share one, since either sense may be meant. */
export function rulesOf(entries: readonly Entry[]): TermRule[] {
  const rules = new Map<string, TermRule>();
  for (const { source, target, doNotTranslate } of entries) {
    for (const { text } of source) {
      const known = rules.get(termKey(text));
      const approved = [...new Set([...(known?.approved ?? []), ...(doNotTranslate ? [text] : allowed(target))])];
      const banned = [...(known?.forbidden ?? []), ...forbidden(target)].filter((other) => !approved.includes(other));
      rules.set(termKey(text), { term: known?.term ?? text, approved, forbidden: [...new Set(banned)] });
    }
  }
  return [...rules.values()].filter((rule) => rule.approved.length + rule.forbidden.length > 0);
}

/** One occurrence of a glossary term in the source. */
interface Use extends Hit {
  readonly rule: TermRule;
}

const GRAMMAR_TAGS: readonly number[] = [Tag.Adposition, Tag.Conjunction, Tag.Determiner, Tag.Pronoun];

/** In order. A term inside a longer one is judged by that one alone. */
function usesOf(source: TokenizedText, rules: readonly TermRule[]): Use[] {
  // Dutch `indien`, "if", looks like a form of `indienen`.
  const isGrammar = (token: number) =>
    isFunctionToken(source, token) || GRAMMAR_TAGS.includes(tagsOf(source).best(token));
  const isOnlyAlike = ({ range, span, rule }: Use) =>
    range.end - range.start === 1 &&
    isGrammar(range.start) &&
    termKey(sliceSpan(source.content, span)) !== termKey(rule.term);
  let reached = 0;
  return rules
    .flatMap((rule) => findHits(source, rule.term).map((hit) => ({ ...hit, rule })))
    .filter((use) => !isOnlyAlike(use))
    .sort((a, b) => a.span.from - b.span.from || b.span.to - a.span.to)
    .filter(({ span }) => span.to > reached && (reached = span.to));
}

/** Finds a wording by the text's own lemmas, which know irregular forms, once for the whole text. */
function hitFinder(text: TokenizedText): (passage: Passage, wording: string) => Span[] {
  const known = new Map<string, Span[]>();
  return (passage, wording) => {
    const spans = known.get(wording) ?? findHits(text, wording).map(({ span }) => span);
    known.set(wording, spans);
    return spans.filter((span) => spansOverlap(span, passage));
  };
}

/** A word that is left standing this often, and still mostly translated, is also the name of a command or a placeholder. */
const OFTEN_KEPT = 3;

function withoutNames(findings: readonly Finding[], checked: TermCheck['checked'], { target }: Bitext): Finding[] {
  const isKept = ({ kind, term = '', target: passage }: Finding) =>
    kind === 'term-missing' && passage !== null && wordsIn(sliceSpan(target.content, passage)).includes(termKey(term));
  const names = [...groupBy(findings.filter(isKept), ({ term = '' }) => term)].filter(
    ([term, kept]) => kept.length >= OFTEN_KEPT && 2 * kept.length < (checked.get(term) ?? 0),
  );
  const excused = new Set(names.flatMap(([, kept]) => kept));
  return findings.filter((finding) => !excused.has(finding));
}

/** A term's uses in one pair. */
interface Trial {
  readonly rule: TermRule;
  /** All of them are a single word that stands as a verb. */
  readonly isVerb: boolean;
  readonly finding?: Finding;
}

/** The glossary's `group` is not the one of `to group by`: a word that is also a noun, and as a verb mostly has other translations. */
function withoutOtherVerbs(trials: readonly Trial[]): Trial[] {
  const excused = new Set(
    [...groupBy(trials, ({ rule }) => rule).values()].flatMap((ofTerm) => {
      const verbs = ofTerm.filter(({ isVerb }) => isVerb);
      const missing = verbs.filter(({ finding }) => finding?.kind === 'term-missing');
      const isFollowedAsNoun = ofTerm.some(({ isVerb, finding }) => !isVerb && !finding);
      return isFollowedAsNoun && 2 * missing.length > verbs.length ? missing : [];
    }),
  );
  return trials.filter((trial) => !excused.has(trial));
}

export interface TermCheck {
  readonly findings: Finding[];
  /** By term: in how many pairs it was checked. */
  readonly checked: ReadonlyMap<string, number>;
}

/** One finding at most for each term in a pair. Nothing is asked of the source's `excused` stretches. */
export function checkTerms(
  texts: PairedTexts,
  rules: readonly TermRule[],
  isExcused: (span: Span) => boolean,
): TermCheck {
  const { bitext, pairs } = texts;
  const [wordings, hitsIn] = [new Wordings(bitext.target), hitFinder(bitext.target)];
  const rowOf = rowsOfTokens(texts, 'source');
  const uses = usesOf(bitext.source, rules).filter(({ span }) => !isExcused(span));
  const usesOfPair = groupBy(uses, ({ range }) => pairs[rowOf[range.start]]);

  const placesOf = (passage: Passage, wording: string) => {
    const hits = hitsIn(passage, wording);
    const inside = wordings.findWhole(passage, wording);
    return [...hits, ...inside.filter((span) => !hits.some((hit) => spansOverlap(hit, span)))];
  };
  const follows = (passage: Passage | null, { approved }: TermRule) =>
    passage !== null &&
    approved.some((wording) => wordings.hasInAnyForm(passage, wording) || hitsIn(passage, wording).length > 0);

  /** Not where the wording is, or is part of, the approved translation of a term in the same pair. */
  function forbiddenPlaces({ target }: WholePair, rule: TermRule, rulesHere: readonly TermRule[]): Span[] {
    return rule.forbidden.flatMap((wording) => {
      const covers = rulesHere
        .flatMap(({ approved }) => approved.filter((other) => other.length >= wording.length))
        .flatMap((other) => placesOf(target, other));
      return placesOf(target, wording).filter((place) => !covers.some((cover) => spansOverlap(cover, place)));
    });
  }

  /** The translation stands in a sentence close by, whose own source does not call for it. */
  const isDisplaced = (row: number, rule: TermRule) =>
    neighboursOf(texts, row).some(
      (other) => follows(other.target, rule) && !usesOfPair.get(other)?.some((use) => use.rule === rule),
    );

  const isVerb = ({ range: { start, end } }: Use) =>
    end - start === 1 && tagsOf(bitext.source).best(start) === Tag.Verb;

  const trials: Trial[] = [];
  pairs.forEach((pair, row) => {
    if (!isTwoSided(pair)) return;
    const translation = sliceSpan(bitext.target.content, pair.target);
    const usesOfRule = groupBy(usesOfPair.get(pair) ?? [], ({ rule }) => rule);
    for (const [rule, all] of usesOfRule) {
      const isToBeKept = rule.approved.includes(rule.term);
      const spans = all
        .map(({ span }) => span)
        .filter((span) => isToBeKept || !isVerbatim(bitext.source.content, span, pair.source, translation));
      if (spans.length === 0) continue;
      const banned = forbiddenPlaces(pair, rule, [...usesOfRule.keys()]);
      const isMissing = () => rule.approved.length > 0 && !follows(pair.target, rule) && !isDisplaced(row, rule);
      const finding: Finding = {
        kind: banned.length > 0 ? 'term-forbidden' : 'term-missing',
        source: pair.source,
        target: pair.target,
        marks: { source: spans, target: banned },
        term: rule.term,
        expected: rule.approved,
      };
      trials.push({ rule, isVerb: all.every(isVerb), finding: banned.length > 0 || isMissing() ? finding : undefined });
    }
  });
  const standing = withoutOtherVerbs(trials);
  const checked = new Map(
    Array.from(
      groupBy(standing, ({ rule }) => rule.term),
      ([term, { length }]) => [term, length],
    ),
  );
  const findings = standing.flatMap(({ finding }) => finding ?? []);
  return { findings: withoutNames(findings, checked, bitext), checked };
}
