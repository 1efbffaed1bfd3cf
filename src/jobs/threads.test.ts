import { expect, test } from 'vitest';
import { poolThreads } from './threads';

test('a task waits for a thread that takes it, and lets others pass meanwhile', async () => {
  const done = [];
  let finishFirst;
  const worker = async (name) => {
    if (name === 'first') await new Promise((resolve) => (finishFirst = resolve));
    done.push(`worker: ${name}`);
    return {};
  };
  const leader = async (name) => {
    done.push(`leader: ${name}`);
    return {};
  };
  const threads = poolThreads([worker, leader], (endpoint, name) => endpoint !== leader || name !== 'long');

  const [first, long, short] = ['first', 'long', 'short'].map((name) => threads.run(name, {}));
  await short;
  finishFirst();
  await Promise.all([first, long]);
  expect(done).toEqual(['leader: short', 'worker: first', 'worker: long']);
});
