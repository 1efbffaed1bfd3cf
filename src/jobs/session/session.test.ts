import { expect, test } from 'vitest';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { Session } from './session';

const lines = (say) => Array.from({ length: 60 }, (_, k) => say(100 + 7 * k)).join('\n');
const requestFor = (name) => ({
  source: { name, content: lines((n) => `The relief valve opens at ${n} bar.`), language: 'en' },
  target: { name: 'de', content: lines((n) => `Das Ventil öffnet bei ${n} bar.`), language: 'de' },
  settings: DEFAULT_ALIGN_SETTINGS,
});

test('a run that another overtakes fails, and leaves the newer result', async () => {
  const session = new Session();
  const runs = await Promise.allSettled([session.align(requestFor('old')), session.align(requestFor('new'))]);
  expect(runs.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  expect(session.aligned.bitext.source.name).toBe('new');
});

test('corrections show at once, and go when they are taken back', async () => {
  const session = new Session();
  await session.align(requestFor('en'));
  const analysis = await session.complete();
  session.correct([{ document: 'only', source: { from: 0, to: 34 }, target: null }]);
  expect(session.analysis.alignment.confidences).toHaveLength(analysis.alignment.confidences.length - 1);
  expect(session.analysis).toBe(session.analysis);
  session.correct([]);
  expect(session.analysis).toBe(analysis);
});
