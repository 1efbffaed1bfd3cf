/**
 * Termwarp for other programs; see docs/library.md. Everything exported here is a promise. Its declarations are made
 * from this file alone, so no exported signature may name a type from elsewhere.
 */
import { pairByKey } from '../engine/documents/string-keys';
import { UNKNOWN_LANGUAGE } from '../engine/languages/language';
import { Refusal } from '../engine/model/refusal';
import { listPairs } from '../engine/sentences/passages';
import { DEFAULT_MEASURE } from '../engine/stats/measures';
import { toAlignmentRow } from '../jobs/alignment-row';
import { alignTexts, type Analysis, completeAnalysis } from '../jobs/analyse';
import { checkText } from '../jobs/check-texts';
import { ALIGNMENT_FORMATS, GLOSSARY_FORMATS, readSide, writeAlignment, writeGlossary } from '../jobs/files';
import { findModel } from '../jobs/language-model';
import { listTermsAlone, reviseByMeaning } from '../jobs/list-terms';
import { refineAnalysis } from '../jobs/refine';
import { tokenizeSide } from '../jobs/tasks';
import { factsOf } from '../jobs/term-facts';
import { inlineThreads, type JobContext } from '../jobs/threads';
import { translateTerms } from '../jobs/translate-terms';

export interface Text {
  /** What messages call it. */
  readonly name: string;
  readonly content: string;
  /** BCP 47; detected when left out. */
  readonly language?: string;
  /** Of a file of a program's strings: where each stands in `content`. Two texts that have them are paired by key. */
  readonly keys?: readonly {
    readonly key: string;
    readonly file: string;
    readonly from: number;
    readonly to: number;
  }[];
}

interface Warned {
  /** What a user should know before trusting the result, a sentence each. */
  readonly warnings: readonly string[];
}

interface Languages {
  readonly sourceLanguage: string;
  readonly targetLanguage: string;
}

/** A passage and its translation. One side is null where a passage has no counterpart. */
export interface Pair {
  readonly source: string | null;
  readonly target: string | null;
  /** From 0 to 1. */
  readonly confidence: number;
}

export interface Alignment extends Languages, Warned {
  /** Every passage of both texts, in source order. */
  readonly pairs: readonly Pair[];
  /** Translates the given terms, in their order, or else the source's own terms, best first. */
  findTerms(terms?: readonly string[]): Promise<Glossary>;
}

export interface Term {
  readonly term: string;
  readonly frequency: number;
  /** Best first, with scores from 0 to 1. Empty when there is no evidence. */
  readonly candidates: readonly { readonly text: string; readonly score: number }[];
  /** A pair that holds the term and its first candidate. */
  readonly context?: { readonly source: string; readonly target: string };
  /** This and the rest are there for a term that was extracted, not asked for. */
  readonly kind?: 'term' | 'name' | 'abbreviation' | 'identifier';
  /** From 0 to 1. */
  readonly termhood?: number;
  /** It stands above the line where the likely terms end. */
  readonly isLikely?: boolean;
  /** Its other forms in the text, the most usual first. */
  readonly variants?: readonly string[];
  /** The sentence in which the text defines it. */
  readonly definition?: string;
}

export interface Glossary extends Languages {
  readonly terms: readonly Term[];
  /** Whether the language model had a say. It has, once `termwarp model install` has been run. */
  readonly usedModel?: boolean;
}

export interface ExportedFile extends Warned {
  readonly bytes: Uint8Array;
}

const CONTEXT: JobContext = { threads: inlineThreads, report: () => undefined };

/** Whether an error is about the input. Its message is then one line for a user, and names the file and the cause. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof Refusal;
}

/** The text of a document, in any format and encoding that the command reads. */
export async function readText(
  name: string,
  bytes: Uint8Array,
  options: { readonly language?: string; readonly encoding?: string } = {},
): Promise<Text & Warned> {
  const { text, keys, warnings } = await readSide([{ name, bytes }], options);
  return { name, content: text.content, language: text.language, ...(keys && { keys }), warnings };
}

/** A caller's own string gets the form that reading gives to a file. */
const asInput = ({ name, content, language }: Text): Text => ({
  name,
  content: content.replace(/\r\n?/g, '\n').normalize('NFC'),
  language,
});

