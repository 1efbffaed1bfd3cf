import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { runTask } from '../jobs/tasks';
import type { Endpoint } from '../jobs/threads';
import { dataKeeper } from './kept-data';

const { send, receive } = dataKeeper();
const run: Endpoint = async (name, input) => send(await runTask(name, receive(input) as never));

if (parentPort) expose(run, nodeEndpoint(parentPort));
