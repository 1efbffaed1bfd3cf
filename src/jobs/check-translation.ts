/** Checks a finished translation, for the Check panel and for `termwarp check`. */
import { type CheckInput, type CheckResult, checkTranslation } from '../engine/checks/check';
import type { Quotation } from '../engine/checks/dismissal';
import { type Finding, KIND_NAMES } from '../engine/checks/finding';
import { documentsOf } from '../engine/documents/documents';
import { differenceOf } from '../engine/memory/closest';
import { mapSides, type Sides } from '../engine/model/sides';
import { sliceSpan, type Span } from '../engine/model/span';
import type { InputText } from '../engine/model/text';
import { listPairs } from '../engine/sentences/passages';
import { unwrap } from '../engine/text/written';
import type { Sheet } from '../formats/writers/output';
import type { AlignedTexts } from './analyse';

export function checkAligned(
  { bitext, alignment, known, settings }: AlignedTexts,
  standards: Pick<CheckInput, 'entries' | 'memory' | 'isExact'>,
): Promise<CheckResult> {
  const pairs = listPairs(bitext, alignment, settings.segments === 'lines' || standards.isExact);
  return checkTranslation({ bitext, pairs, known, ...standards });
}

/** A finding that can be read without its texts. */
export interface QuotedFinding extends Pick<Finding, 'kind' | 'term' | 'expected'> {
  readonly source: Quotation;
  readonly target: Quotation | null;
  readonly surroundings?: string;
  /** What is wrong, in a sentence. */
  readonly explanation: string;
  /** The source's file, where it has several. */
  readonly document?: string;
}

function quote(content: string, passage: Span, marks: readonly Span[]): Quotation {
  // What a wrap becomes depends on the character after it, so that one is unwrapped too.
  const through = (offset: number) => unwrap(content.slice(passage.from, offset + 1)).length;
  return {
    text: unwrap(sliceSpan(content, passage)),
    marks: marks.map(({ from, to }) => ({ from: through(from) - 1, to: through(to - 1) })),
  };
}

/** Marks the words in which a sentence differs from its other translation. */
const withDifferences = (quotation: Quotation, { kind, expected = [] }: Finding): Quotation =>
  kind === 'inconsistent' ? { ...quotation, marks: differenceOf(quotation.text, expected[0]).marks } : quotation;

const listed = (texts: readonly string[] = [], joint = ', ') =>
  [...new Set(texts)].map((text) => `“${unwrap(text)}”`).join(joint);

function explain({ kind, marks, term = '', expected = [], other }: Finding, texts: Sides<InputText>): string {
  const marked = mapSides(marks, (spans, side) => listed(spans.map((span) => sliceSpan(texts[side].content, span))));
  const approved = listed(expected, ' or ');
  switch (kind) {
    case 'omitted':
      return marked.source
        ? `Part of this passage was left out, most likely ${marked.source}`
        : 'The translation has nothing for this passage.';
    case 'untranslated':
      return 'This passage is still in the source language.';
    case 'number':
      if (!marked.target) return `The translation lacks ${marked.source}.`;
      if (!marked.source) return `The source does not have ${marked.target}.`;
      return `The source has ${marked.source}, and the translation ${marked.target}.`;
    case 'term-forbidden':
      return `${marked.target} is forbidden for “${term}”.${approved && ` Use ${approved}.`}`;
    case 'term-missing':
      return expected.every((text) => text === term)
        ? `“${term}” is not to be translated.`
        : `“${term}” should be ${approved}.`;
    case 'inconsistent':
      return `${other ? 'Elsewhere in this text' : 'In the project’s documents'} it is ${approved}`;
  }
}

export const quoteFindings = (texts: Sides<InputText>, findings: readonly Finding[]): QuotedFinding[] =>
  findings.map((finding) => {
    const { kind, term, expected, source, target, marks } = finding;
    const documents = documentsOf(texts.source);
    return {
      kind,
      term,
      expected,
      source: quote(texts.source.content, source, marks.source),
      target: target && withDifferences(quote(texts.target.content, target, marks.target), finding),
      surroundings: finding.surroundings && quote(texts.target.content, finding.surroundings, []).text,
      explanation: explain(finding, texts),
      document: documents.length > 1 ? documents.findLast(({ from }) => from <= source.from)?.name : undefined,
    };
  });

export const findingsSheet = (findings: readonly QuotedFinding[]): Sheet => ({
  name: 'Findings',
  rows: [
    ['Kind', 'Finding', 'Term', 'Source', 'Translation', 'Document'],
    ...findings.map(({ kind, explanation, term, source, target, document }) => [
      KIND_NAMES[kind],
      explanation,
      term,
      source.text,
      target?.text,
      document,
    ]),
  ],
});
