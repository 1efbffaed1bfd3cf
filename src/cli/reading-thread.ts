import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { runOcrJob, setOcrHost } from '../formats/ocr/host';
import type { InputFile, SideOptions } from '../jobs/files';

/** Gives up at a scan, which is for the main thread to share out and to show the progress of. */
async function readSideWithoutOcr(files: readonly InputFile[], options: SideOptions) {
  let hasScan = false;
  const startThread = () => {
    hasScan = true;
    throw new Error('A scan');
  };
  setOcrHost({ threadCount: 1, startThread, report: () => undefined });
  const reading = await (await import('../jobs/files/read-side')).readSide(files, options);
  return hasScan ? undefined : reading;
}

const api = { runOcrJob, readSideWithoutOcr };
export type ReadingThread = typeof api;

if (parentPort) expose(api, nodeEndpoint(parentPort));
