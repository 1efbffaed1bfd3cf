import { proxy, type Remote } from 'comlink';
import type { FilesWorker } from '../../../workers/files';
import type { Export } from '../../jobs/files';
import { WorkerBridge } from '../session/worker-bridge';
import { download } from '../ui/download';
import { followOcr, showProgress } from './ocr';

/** Reads or writes files in a worker of their own, which ends with the job and gives its memory back. */
export async function askFiles<Answer>(
  ask: (files: Remote<FilesWorker>) => Promise<Answer>,
  signal?: AbortSignal,
): Promise<Answer> {
  signal?.throwIfAborted();
  const bridge = new WorkerBridge<FilesWorker>(
    () => new Worker(new URL('../../../workers/files.ts', import.meta.url), { type: 'module' }),
  );
  signal?.addEventListener('abort', () => bridge.end());
  try {
    return await bridge.call(async (files) => {
      await files.watchOcr(proxy(followOcr(signal)));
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
