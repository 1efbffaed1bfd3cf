import type { OcrJob, OcrResult } from './tesseract';

export interface OcrThread {
  run(job: OcrJob): Promise<OcrResult>;
  stop(): void;
}

export interface OcrProgress {
  readonly name: string;
  /** In pages. Equal to the total once the file is done with, even if it failed. */
  readonly done: number;
  readonly total: number;
}

/** What the page or the command lends to text recognition. */
export interface OcrHost {
  readonly threadCount: number;
  startThread(): OcrThread;
  report(progress: OcrProgress): void;
  /** For a scan whose language nothing tells; undefined if the user declines. Without it, the models are tried in turn. */
  readonly askLanguage?: (fileName: string) => Promise<string | undefined>;
}

/** What a thread does with a job. The engine's code loads with the first. */
export const runOcrJob = async (job: OcrJob): Promise<OcrResult> => (await import('./tesseract')).runOcr(job);

let host: OcrHost = {
  threadCount: 1,
  startThread: () => ({ run: runOcrJob, stop: () => undefined }),
  report: () => undefined,
};

export const ocrHost = (): OcrHost => host;

/** Until this is called, scans are read on the caller's own thread. */
export function setOcrHost(lent: OcrHost): void {
  host = lent;
}
