import { overlayPins } from '../../engine/corrections/pins';
import type { SpanPair } from '../../engine/model/bitext';
import type { ReportProgress } from '../../engine/model/progress';
import { type AlignedTexts, alignTexts, type Analysis, completeAnalysis } from '../analyse';
import { analyseComparableRequest, type ComparableAnalysis } from '../comparable/analyse-comparable';
import { arrangeRequest } from '../documents/arrange-request';
import type { AnalysisRequest } from '../request';
import { inlineThreads, type JobContext, type Threads } from '../threads';

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The texts have not been analysed yet.');
  return value;
}

/**
 * What the page is showing. It lives in a worker, and the page asks the views for the parts that it draws.
 * Each result stays until a newer one replaces it, so the views can answer during a run.
 * A session serves either translations or comparable texts; the page starts a new one to change over.
 */
export class Session {
  #request?: AnalysisRequest;
  #aligned?: AlignedTexts;
  #analysis?: Analysis;
  #comparableAnalysis?: ComparableAnalysis;
  #pins: readonly SpanPair[] = [];
  #corrected = new WeakMap<AlignedTexts, AlignedTexts>();
  #run = new AbortController();

  constructor(readonly threads: Threads = inlineThreads) {}

  get request(): AnalysisRequest {
    return present(this.#request);
  }

  /** Its texts hold the documents in paired order, so offsets count in these and not in the request's. */
  get aligned(): AlignedTexts {
    return this.#withPins(present(this.#aligned));
  }

  get analysis(): Analysis {
    return this.#withPins(present(this.#analysis));
  }

  get comparableAnalysis(): ComparableAnalysis {
    return present(this.#comparableAnalysis);
  }

  get pins(): readonly SpanPair[] {
    return this.#pins;
  }

  /** The texts only share a subject, so nothing is aligned. */
  get comparable(): boolean {
    return this.#comparableAnalysis !== undefined;
  }

  /** Lays the user's pairs over the alignment at once, without a new analysis. */
  correct(pins: readonly SpanPair[]): void {
    this.#pins = pins;
    this.#corrected = new WeakMap();
  }

  async openComparable(request: AnalysisRequest, report: ReportProgress = () => {}): Promise<ComparableAnalysis> {
    const analysis = await this.#runAlone((context) => analyseComparableRequest(request, context), report);
    [this.#request, this.#comparableAnalysis] = [request, analysis];
    return analysis;
  }

  restore(request: AnalysisRequest, analysis: Analysis | ComparableAnalysis): void {
    this.#run.abort();
    this.#request = request;
    if ('alignment' in analysis) this.#aligned = this.#analysis = analysis;
    else this.#comparableAnalysis = analysis;
  }

  async align(request: AnalysisRequest, report: ReportProgress = () => {}): Promise<AlignedTexts> {
    const job = async (context: JobContext) => alignTexts(await arrangeRequest(request, context), context);
    const aligned = await this.#runAlone(job, report);
    [this.#request, this.#aligned] = [request, aligned];
    return aligned;
  }

  async complete(report: ReportProgress = () => {}): Promise<Analysis> {
    this.#analysis = await this.#runAlone((context) => completeAnalysis(present(this.#aligned), context), report);
    return this.#analysis;
  }

  /** The same object until the pins change, since views key their caches by it. */
  #withPins<Result extends AlignedTexts>(result: Result): Result {
    if (this.#pins.length === 0) return result;
    const corrected = this.#corrected.get(result) ?? {
      ...result,
      alignment: overlayPins(result.bitext, result.alignment, this.#pins),
    };
    this.#corrected.set(result, corrected);
    return corrected as Result;
  }

  /** A job that another has overtaken stops at its next report of progress. */
  async #runAlone<Result>(job: (context: JobContext) => Promise<Result>, report: ReportProgress): Promise<Result> {
    this.#run.abort();
    const { signal } = (this.#run = new AbortController());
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
