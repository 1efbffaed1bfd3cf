import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { runTask } from '../tasks';
import { inlineThreads, poolThreads } from '../threads';
import { asText } from './invented-bitext';

export const inline = { threads: inlineThreads, report: () => undefined };

/** Stands in for worker threads: each task gets a copy of its input, and returns a copy of its result. */
export function onThreads(count: number) {
  const endpoint = async (name, input) => structuredClone(await runTask(name, structuredClone(input)));
  return { ...inline, threads: poolThreads(Array(count).fill(endpoint)) };
}

export const requestFor = ({ source, target }, settings = {}) => ({
  source: asText('manual.txt', source),
  target: asText('translation.txt', target),
  settings: { ...DEFAULT_ALIGN_SETTINGS, ...settings },
});
