import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mapSides } from '../../engine/model/sides';
import { sliceSpan } from '../../engine/model/span';
import { decisionsOf } from '../../engine/review/decisions';
import { readProjectFile, writeProjectFile } from './project-file';

const FIXTURES = 'src/app/project/fixtures';
const FILES = [
  `${FIXTURES}/version-1.termwarp`,
  `${FIXTURES}/version-1-bilingual.termwarp`,
  '../shared/files/samples/release-7c222e3.termwarp',
];

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const open = (json) => readProjectFile('old.termwarp', JSON.stringify(json));
const without = (fields, name) => Object.fromEntries(Object.entries(fields).filter(([key]) => key !== name));

describe.each(FILES)('%s', (path) => {
  const testIfPresent = test.skipIf(!existsSync(path));

  testIfPresent('keeps its texts, pins, settings and studies', () => {
    const old = read(path);
    const project = open(old);
    const [{ id, source, target, givenPairs }] = project.documents;
    expect({ source, target }).toEqual(mapSides(old.texts, (text) => without(text, 'language')));
    expect(givenPairs).toEqual(old.givenPairs);
    expect(project).toMatchObject({
      name: old.name,
      languages: mapSides(old.texts, ({ language }) => language),
      settings: old.settings,
      alignment: { pinnedPairs: old.alignment.pinnedPairs.map((pin) => ({ ...pin, document: id })) },
      terms: without(old.terms, 'decisions'),
      pairing: without(old.pairing, 'documentOrder'),
      evaluate: old.evaluate,
      export: old.export,
    });
  });

  testIfPresent('keeps every decision and glossary entry, also when it is saved again', () => {
    const old = read(path);
    const decisions = decisionsOf(readProjectFile(path, writeProjectFile(open(old))).glossary);
    for (const decision of old.terms.decisions) expect(decisions.get(decision.term)).toMatchObject(decision);
    for (const { source, target, note } of old.glossary)
      expect(decisions.get(source)).toMatchObject({ accepted: [target], note });
  });
});

test('a pin that counted in the paired order of a folder stays on its text', () => {
  const old = read(FILES[0]);
  const { content, documents } = old.texts.target;
  const project = open({
    ...old,
    pairing: { documentOrder: { source: [0, 1], target: [1, 0] } },
    alignment: { pinnedPairs: [{ source: { from: 0, to: 57 }, target: { from: 0, to: 10 } }] },
  });
  expect(sliceSpan(content, project.alignment.pinnedPairs[0].target)).toBe(
    sliceSpan(content, documents[1]).slice(0, 10),
  );
});

test('a decision outranks the loaded glossary, as it did', () => {
  const { glossary } = open({
    ...read(FILES[0]),
    glossary: ['弁', 'バルブ'].map((target) => ({ source: 'valve', target })),
    terms: { decisions: [{ term: 'Valve', status: 'accepted', accepted: ['安全弁'], rejected: ['弁'] }] },
  });
  expect(decisionsOf(glossary).get('valve')).toMatchObject({ accepted: ['安全弁', 'バルブ'], rejected: ['弁'] });
});

test('a project that has only a study, or only one text, opens', () => {
  const old = read(FILES[0]);
  const unaligned = { ...old, alignment: {}, pairing: {} };
  expect(open({ ...unaligned, texts: { source: null, target: null } })).toMatchObject({
    documents: [],
    evaluate: old.evaluate,
  });
  expect(open({ ...unaligned, texts: { ...old.texts, source: null } }).documents).toMatchObject([{ source: null }]);
});
