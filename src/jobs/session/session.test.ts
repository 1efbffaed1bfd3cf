import { expect, test } from 'vitest';
import { installSmallModel } from '../../cli/model/testing/small-release';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { inventBitext } from '../testing/invented-bitext';
import { requestFor as requestOf } from '../testing/run';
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

test('the model puts the list in order once, and leaves the rows down to the open one where they are', async () => {
  const [session, model] = [new Session(), await installSmallModel()];
  const namesIn = ({ terms }) => terms.map(({ term }) => term);
  await session.align(requestOf(inventBitext(60)));
  const before = namesIn(await session.complete());
  session.openTerm(before[20]);
  const after = namesIn(await session.refine(model, {}));
  expect(after.slice(0, 21)).toEqual(before.slice(0, 21));
  expect(after).not.toEqual(before);
  expect(after.toSorted()).toEqual(before.toSorted());
  session.closeTerm();
  expect(namesIn(await session.refine(model, { thorough: true }))).toEqual(after);
});
