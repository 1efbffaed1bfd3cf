import { expose } from 'comlink';
import { runTask } from '../src/jobs/tasks';
import { carryRefusals } from './carry-refusals';

carryRefusals();
expose(runTask);
