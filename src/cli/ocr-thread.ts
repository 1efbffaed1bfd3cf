import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { runOcrJob } from '../formats/ocr/host';

if (parentPort) expose(runOcrJob, nodeEndpoint(parentPort));
