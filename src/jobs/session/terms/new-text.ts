import { findHits, type Hit } from '../../../engine/concordance/find-hits';
import type { AgreedTerm } from '../../../engine/review/agreed-terms';
import { type MarkedParagraph, markParagraphs, type TermMark } from '../../../engine/review/marked-paragraphs';
import { isLikely } from '../../../engine/review/term-list';
import { tokenize } from '../../../engine/text/tokenize';
import { extractSourceTerms } from '../../tasks';
import type { TermIndex } from './term-index';

export interface NewTextQuestion {
  readonly content: string;
  readonly agreed: readonly AgreedTerm[];
  /** The listed terms that await review, best first. */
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
  readonly forbidden?: readonly string[];
  /** In the new text. */
  readonly frequency: number;
}

export interface NewTextReading {
  /** By kind, and then by rank. */
  readonly terms: readonly NewTextTerm[];
  readonly paragraphs: readonly MarkedParagraph[];
}

/**
 * Far down a list, single words are everyday words, and would light up the whole text. One is suggested only from the
 * head of the reviewed list, or of the new text's own.
 */
const HEAD = { share: 0.1, least: 20 };

const isInHead = (rank: number, list: readonly unknown[]) => rank < Math.max(HEAD.least, HEAD.share * list.length);

/** Finds the known terms in a text that is about to be translated, and its own terms that are not known. */
export async function readNewText(index: TermIndex, question: NewTextQuestion): Promise<NewTextReading> {
  const { content, agreed, open, ignored } = question;
  const text = await tokenize({ name: 'New text', content, language: index.texts.source.language });
  const extracted = await extractSourceTerms({ text, preset: 'default' });

  const placeOf = ({ span }: Hit) => `${span.from} ${span.to}`;
  const taken = new Set(ignored.flatMap((term) => findHits(text, term).map(placeOf)));
  const found: (NewTextTerm & { hits: readonly Hit[] })[] = [];
  function take({ term, translations, forbidden }: AgreedTerm, mayBeOneWord: boolean): void {
    const hits = findHits(text, term);
    const isAnotherForm = hits.every((hit) => taken.has(placeOf(hit)));
    if (isAnotherForm) return;
    const kind = translations.length ? 'agreed' : index.hits('source', term, 'term').length ? 'open' : 'unknown';
    if (kind === 'open' && !mayBeOneWord && hits.every(({ range }) => range.end - range.start === 1)) return;
    for (const hit of hits) taken.add(placeOf(hit));
    found.push({ term, kind, translations, forbidden, frequency: hits.length, hits });
  }
  for (const term of agreed) take(term, true);
  open.forEach((term, rank) => take({ term, translations: [] }, isInHead(rank, open)));
  extracted.filter(isLikely).forEach(({ term, onlyInside }, rank) => {
    if (!onlyInside) take({ term, translations: [] }, isInHead(rank, extracted));
  });

  const terms = KINDS.flatMap((kind) => found.filter((term) => term.kind === kind));
  // The longer mark wins, but an agreed term lights up even inside a longer one that nobody has decided on.
  const isAgreed = ({ term }: TermMark) => Number(terms[term].kind === 'agreed');
  const marks = terms
    .flatMap(({ hits }, term) => hits.map(({ span }) => ({ ...span, term })))
    .sort((a, b) => isAgreed(b) - isAgreed(a) || b.to - b.from - (a.to - a.from));
  return {
    terms: terms.map(({ term, kind, translations, forbidden, frequency }) => ({
      term,
      kind,
      translations,
      forbidden,
      frequency,
    })),
    paragraphs: markParagraphs(text, marks),
  };
}
