import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { headword, newEntry } from '../../engine/glossary/entry';
import { sliceSpan } from '../../engine/model/span';
import { accept, annotate, decide, dismiss, forbid, reject } from '../../engine/review/decisions';
import { deleteEntries, importGlossary, settleConflicts } from '../glossary/store';
import { putTexts, removeDocument } from '../texts/change-documents';
import { findDocument } from './document-changes';
import { clearHistory, editSection, redo, undo, useHistory } from './history';
import { emptyProject, useProject } from './project';
import { readProjectFile, writeProjectFile } from './project-file';

vi.mock('../ui/toast', () => ({ toast() {} }));
vi.mock('../frame/route', () => ({
  navigate() {},
  forgetPanelParams() {},
  useRoute: { getState: () => ({ panel: 'texts', params: {} }) },
}));

const project = useProject.getState;

/** All that the user brought or decided, one string a fact. A pin counts by its text, whether it has a place or not. */
function facts({ documents, alignment, glossary } = project()) {
  const entries = [...glossary.entries, ...glossary.verdicts.flatMap(({ setAside = [] }) => setAside)];
  const notes = [
    ...entries.map((entry) => [headword(entry), entry.note]),
    ...glossary.verdicts.map((v) => [v.term, v.note]),
  ];
  return new Set([
    ...documents.map(({ id }) => `document ${id}`),
    ...alignment.pinnedPairs.map((pin) => `pin ${pin.document} ${pinnedText(pin)}`),
    ...alignment.lostPins.map((pin) => `pin ${pin.document} ${pin.source}`),
    ...entries.flatMap((entry) => entry.target.map(({ text }) => `entry ${headword(entry)} ${text}`)),
    ...glossary.verdicts.flatMap(({ term, rejected }) => rejected.map((text) => `rejected ${term} ${text}`)),
    ...glossary.verdicts.flatMap(({ term, isDismissed }) => (isDismissed ? `dismissed ${term}` : [])),
    ...notes.flatMap(([term, note]) => note?.split('\n').map((line) => `note ${term} ${line}`) ?? []),
  ]);
}

const pinnedText = ({ document, source }) => sliceSpan(findDocument(project(), document).source.content, source);

const SENTENCES = { source: (step) => `Do step ${step}.`, target: (step) => `Schritt ${step} ausführen.` };
const text = (side, steps) => ({ name: `${side}.txt`, content: steps.map(SENTENCES[side]).join('\n') });
const pick = (items, place) => items[place % items.length];

const steps = fc.shuffledSubarray([1, 2, 3, 4, 5, 6], { minLength: 2 });
const term = fc.constantFrom('valve', 'pump', 'shaft');
const translation = fc.constantFrom('Ventil', 'Pumpe', 'Welle');
const place = fc.nat(5);

const review = (term, change) => editSection('glossary', (glossary) => decide(glossary, [[term, change]]), 'Review');

/** Each action with its arguments. It returns the beginnings of the facts that the user asked it to remove. */
const ACTIONS = {
  add: [[steps], (steps) => void putTexts({ source: text('source', steps), target: text('target', steps) })],
  replace: [
    [place, fc.constantFrom('source', 'target'), steps],
    (place, side, steps) => {
      const document = pick(project().documents, place);
      if (!document) return;
      putTexts({ [side]: text(side, steps) }, document.id);
      const { source, target } = findDocument(project(), document.id);
      for (const lost of project().alignment.lostPins.filter((pin) => pin.document === document.id))
        expect(source.content.includes(lost.source) && target.content.includes(lost.target)).toBe(false);
    },
  ],
  remove: [
    [place],
    (place) => {
      const document = pick(project().documents, place);
      if (document) removeDocument(document);
      return [`document ${document?.id}`, `pin ${document?.id}`];
    },
  ],
  pin: [
    [place, fc.integer({ min: 1, max: 6 })],
    (place, step) => {
      const document = pick(project().documents, place);
      const [source, target] = Object.entries(SENTENCES).map(([side, sentence]) => {
        const from = document?.[side].content.indexOf(sentence(step)) ?? -1;
        return from >= 0 && { from, to: from + sentence(step).length };
      });
      if (!source || !target || facts().has(`pin ${document.id} ${SENTENCES.source(step)}`)) return;
      const pin = { document: document.id, source, target };
      editSection('alignment', ({ pinnedPairs }) => ({ pinnedPairs: [...pinnedPairs, pin] }), 'Pin');
    },
  ],
  allowOrForbid: [
    [term, translation, fc.constantFrom(accept, forbid)],
    (term, text, change) => {
      review(term, change(text));
      return [`rejected ${term} ${text}`, `dismissed ${term}`];
    },
  ],
  reject: [
    [term, translation],
    (term, text) => {
      review(term, reject(text));
      return [`entry ${term} ${text}`];
    },
  ],
  dismiss: [[term], (term) => review(term, dismiss)],
  annotate: [
    [term, fc.constantFrom('Ask the client.', 'Legal term.')],
    (term, note) => {
      review(term, annotate(note));
      return [`note ${term}`];
    },
  ],
  import: [
    [fc.uniqueArray(fc.tuple(term, translation), { minLength: 1, selector: ([term]) => term })],
    (pairs) => {
      importGlossary(
        pairs.map(([term, text]) => newEntry(term, [text])),
        'client.tbx',
      );
      const disputed = project().glossary.conflicts.map(({ theirs }) => headword(theirs));
      for (const [term, text] of pairs)
        if (!disputed.includes(term)) expect(facts()).toContain(`entry ${term} ${text}`);
    },
  ],
  settle: [
    [place, fc.constantFrom('mine', 'theirs', 'both')],
    (place, settlement) => {
      const conflict = pick(project().glossary.conflicts, place);
      if (conflict) settleConflicts([conflict], settlement, 'Settle');
      return conflict && settlement === 'theirs' ? [`entry ${headword(conflict.theirs)}`] : [];
    },
  ],
  delete: [
    [place],
    (place) => {
      const entry = pick(project().glossary.entries, place);
      if (!entry) return [];
      deleteEntries([entry.id], 'Delete');
      return [`entry ${headword(entry)}`, `note ${headword(entry)}`];
    },
  ],
};

const action = fc.oneof(
  ...Object.entries(ACTIONS).map(([name, [parameters]]) => fc.tuple(fc.constant(name), ...parameters)),
  { arbitrary: fc.constantFrom(['undo'], ['undo'], ['redo']), weight: 3 },
);

function checkRun(actions) {
  useProject.setState(emptyProject(), true);
  clearHistory();
  // By the number of edits that are done.
  const history = [facts()];
  for (const [name, ...given] of actions) {
    const before = facts();
    if (name === 'undo' || name === 'redo') {
      (name === 'undo' ? undo : redo)();
      expect(facts()).toEqual(history[useHistory.getState().done.length]);
      continue;
    }
    const removed = ACTIONS[name][1](...given) ?? [];
    const after = facts();
    expect([...before].filter((fact) => !after.has(fact) && !removed.some((start) => fact.startsWith(start)))).toEqual(
      [],
    );
    history[useHistory.getState().done.length] = after;
  }
  expect(facts(readProjectFile('saved', writeProjectFile(project())))).toEqual(facts());
}

test('no document, correction, entry or decision goes unless the user removes it, and undo brings back what went', () => {
  fc.assert(fc.property(fc.array(action, { minLength: 30, maxLength: 60 }), checkRun), { seed: 1, numRuns: 150 });
});
