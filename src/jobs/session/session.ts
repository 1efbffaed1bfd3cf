import type { ReportProgress } from '../../engine/progress';
import { alignTexts, completeAnalysis, type AlignedTexts, type Analysis } from '../analyse';
import type { JobContext } from '../context';
import { checkInput } from '../check-texts';
import type { AnalysisRequest } from '../request';
import { inlineThreads, type Threads } from '../threads';

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The texts have not been analysed yet.');
  return value;
}

/**
 * What the page is showing. It lives in a worker, and the page asks the views for the parts that it draws.
 * Each result stays until a newer one replaces it, so the views can answer during a run.
 */
export class Session {
  #request?: AnalysisRequest;
  #aligned?: AlignedTexts;
  #analysis?: Analysis;
  #run = new AbortController();

  constructor(readonly threads: Threads = inlineThreads) {}

  get request(): AnalysisRequest {
    return present(this.#request);
  }

  get aligned(): AlignedTexts {
    return present(this.#aligned);
  }

  get analysis(): Analysis {
    return present(this.#analysis);
  }

  /** The texts only share a subject, so there is a request but nothing aligned. */
  get comparable(): boolean {
    return this.#request !== undefined && this.#aligned === undefined;
  }

  openComparable(request: AnalysisRequest): void {
    checkInput(request);
    this.restore(request, undefined);
  }

  restore(request: AnalysisRequest, analysis: Analysis | undefined): void {
    this.#run.abort();
    [this.#request, this.#aligned, this.#analysis] = [request, analysis, analysis];
  }

  async align(request: AnalysisRequest, report: ReportProgress = () => {}): Promise<AlignedTexts> {
    const aligned = await this.#runAlone((context) => alignTexts(request, context), report);
    [this.#request, this.#aligned] = [request, aligned];
    return aligned;
  }

  async complete(report: ReportProgress = () => {}): Promise<Analysis> {
    this.#analysis = await this.#runAlone((context) => completeAnalysis(this.aligned, context), report);
    return this.#analysis;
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
