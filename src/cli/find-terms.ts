/** What `termwarp terms` finds: in a text and its translation, in texts that only share a subject, or in one text. */
import type { ComparableMethod } from '../engine/comparable/settings';
import { untranslatedExample } from '../engine/concordance/examples';
import type { ExtractedTerm } from '../engine/extraction/extract-terms';
import { allowedPairs, type Entry } from '../engine/glossary/entry';
import { detectLanguage } from '../engine/languages/detect';
import { UNKNOWN_LANGUAGE } from '../engine/languages/language';
import type { Preset, TermMethod } from '../engine/methods/presets';
import { usesLinkModel } from '../engine/methods/term-methods';
import { Refusal } from '../engine/model/refusal';
import { mapSides, type Sides } from '../engine/model/sides';
import { primaryLanguage } from '../engine/model/text';
import type { MeasureName } from '../engine/stats/measures';
import { findPhrase } from '../engine/text/find-phrase';
import { completeAnalysis } from '../jobs/analyse';
import { buildGlossary } from '../jobs/build-glossary';
import { analyseComparable, translateComparable } from '../jobs/comparable/analyse-comparable';
import { readTermList } from '../jobs/files';
import { readWhole, refineAnalysis } from '../jobs/refine';
import { warningsAboutPacks } from '../jobs/check-texts';
import { draftTerms, listTermsAlone, reviseByMeaning } from '../jobs/list-terms';
import { factsOf, type TermFacts } from '../jobs/term-facts';
import type { JobContext } from '../jobs/threads';
import type { TranslatedTerm } from '../jobs/translate-terms';
import { alignFiles, type AnalysisOptions, readRequest } from './analysis-options';
import type { ComparableFlags } from './comparable-options';
import { type MarkedTerm, markKnown, termsOfGlossary } from './glossary-rows';
import { creditDictionary, rounded, warn } from './print';
import { loadFile } from './read-files';
import { glossaryChoice, readEntries } from './read-texts';
import { checkHalves, isMixedText, lacksTranslation, readSourceAlone } from './source-alone';

export interface FindingOptions extends AnalysisOptions, ComparableFlags {
  readonly method: TermMethod | ComparableMethod;
  readonly measure: MeasureName;
  readonly terms?: string;
  readonly limit?: number;
  readonly acceptedOnly?: boolean;
  readonly thorough?: boolean;
}

/** A term that was asked for has none of what extraction tells. */
export type FoundTerm = MarkedTerm & Partial<TermFacts>;

export interface FoundTerms {
  readonly terms: readonly FoundTerm[];
  readonly entries: readonly Entry[];
  readonly languages: Sides<string>;
  readonly isSourceAlone?: boolean;
  readonly usedModel?: boolean;
  readonly warnings: readonly string[];
}

type Paths = readonly [string, string | undefined];

export const DEFAULT_LIMIT = 2000;

/** The list is read before the long work. Which of a glossary's columns is meant shows only with the source's language. */
async function readListedTerms(options: FindingOptions): Promise<(language: string) => string[] | undefined> {
  if (options.terms === undefined) return () => undefined;
  const list = await readTermList(await loadFile(options.terms), glossaryChoice(options));
  warn(list.warnings);
  return (language) => list.termsByLanguage[primaryLanguage(language)] ?? list.terms;
}

const presetOf = ({ method }: FindingOptions): Preset => (method === 'fung-mckeown' ? method : 'default');

const firstTerms = (terms: readonly ExtractedTerm[], { limit = DEFAULT_LIMIT }: FindingOptions) =>
  terms.slice(0, limit).map(({ term }) => term);

/** `extracted` are in the order of `terms`, or empty if those were asked for. */
function described(terms: readonly TranslatedTerm[], extracted: readonly ExtractedTerm[], entries: readonly Entry[]) {
  return markKnown(terms, entries).map((marked, k): FoundTerm => {
    const found = extracted.at(k);
    if (!found) return marked;
    const about = { term: found.term, ...factsOf(found), termhood: rounded(found.termhood) };
    return { ...about, ...marked };
  });
}

/** The user's own terms, if any stand in for extraction. */
type Asked = (entries: readonly Entry[], language: string) => string[] | undefined;

