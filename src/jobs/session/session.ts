import type { AnalysisRequest } from '../request';

/** What the page is showing. It lives in a worker, and the page asks the views for the parts that it draws. */
export class Session {
  #request?: AnalysisRequest;

  get request(): AnalysisRequest {
    if (!this.#request) throw new Error('The texts have not been analysed yet.');
    return this.#request;
  }

  open(request: AnalysisRequest): void {
    this.#request = request;
  }
}