/** Pairs the sentences of a text and its translation. */
export async function align(source: Text, target: Text): Promise<Alignment> {
  const settings = { preset: 'default', segments: 'sentences' } as const;
  const keyed = pairByKey({ source: source.keys ?? [], target: target.keys ?? [] });
  const givenPairs = keyed.length > 0 ? keyed : undefined;
  const aligned = await alignTexts({ source: asInput(source), target: asInput(target), givenPairs, settings }, CONTEXT);
  const { bitext, alignment, warnings } = aligned;
  const languages = { sourceLanguage: bitext.source.language, targetLanguage: bitext.target.language };
  let analysis: Promise<Analysis> | undefined;
  return {
    ...languages,
    warnings,
    pairs: listPairs(bitext, alignment).map((pair) => toAlignmentRow(bitext, pair)),
    async findTerms(asked) {
      const context = { ...CONTEXT, model: await findModel() };
      const counted = await (analysis ??= completeAnalysis(aligned, context));
      const texts = await refineAnalysis(counted, context, { terms: asked });
      const extracted = asked ? [] : reviseByMeaning(counted.terms, bitext.source, texts.vectors?.source);
      const terms = asked ?? extracted.map(({ term }) => term);
      const translated = translateTerms({ texts, terms, method: 'default', measure: DEFAULT_MEASURE });
      return {
        ...languages,
        usedModel: texts.vectors !== undefined,
        terms: asked ? translated : translated.map((term, k) => ({ ...term, ...factsOf(extracted[k]) })),
      };
    },
  };
}

/** The terms of a text that has no translation, best first and without candidates. */
export async function listTerms(source: Text, options: { readonly limit?: number } = {}): Promise<Glossary> {
  const { limit } = options;
  if (limit !== undefined && !(Number.isInteger(limit) && limit > 0))
    throw new Refusal(`The limit ${limit} is not a whole number above zero.`, 'usage');
  checkText(source);
  const text = await tokenizeSide({ text: asInput(source) });
  const model = await findModel();
  const extracted = await listTermsAlone(text, { preset: 'default', limit }, { ...CONTEXT, model });
  return {
    sourceLanguage: text.language,
    targetLanguage: UNKNOWN_LANGUAGE,
    usedModel: model !== undefined,
    terms: extracted.slice(0, limit).map((found) => ({
      term: found.term,
      frequency: found.frequency,
      candidates: [],
      ...factsOf(found),
    })),
  };
}

/** A caller without types could otherwise get a file in a format that it did not ask for. */
function checkFormat(format: string, formats: readonly { readonly id: string }[]): void {
  // Line-parallel text is two files.
  const known = formats.map(({ id }) => id).filter((id) => id !== 'text');
  if (!known.includes(format)) throw new Refusal(`The format "${format}" is none of ${known.join(', ')}.`, 'usage');
}

export async function exportPairs(
  { pairs, sourceLanguage, targetLanguage }: Languages & Pick<Alignment, 'pairs'>,
  format: 'tmx' | 'xliff' | 'xlsx' | 'tsv',
): Promise<ExportedFile> {
  checkFormat(format, ALIGNMENT_FORMATS);
  const { files, warnings } = await writeAlignment(pairs, format, { sourceLanguage, targetLanguage });
  return { bytes: files[0].bytes, warnings };
}

/** Writes the first candidate of each term, or as many as asked: a CAT tool offers each one as if it were right. */
export async function exportGlossary(
  { terms, sourceLanguage, targetLanguage }: Glossary,
  format: 'tbx' | 'tbx3' | 'xlsx' | 'csv' | 'omegat' | 'deepl' | 'json',
  options: { readonly candidates?: number } = {},
): Promise<ExportedFile> {
  checkFormat(format, GLOSSARY_FORMATS);
  const rows = terms.map(({ term, frequency, context, candidates }) => ({
    term,
    frequency,
    context,
    translations: candidates.slice(0, options.candidates ?? 1).map((one) => ({ ...one, status: 'candidate' as const })),
  }));
  const { files, warnings } = await writeGlossary(rows, format, { sourceLanguage, targetLanguage });
  return { bytes: files[0].bytes, warnings };
}
