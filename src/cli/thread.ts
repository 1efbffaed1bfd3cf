import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { runTask } from '../jobs/tasks';

if (parentPort) expose(runTask, nodeEndpoint(parentPort));
