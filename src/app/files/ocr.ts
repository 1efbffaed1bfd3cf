import { create } from 'zustand';
import type { DataQuestion, OcrProgress, ScanQuestion } from '../../jobs/files';

export type Asked<Question, Answer> = Question & {
  readonly id: number;
  /** Undefined if the user gives up, or the reading is cancelled. */
  readonly answer: (answer: Answer | undefined) => void;
};

type OpenQuestion = Asked<ScanQuestion, string> | Asked<DataQuestion, Uint8Array>;

/** Both sides may be waiting for an answer. */
export const useOcrQuestions = create<readonly OpenQuestion[]>(() => []);

/** The scans that are being recognised, by the signal that cancels each. */
export const useOcrProgress = create<ReadonlyMap<AbortSignal | undefined, OcrProgress>>(() => new Map());

let lastId = 0;

function ask<Answer>(question: ScanQuestion | DataQuestion, signal?: AbortSignal): Promise<Answer | undefined> {
  const id = ++lastId;
  return new Promise((resolve) => {
    const answer = (given: unknown) => {
      useOcrQuestions.setState((open) => open.filter((other) => other.id !== id), true);
      resolve(given as Answer | undefined);
    };
    signal?.addEventListener('abort', () => answer(undefined));
    useOcrQuestions.setState((open) => [...open, { ...question, id, answer }], true);
  });
}

export function showProgress(signal: AbortSignal | undefined, progress?: OcrProgress): void {
  const shown = new Map(useOcrProgress.getState());
  if (progress && progress.done < progress.total && !signal?.aborted) shown.set(signal, progress);
  else if (!shown.delete(signal)) return;
  useOcrProgress.setState(shown, true);
}

/** The page's part in one reading of files, which may meet a scan. */
export const followOcr = (signal?: AbortSignal) => ({
  report: (progress: OcrProgress) => showProgress(signal, progress),
  askLanguage: (question: ScanQuestion) => ask<string>(question, signal),
  askForData: (question: DataQuestion) => ask<Uint8Array>(question, signal),
});