async function findInTranslation(
  paths: Paths,
  ask: Asked,
  method: TermMethod,
  options: FindingOptions,
  context: JobContext,
) {
  const { measure, limit, thorough } = options;
  const preset = presetOf(options);
  // Much of the alignment runs on one thread, so another finds the terms meanwhile.
  let extracting: Promise<readonly ExtractedTerm[]> | undefined;
  const { entries, ...aligned } = await alignFiles(paths, preset, options, context, (text, glossary) => {
    if (!ask(glossary, text.language)) extracting = draftTerms(text, { preset, limit }, context.threads);
    extracting?.catch(() => undefined);
  });
  if (paths[1] === undefined && !aligned.original.givenPairs && !options.force) checkHalves(aligned);
  const link = usesLinkModel(method);
  const [counted, vectors] = await Promise.all([
    completeAnalysis(aligned, context, { extract: extracting ?? false, link }),
    link ? readWhole(aligned, context, thorough) : undefined,
  ]);
  const asked = ask(entries, aligned.bitext.source.language);
  const refinement = { terms: asked ?? firstTerms(counted.terms, options) };
  const analysis = link && !vectors ? await refineAnalysis(counted, context, refinement) : { ...counted, vectors };
  const extracted = reviseByMeaning(counted.terms, aligned.bitext.source, analysis.vectors?.source);
  const terms = asked ?? firstTerms(extracted, options);
  return {
    terms: described(await buildGlossary(analysis, { terms, method, measure }, context), extracted, entries),
    entries,
    languages: mapSides(analysis.bitext, (text) => text.language),
    usedModel: analysis.vectors !== undefined,
    warnings: analysis.warnings,
  };
}

async function findInComparable(paths: Paths, ask: Asked, options: FindingOptions, context: JobContext) {
  if (paths[1] === undefined) throw new Refusal(`--comparable needs a second text beside ${paths[0]}.`, 'usage');
  const { request: texts, entries } = await readRequest(paths, 'default', options);
  const asked = ask(entries, texts.source.language ?? (await detectLanguage(texts.source.content)));
  const dictionary = [...(await readEntries(options.dictionary, options, texts)), ...allowedPairs(entries)];
  const method = options.method === 'word-relation' ? options.method : 'default';
  const { model, terms, seedCounts, warnings } = await analyseComparable(
    texts,
    { ...options, method, dictionary, extract: !asked },
    context,
  );
  const languages = mapSides(model.texts, (text) => text.language);
  if (seedCounts.builtIn > 0) creditDictionary(languages);
  const translated = translateComparable(model, asked ?? firstTerms(terms, options));
  return { terms: described(translated, terms, entries), entries, languages, warnings };
}

async function findInSource(path: string, ask: Asked, options: FindingOptions, context: JobContext) {
  const { text, entries } = await readSourceAlone(path, options);
  const { limit, thorough, targetLang = UNKNOWN_LANGUAGE } = options;
  const asked = ask(entries, text.language);
  const extracted = asked ? [] : await listTermsAlone(text, { preset: presetOf(options), limit, thorough }, context);
  const terms = (asked ?? firstTerms(extracted, options)).map((term, k) => {
    const ranges = findPhrase(text, term);
    const frequency = asked ? ranges.length : extracted[k].frequency;
    return { term, frequency, candidates: [], context: untranslatedExample(text, ranges) };
  });
  const languages = { source: text.language, target: targetLang };
  return {
    terms: described(terms, extracted, entries),
    entries,
    languages,
    isSourceAlone: true,
    usedModel: !asked && context.model !== undefined,
    warnings: warningsAboutPacks([text]),
  };
}

/** One path is read as bilingual files if it holds any, and else as a text in one language. */
export async function findTerms(paths: Paths, options: FindingOptions, job: JobContext): Promise<FoundTerms> {
  const { method, comparable, acceptedOnly, addSource, addTarget, columns } = options;
  const context = method === 'default' && !comparable ? job : { ...job, model: undefined };
  const listedIn = await readListedTerms(options);
  const ask: Asked = (entries, language) => listedIn(language) ?? (acceptedOnly ? termsOfGlossary(entries) : undefined);
  if (comparable || method === 'word-relation') return findInComparable(paths, ask, options, context);
  const mayBeAlone = paths[1] === undefined && !addTarget && !columns;
  if (mayBeAlone && addSource) return findInSource(paths[0], ask, options, context);
  return findInTranslation(paths, ask, method, options, context).catch((error: unknown) => {
    if (!mayBeAlone || !(lacksTranslation(error) || isMixedText(error))) throw error;
    if (isMixedText(error))
      warn([`The two languages of ${paths[0]} do not line up, so it is read as one text; --force aligns them anyway.`]);
    return findInSource(paths[0], ask, options, context);
  });
}
