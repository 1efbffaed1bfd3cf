import { findHits, type Hit } from '../../../engine/concordance/find-hits';
import type { AgreedTerm } from '../../../engine/review/agreed-terms';
import { type MarkedParagraph, markParagraphs } from '../../../engine/review/marked-paragraphs';
import { tokenize } from '../../../engine/text/tokenize';
import { extractSourceTerms } from '../../extract-source-terms';
import type { Desk } from './desk';

export interface NewTextQuestion {
  readonly content: string;
  readonly agreed: readonly AgreedTerm[];
  /** The listed terms that await review. */
  readonly open: readonly string[];
  /** What the user has said are no terms. */
  readonly ignored: readonly string[];
}

const KINDS = ['agreed', 'open', 'unknown'] as const;

export interface NewTextTerm {
  readonly term: string;
  /** The old source has an `open` term, which has no agreed translation; it never had an `unknown` one. */
  readonly kind: (typeof KINDS)[number];
  readonly translations: readonly string[];
  /** In the new text. */
  readonly frequency: number;
}

export interface NewTextReading {
  /** By kind, and then by rank. */
  readonly terms: readonly NewTextTerm[];
  readonly paragraphs: readonly MarkedParagraph[];
}

/** Finds the known terms in a text that is about to be translated, and its own terms that are not known. */
export async function readNewText(desk: Desk, question: NewTextQuestion): Promise<NewTextReading> {
  const { content, agreed, open, ignored } = question;
  const text = await tokenize({ name: 'New text', content, language: desk.texts.source.language });
  const extracted = await extractSourceTerms({ text, preset: 'default' });

  const placeOf = ({ span }: Hit) => `${span.from} ${span.to}`;
  const taken = new Set(ignored.flatMap((term) => findHits(text, term).map(placeOf)));
  const found: (NewTextTerm & { hits: readonly Hit[] })[] = [];
  function take(term: string, kindOf: () => NewTextTerm['kind'], translations: readonly string[] = []): void {
    const hits = findHits(text, term);
    // Another form of a term that is already taken.
    if (hits.every((hit) => taken.has(placeOf(hit)))) return;
    for (const hit of hits) taken.add(placeOf(hit));
    found.push({ term, kind: kindOf(), translations, frequency: hits.length, hits });
  }
  const byOldSource = (term: string) => () => (desk.hits('source', term, 'term').length ? 'open' : 'unknown');
  for (const { term, translations } of agreed) take(term, () => 'agreed', translations);
  for (const term of [...extracted.map(({ term }) => term), ...open]) take(term, byOldSource(term));

  // Marks go by kind first, so an agreed term lights up even inside a longer one that nobody has decided on.
  const terms = KINDS.flatMap((kind) => found.filter((term) => term.kind === kind));
  const marks = KINDS.flatMap((layer) =>
    terms
      .flatMap(({ kind, hits }, term) => (kind === layer ? hits.map(({ span }) => ({ ...span, term })) : []))
      .sort((a, b) => b.to - b.from - (a.to - a.from)),
  );
  return {
    terms: terms.map(({ term, kind, translations, frequency }) => ({ term, kind, translations, frequency })),
    paragraphs: markParagraphs(text, marks),
  };
}
