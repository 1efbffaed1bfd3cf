import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { newEntry } from '../../engine/glossary/entry';
import { Refusal } from '../../engine/model/refusal';
import { emptyProject, PROJECT_VERSION, sectionsSchema } from './project';
import { readProjectFile, writeProjectFile } from './project-file';

const projectWith = (content, changes = {}) => ({
  ...emptyProject(),
  name: content,
  languages: { source: 'en' },
  documents: [{ id: 'a', source: { name: 'a.txt', content }, target: null }],
  glossary: { ...emptyProject().glossary, entries: [newEntry(content, ['__proto__'])] },
  ...changes,
});
const reopen = (project) => readProjectFile('job.termwarp', writeProjectFile(project));

test('any text comes back unchanged, in a project of its own', () => {
  const settings = { preset: 'fung-mckeown', segments: 'lines', chains: { reach: 9 }, constraints: { slope: null } };
  const comesBack = (content) => {
    const project = projectWith(content, { settings });
    const reopened = reopen(project);
    expect(reopened.id).not.toBe(project.id);
    expect({ ...reopened, id: project.id }).toEqual(project);
  };
  fc.assert(fc.property(fc.string({ unit: 'binary' }), comesBack), { seed: 1 });
});

const FIXTURES = 'src/app/project/fixtures';

// Those of version 1 are opened in migrate.test.ts.
test.each(readdirSync(FIXTURES).filter((name) => name.startsWith(`version-${PROJECT_VERSION}`)))(
  'opens %s without loss',
  (name) => {
    const file = readFileSync(`${FIXTURES}/${name}`, 'utf8');
    const saved = JSON.parse(writeProjectFile(readProjectFile(name, file)));
    expect(saved).toMatchObject({ ...JSON.parse(file), version: PROJECT_VERSION });
  },
);

test('a file of every version is kept', () => {
  for (let version = 1; version <= PROJECT_VERSION; version++)
    expect(readdirSync(FIXTURES)).toContain(`version-${version}.termwarp`);
});

test('the docs name every field of every section, and their example opens', () => {
  const docs = readFileSync('docs/projects.md', 'utf8');
  for (const [section, { wrapped }] of Object.entries(sectionsSchema.entries))
    for (const field of Object.keys(wrapped.entries)) expect(docs).toContain(`\`${section}.${field}\``);
  expect(readProjectFile('example', /```json(.*?)```/s.exec(docs)[1]).name).toBe('Pump manual');
});

test('sections that a file lacks get their defaults', () => {
  expect(reopen(projectWith('text', { terms: undefined, pairing: {} }))).toMatchObject({
    terms: { addedTerms: [] },
    pairing: { comparable: false },
  });
});

test.each([
  [{ version: PROJECT_VERSION + 1 }, 'was made by a newer Termwarp'],
  [{ format: 'other' }, 'is not a Termwarp project'],
  [{ glossary: { entries: [{ id: 'a', source: [] }] } }, 'is damaged: glossary.entries.0.source'],
  [
    { alignment: { pinnedPairs: [{ document: 'a', source: { from: 0, to: 5 }, target: null }] } },
    'is damaged: a pair or a document lies outside',
  ],
  [{ version: 1 }, 'is damaged: texts'],
])('refuses %j', (changes, message) => {
  expect(() => reopen(projectWith('text', changes))).toThrow(`job.termwarp ${message}`);
});

test('refuses a file that is cut off anywhere', () => {
  const file = writeProjectFile(projectWith('text'));
  for (let end = 0; end < file.length; end++) expect(() => readProjectFile('cut', file.slice(0, end))).toThrow(Refusal);
});
