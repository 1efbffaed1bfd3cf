import { overlayPins } from '../../engine/corrections/pins';
import { type DocumentPin, placePins } from '../../engine/documents/project-documents';
import type { TokenVectors } from '../../engine/links/token-vectors';
import type { SpanPair } from '../../engine/model/bitext';
import type { ReportProgress } from '../../engine/model/progress';
import { analyseComparableRequest, type ComparableAnalysis } from '../comparable/analyse-comparable';
import { type AlignedProject, alignProject, completeProject, type ProjectAnalysis } from '../project/align-project';
import type { LanguageModel } from '../language-model';
import { reviseByMeaning } from '../list-terms';
import type { DocumentAlignment } from '../project/document-alignment';
import { asProject, joinedRequest, type ProjectRequest } from '../project/request';
import { refineAnalysis, type Refinement } from '../refine';
import type { AnalysisRequest } from '../request';
import { inlineThreads, type JobContext, type Threads } from '../threads';

type Job<Result> = (context: JobContext) => Promise<Result>;

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The texts have not been analysed yet.');
  return value;
}

/**
 * What the page is showing. It lives in a worker, and the page asks the views for the parts that it draws.
 * Each result stays until a newer one replaces it, so the views can answer during a run.
 */
export class Session {
  #project?: ProjectRequest;
  #aligned?: AlignedProject;
  #analysis?: ProjectAnalysis;
  #comparableAnalysis?: ComparableAnalysis;
  #pins: readonly DocumentPin[] = [];
  #corrected = new WeakMap<AlignedProject, AlignedProject>();
  #run = new AbortController();
  #refinement = new AbortController();
  /** The term that the user has open, and the analysis that they opened it in. */
  #open?: { readonly term: string; readonly analysis?: ProjectAnalysis };
  /** Those of removed and replaced documents stay, for when that is undone. */
  readonly #alignments = new Map<string, DocumentAlignment>();

  constructor(readonly threads: Threads = inlineThreads) {}

