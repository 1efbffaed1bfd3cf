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

export interface ScanQuestion {
  readonly fileName: string;
  /** The languages whose data comes with Termwarp, and those whose data may have been added. */
  readonly bundled: readonly string[];
  readonly optional: readonly string[];
  readonly likeliest: string;
}

/** For a language whose data does not come with Termwarp. */
export interface DataQuestion {
  readonly language: string;
  /** Tesseract's name for the language: "rus". */
  readonly model: string;
}

/** What the page or the command lends to text recognition. */
export interface OcrHost {
  readonly threadCount: number;
  startThread(): OcrThread;
  report(progress: OcrProgress): void;
  /** For a scan whose language nothing tells; undefined if the user declines. Without it, the models are tried in turn. */
  readonly askLanguage?: (question: ScanQuestion) => Promise<string | undefined>;
  /** Undefined if the user has no such file. */
  readonly askForData?: (question: DataQuestion) => Promise<Uint8Array | undefined>;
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
