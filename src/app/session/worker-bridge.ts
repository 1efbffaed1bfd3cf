import { wrap, type Remote } from 'comlink';
import type { RefusalReason } from '../../engine/model/refusal';

export interface Failure {
  readonly message: string;
  /** Present when the input was refused, absent when something broke. */
  readonly reason?: RefusalReason;
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { message: String(error) };
  return { message: error.message, reason: (error as Failure).reason };
}

const STOPPED = 'The background worker stopped unexpectedly. Your texts and decisions are kept.';

/** A worker that starts at first use. Comlink alone would leave calls to a dead worker waiting for ever. */
export class WorkerBridge<Api> {
  #running?: { readonly life: AbortController; readonly remote: Remote<Api> };
  readonly #waiting = new Set<(error: Error) => void>();

  constructor(
    private readonly start: (ended: AbortSignal) => Worker,
    private readonly onCrash?: (error: Error) => void,
  ) {}

  call<Answer>(ask: (remote: Remote<Api>, ended: AbortSignal) => Answer | Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#running ??= this.#connect();
      const answer = Promise.resolve(ask(this.#running.remote, this.#running.life.signal));
      this.#waiting.add(reject);
      void answer.then(resolve, reject).finally(() => this.#waiting.delete(reject));
    });
  }

  /** Stops the worker, whatever it is doing. The next call starts a new one. */
  end(error = new Error('Cancelled.')): void {
    this.#running?.life.abort();
    this.#running = undefined;
    for (const reject of this.#waiting) reject(error);
    this.#waiting.clear();
  }

  #connect() {
    const life = new AbortController();
    const worker = this.start(life.signal);
    life.signal.addEventListener('abort', () => worker.terminate());
    worker.addEventListener('error', () => {
      if (life.signal.aborted) return;
      const error = new Error(STOPPED);
      this.onCrash?.(error);
      this.end(error);
    });
    return { life, remote: wrap<Api>(worker) };
  }
}
