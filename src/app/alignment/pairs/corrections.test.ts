import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { pairIn, placeOf, rowCount } from '../../../engine/corrections/pair-table';
import { SIDES } from '../../../engine/model/sides';
import { alignedSession } from '../../../jobs/session/alignment/testing/aligned-session';
import { clearHistory, redo, undo } from '../../project/history';
import { useProject } from '../../project/project';
import { correct } from './corrections';

// The real store and history drive a real session; only the worker, the address bar and the toast are left out.
const worker = vi.hoisted(() => ({ views: undefined }));
vi.mock('../../session/analysis', () => ({ askSession: async (ask) => ask({ alignment: worker.views }) }));
vi.mock('../../frame/route', () => ({ navigate() {}, useRoute: { getState: () => ({}) } }));
vi.mock('../../ui/toast', () => ({ toast() {} }));

/** Few rows, so that corrections often meet earlier ones. They include sentences that only the translation has. */
const row = fc.integer({ min: 14, max: 28 });
const side = fc.constantFrom(...SIDES);
const words = fc.record({ source: fc.nat(14), target: fc.nat(14) });
const gesture = fc.record({
  kind: fc.constantFrom('merge', 'split', 'unlink', 'link', 'pin', 'unpin'),
  neighbour: fc.constantFrom('next', 'previous'),
  row,
  words,
  picks: fc.array(fc.tuple(row, side), { minLength: 2, maxLength: 3 }),
});

function correctionOf({ row, picks, ...rest }, table) {
  const place = (row, side) => placeOf(table, row % rowCount(table), side);
  return { ...rest, place: place(row), places: picks.map(([row, side]) => place(row, side)) };
}

/** Read in order, each side's passages are its whole text but for white space: none is lost, and none is there twice. */
function expectCover({ table, texts }) {
  for (const side of SIDES) {
    const { content } = texts[side];
    const spans = Array.from({ length: rowCount(table) }, (_, row) => pairIn(table, row)[side]).filter(Boolean);
    const read = spans.sort((a, b) => a.from - b.from).map(({ from, to }) => content.slice(from, to));
    expect(read.join('').replace(/\s/g, '')).toBe(content.replace(/\s/g, ''));
  }
}

test.each(['default', 'fung-mckeown'])(
  'under %s, corrected pairs cover both texts without overlap, and undo and redo retrace every correction',
  async (preset) => {
    const { session, views } = await alignedSession({ preset });
    worker.views = views;
    const stop = useProject.subscribe(({ alignment }) => session.correct(alignment.pinnedPairs));
    const shown = () => {
      const { source, target, confidence, isPinned } = views.pairListing().table;
      return [source.from, source.to, target.from, target.to, confidence, isPinned].join(' | ');
    };
    const effective = new Set();

    const property = fc.asyncProperty(fc.array(gesture, { minLength: 1, maxLength: 10 }), async (gestures) => {
      useProject.setState({ alignment: { pinnedPairs: [] } });
      clearHistory();
      const states = [shown()];
      for (const gesture of gestures) {
        const isMade = await correct(correctionOf(gesture, views.pairListing().table));
        const [before, after] = [states.at(-1), shown()];
        if (isMade) states.push(after);
        else expect(after).toBe(before);
        if (after !== before) effective.add(gesture.kind);
        expectCover(views.pairListing());
      }
      for (const state of states.toReversed().slice(1)) expect((undo(), shown())).toBe(state);
      for (const state of states.slice(1)) expect((redo(), shown())).toBe(state);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 }).finally(stop);
    expect([...effective].sort()).toEqual(['link', 'merge', 'pin', 'split', 'unlink', 'unpin']);
  },
  30_000,
);