  /** What the latest result was asked for. */
  get project(): ProjectRequest {
    return present(this.#project);
  }

  /** Its two texts hold all the documents, and a folder's files in paired order. Every view's offsets count in them. */
  get aligned(): AlignedProject {
    return this.#withPins(present(this.#aligned));
  }

  get analysis(): ProjectAnalysis {
    return this.#withPins(present(this.#analysis));
  }

  get termInView(): string | undefined {
    return this.#open?.term;
  }

  openTerm(term: string): void {
    if (term !== this.termInView) this.#open = { term, analysis: this.#analysis };
  }

  closeTerm(): void {
    this.#open = undefined;
  }

  /** A refinement, which keeps the word-link model, does not reach a term while it is open. A new analysis does. */
  analysisFor(term: string | undefined): ProjectAnalysis {
    const opened = term === this.termInView ? this.#open?.analysis : undefined;
    return opened && opened.linkModel === this.analysis.linkModel ? this.#withPins(opened) : this.analysis;
  }

  get comparableAnalysis(): ComparableAnalysis {
    return present(this.#comparableAnalysis);
  }

  /** In the offsets of `aligned`. */
  get pins(): readonly SpanPair[] {
    return placePins(present(this.#aligned).parts, this.#pins);
  }

  /** The texts only share a subject, so nothing is aligned. */
  get comparable(): boolean {
    return this.#comparableAnalysis !== undefined;
  }

  /** Lays the user's pairs over the alignment at once, without a new analysis. */
  correct(pins: readonly DocumentPin[]): void {
    this.#pins = pins;
    this.#corrected = new WeakMap();
  }

  async openComparable(project: ProjectRequest, report: ReportProgress = () => {}): Promise<ComparableAnalysis> {
    const analysis = await this.#runAlone(
      (context) => analyseComparableRequest(joinedRequest(project), context),
      report,
    );
    [this.#project, this.#comparableAnalysis] = [project, analysis];
    return analysis;
  }

  /** Takes up an analysis from an earlier visit. If the project has changed since, the next run builds on it. */
  restore(
    project: ProjectRequest,
    analysis: ProjectAnalysis | ComparableAnalysis,
    later: readonly DocumentAlignment[] = [],
  ): void {
    this.#run.abort();
    this.#project = project;
    if (!('alignment' in analysis)) return void (this.#comparableAnalysis = analysis);
    this.#aligned = this.#analysis = analysis;
    for (const kept of [...analysis.parts.map((part) => part.kept), ...later])
      if (kept) this.#alignments.set(kept.key, kept);
  }

  /** Takes a project, or just two texts. */
  async align(request: ProjectRequest | AnalysisRequest, report: ReportProgress = () => {}): Promise<AlignedProject> {
    const project = 'documents' in request ? request : asProject(request);
    const earlier = { alignments: this.#alignments, aligned: this.#aligned, analysis: this.#analysis };
    const aligned = await this.#runAlone((context) => alignProject(project, earlier, context), report);
    [this.#project, this.#aligned, this.#comparableAnalysis] = [project, aligned, undefined];
    return aligned;
  }

  async complete(report: ReportProgress = () => {}): Promise<ProjectAnalysis> {
    this.#analysis = await this.#runAlone((context) => completeProject(present(this.#aligned), context), report);
    return this.#analysis;
  }

  /** Has the language model read the texts while the views go on answering. Any other job stops it. */
  async refine(model: LanguageModel, wanted: Refinement, report: ReportProgress = () => {}): Promise<ProjectAnalysis> {
    this.#refinement.abort();
    const { signal } = (this.#refinement = new AbortController());
    const analysis = present(this.#analysis);
    const latestJob = analysis.parts.findLast(({ kept }) => kept)?.source ?? undefined;
    const { vectors } = await this.#runUntil(
      signal,
      (context) => refineAnalysis({ ...analysis, vectors: undefined }, { ...context, model }, { ...wanted, latestJob }),
      report,
    );
    if (this.#analysis !== analysis) throw new Error('A newer analysis has started.');
    if (this.#open && this.#open.analysis?.linkModel !== analysis.linkModel) this.#open = { ...this.#open, analysis };
    return (this.#analysis = { ...analysis, vectors, terms: this.#reordered(analysis, vectors?.source) });
  }

  /** A list is put in order once. The rows down to the open one keep their places, so that a review skips none. */
  #reordered({ terms, bitext, vectors, base }: ProjectAnalysis, read?: TokenVectors): ProjectAnalysis['terms'] {
    if (vectors || base) return terms;
    const passed = terms.slice(0, terms.findIndex(({ term }) => term === this.termInView) + 1);
    const isPassed = new Set(passed.map(({ term }) => term));
    return [...passed, ...reviseByMeaning(terms, bitext.source, read).filter(({ term }) => !isPassed.has(term))];
  }

  /** The same object until the pins change, since views key their caches by it. */
  #withPins<Result extends AlignedProject>(result: Result): Result {
    if (this.#pins.length === 0) return result;
    const corrected = this.#corrected.get(result) ?? {
      ...result,
      alignment: overlayPins(result.bitext, result.alignment, placePins(result.parts, this.#pins)),
    };
    this.#corrected.set(result, corrected);
    return corrected as Result;
  }

  #runAlone<Result>(job: Job<Result>, report: ReportProgress): Promise<Result> {
    this.#refinement.abort();
    this.#run.abort();
    this.#run = new AbortController();
    return this.#runUntil(this.#run.signal, job, report);
  }

  /** A job that another has overtaken stops at its next report of progress. */
  async #runUntil<Result>(signal: AbortSignal, job: Job<Result>, report: ReportProgress): Promise<Result> {
    const result = await job({
      threads: this.threads,
      report(progress) {
        signal.throwIfAborted();
        report(progress);
      },
    });
    signal.throwIfAborted();
    return result;
  }
}
