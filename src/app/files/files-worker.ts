import { proxy, type Remote } from 'comlink';
import type { FilesWorker } from '../../../workers/files';
import type { Export } from '../../jobs/files';
import { helperStarter } from '../session/helper-starter';
import { WorkerBridge } from '../session/worker-bridge';
import { download } from '../ui/download';
import { followOcr, showProgress } from './ocr';

const startWorker = () => new Worker(new URL('../../../workers/files.ts', import.meta.url), { type: 'module' });

/** Reads or writes files in a worker of their own, which ends with the job and gives its memory back. */
export async function askFiles<Answer>(
  ask: (files: Remote<FilesWorker>) => Promise<Answer>,
  signal?: AbortSignal,
): Promise<Answer> {
  signal?.throwIfAborted();
  const bridge = new WorkerBridge<FilesWorker>(startWorker);
  signal?.addEventListener('abort', () => bridge.end());
  try {
    return await bridge.call(async (files, ended) => {
      await files.watchOcr(proxy(followOcr(signal)), helperStarter(startWorker, ended));
      return ask(files);
    });
  } finally {
    bridge.end();
    showProgress(signal);
  }
}

export function downloadExport({ files }: Export): void {
  for (const { name, bytes, mediaType } of files) download(name, bytes, mediaType);
}
