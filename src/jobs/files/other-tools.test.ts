import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readBilingual, readGlossary, readSide, writeAlignment, writeGlossary } from './index';
import { hasSharedFiles, pairsIn, SHARED_FILES } from './testing/read';

const sample = (name) => ({ name, bytes: readFileSync(`${SHARED_FILES}/samples/${name}`) });
const contentOf = async (name) => (await readSide([sample(name)])).text.content;
const pairsOf = async (name) => pairsIn(await readBilingual([sample(name)]));

describe.skipIf(!hasSharedFiles)(`files from other tools (skipped without ${SHARED_FILES})`, () => {
  test('TMX', async () => {
    expect(await pairsOf('utf16.tmx')).toHaveLength(2);
    expect((await pairsOf('inline-codes.tmx'))[0][0]).toBe('The big black cat sleeps.');
  });
  test('XLIFF', async () => {
    expect(await pairsOf('xliff-1.2.xlf')).toHaveLength(3);
    expect(await pairsOf('xliff-2.xlf')).toEqual([['Press the TAB key.', 'Drücken Sie die TAB-TASTE.']]);
    await expect(pairsOf('untranslated.sdlxliff')).rejects.toThrow('holds no translations');
  });
  test('glossaries', async () => {
    expect((await readGlossary(sample('glossary-2008.tbx'))).entries[0].source).toBe('alpha smoothing factor');
    expect((await readGlossary(sample('glossary-utf16.txt'))).entries).toHaveLength(2);
    const { entries } = await readGlossary(sample('glossary-v3.tbx'), { sourceLanguage: 'es', targetLanguage: 'en' });
    expect(entries[0]).toMatchObject({ source: 'cúmulo abierto', target: 'open cluster' });
  });
  test('DOCX', async () => {
    expect(await contentOf('revisions.docx')).toBe('Nested tables\n\nc01\n\nEmpty nested tables');
    expect((await contentOf('tables.docx')).split('\n\n')).toEqual(
      expect.arrayContaining(['Top', 'In-between', 'Very well']),
    );
    expect((await contentOf('text-boxes.docx')).split('This here is a text box.')).toHaveLength(2);
  });
  test('Trados and MultiTerm', async () => {
    expect(await pairsOf('memory.fr+en.sdltm')).toHaveLength(537);
    expect(await contentOf('package.sdlppx')).toMatch(
      /^This is a test document\..*\n\nLike this .* fourth sentence\.$/,
    );
    const { glossary, entries } = await readGlossary(sample('termbase.sdltb'), { targetLanguage: 'de' });
    expect([glossary.length, entries[0].source, entries[0].target]).toEqual([
      25,
      'spelling checker',
      'Rechtschreibprüfung',
    ]);
  });
  test('DOC, RTF and IDML', async () => {
    expect(await contentOf('configuration.doc')).toMatch(/^Getting Started\n[^]*\nStep\n\nNotes\n[^]*add paper\.$/);
    expect(await contentOf('word.rtf')).toContain('and a footnote.\n\nThis is the footnote.');
    expect(await contentOf('indesign.idml')).toMatch(/^Demo Document\n[^]*sed diam nonumy eirmod/);
  });
  test('two languages in one file', async () => {
    expect(await pairsOf('trados-review.en+nl.docx')).toContainEqual([
      'Introduction and scope',
      'Inleiding en reikwijdte',
    ]);
    expect(await pairsOf('memoq-table.en+nl.docx')).toContainEqual(['Date of birth', 'Geboortedatum']);
    const { source, target } = await readBilingual([sample('bitcoin.en+zh.md')]);
    expect([/\p{sc=Han}{9}/u.test(source.content), source.content, target.content]).toEqual([
      false,
      expect.stringContaining('We define an electronic coin'),
      expect.stringContaining('我们将一枚电子硬币定义为'),
    ]);
  });
});

const LANGUAGES = { sourceLanguage: 'en', targetLanguage: 'ja' };
const [SOURCE, TARGET] = ['R&D <"relay">', '𠮷リレー'];
const translations = [
  { text: `${TARGET}\uffff`, status: 'accepted', score: 0.9 },
  { text: '点検', status: 'rejected' },
];
const row = {
  term: SOURCE,
  frequency: 3,
  note: 'Note\v',
  context: { source: 'A relay.', target: 'リレー。' },
  translations,
};
const glossary = async (id) => (await writeGlossary([row, { term: 'fuse', translations: [] }], id, LANGUAGES)).files[0];
const alignment = async (id) =>
  (await writeAlignment([{ source: SOURCE, target: TARGET, confidence: 1 }], id, LANGUAGES)).files[0];
const succeeds = (command, ...parameters) => spawnSync(command, parameters).status === 0;

test.skipIf(!hasSharedFiles || !succeeds('xmllint', '--version')).each([
  ['tmx', alignment, '--dtdvalid', 'tmx14.dtd'],
  ['tbx', glossary, '--dtdvalid', 'TBXcoreStructV02.dtd'],
  ['tbx3', glossary, '--relaxng', 'TBXcoreStructV03.rng'],
])('%s is valid (skipped without xmllint and the schemas)', async (id, write, flag, schema) => {
  const parameters = ['--nonet', '--noout', flag, `${SHARED_FILES}/schemas/${schema}`, '-'];
  const { status, stderr } = spawnSync('xmllint', parameters, { input: (await write(id)).bytes });
  expect(status, String(stderr)).toBe(0);
});

const python = ['python3', '/usr/bin/python3'].find((command) => succeeds(command, '-c', 'import translate.storage'));

test.skipIf(!python).each([
  ['tmx', alignment],
  ['xliff', alignment],
  ['tbx', glossary],
])('Translate Toolkit reads %s (skipped without it)', async (id, write) => {
  const program = `import json, sys; from translate.storage.${id} import ${id}file as File
print(json.dumps([[unit.source, unit.target] for unit in File.parsestring(sys.stdin.buffer.read()).units]))`;
  const { stdout } = spawnSync(python, ['-c', program], { input: (await write(id)).bytes });
  expect(JSON.parse(String(stdout))).toEqual([[SOURCE, TARGET]]);
});
