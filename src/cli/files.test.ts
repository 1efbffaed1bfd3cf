import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { open, rename, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { buildDocx, buildZip } from '../formats/testing/packages';
import { buildTmx, encode } from '../formats/testing/text-files';
import { ALIGNMENT_FORMATS, GLOSSARY_FORMATS } from '../jobs/files';
import { entriesOf, hasSharedFiles, pairsOf, SHARED_FILES } from '../jobs/files/testing/read';
import { asText, inventBitext } from '../jobs/testing/invented-bitext';
import { alignCommand } from './commands/align';
import { termsCommand } from './commands/terms';
import { textCommand } from './commands/text';

vi.mock('node:fs/promises', async (importOriginal) => {
  const original = await importOriginal();
  return {
    ...original,
    writeFile: vi.fn(original.writeFile),
    open: vi.fn(original.open),
    rename: vi.fn(original.rename),
  };
});

const folder = mkdtempSync(join(tmpdir(), 'termwarp-'));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (name) => join(folder, name);
const textAt = (name) => readFileSync(at(name), 'utf8');

function put(name, content) {
  mkdirSync(dirname(at(name)), { recursive: true });
  writeFileSync(at(name), content);
  return at(name);
}

const messages = vi.spyOn(console, 'error').mockImplementation(() => {});
beforeEach(() => void messages.mockClear());
const said = () => messages.mock.calls.join('\n');

/** Runs a command into the file `out`. */
const run = (command, out, ...parameters) =>
  command().parseAsync([...parameters, '--threads', '1', '--out', at(out)], { from: 'user' });

const PARTS = Object.entries({ relay: 'Relais', fuse: 'Sicherung', switch: 'Schalter', cable: 'Kabel' });
const PAIRS = Array.from({ length: 40 }, (_, k) => {
  const [part, teil] = PARTS[(k * k + (k >> 2)) % PARTS.length];
  return [`Check the ${part} in step ${100 + k}.`, `Bitte ${teil} in Schritt ${100 + k} prüfen.`];
});
const [ENGLISH, GERMAN] = [0, 1].map((side) => PAIRS.map((pair) => pair[side]).join('\n\n'));
const [english, german] = [put('en.txt', ENGLISH), put('de.txt', GERMAN)];
const memory = put('memory.tmx', buildTmx(PAIRS, 'en', 'de'));
const asked = ['--terms', put('terms.txt', 'relay\nfuse\n')];

describe('input', () => {
  test('a pattern that the shell left alone is expanded', async () => {
    const names = ['job (1)/10.TXT', 'job (1)/2.txt', 'job (1)/~$2.txt', 'job (1)/2.md', 'job (2)/1.txt'];
    for (const name of names) put(name, name);
    await run(textCommand, 'matched.txt', at('job (?)/*.txt'));
    expect(textAt('matched.txt').split('\n\n')).toEqual([names[1], names[0], names[4]]);
    await expect(run(textCommand, 'matched.txt', at('*.odt'))).rejects.toThrow('No file matches');
  });

  test('a glossary that serves as the list of terms is read in the source’s language', async () => {
    await run(termsCommand, 'listed.json', memory, '--terms', put('listed.csv', 'German,English\nRelais,relay'));
    expect(JSON.parse(textAt('listed.json')).terms.map(({ term }) => term)).toEqual(['relay']);
  });

  test('files, folders and ZIPs make one text', async () => {
    put('part2/b.docx', buildDocx(['Two.']));
    await run(
      textCommand,
      'all.txt',
      put('part1.txt', 'One.'),
      at('part2'),
      put('part3.zip', buildZip({ 'c.md': '# Three' })),
    );
    expect(textAt('all.txt')).toBe('One.\n\nTwo.\n\nThree');
  });

  test('a side may be several files', async () => {
    const halves = [0, 20].map((from) =>
      put(
        `half${from}.txt`,
        PAIRS.slice(from, from + 20)
          .map(([source]) => source)
          .join('\n\n'),
      ),
    );
    await run(alignCommand, 'halves.tmx', halves[0], german, '--add-source', halves[1]);
    expect(await pairsOf('a.tmx', textAt('halves.tmx'))).toEqual(PAIRS);
  });

  test('two string files are paired by key, in whatever order', async () => {
    const [source, target] = [
      { a: 'Open', b: 'Close the valve' },
      { b: 'Zu', a: 'Das Ventil wird geöffnet' },
    ];
    await run(alignCommand, 'keys.tsv', put('en.json', JSON.stringify(source)), put('de.json', JSON.stringify(target)));
    expect(await pairsOf('a.tsv', textAt('keys.tsv'))).toEqual([
      [source.a, target.a],
      [source.b, target.b],
    ]);
  });

  test('the encoding and the columns can be chosen', async () => {
    const table = put('table.csv', encode('x;реле;y;relay\n', 'KOI8-R'));
    await run(alignCommand, 'chosen.tsv', table, '--columns', 'D,2', '--source-encoding', 'koi8-r');
    expect(await pairsOf('a.tsv', textAt('chosen.tsv'))).toEqual([['relay', 'реле']]);
  });

  test.each([
    [/empty\.txt is empty/, () => put('empty.txt', '')],
    [/en\.txt and .*en\.txt are the same text/, () => english],
    [/do not seem to be translations/, () => put('other.txt', asText('', inventBitext(400).target).content)],
  ])('is refused with %s', async (cause, target) => {
    await expect(run(alignCommand, 'never.tmx', english, target())).rejects.toThrow(cause);
    expect(readdirSync(folder)).not.toContain('never.tmx');
  });

  test.each([
    ['alone.txt', () => 'Open the relief valve slowly.\nThen close the relief valve.'],
    ['alone.docx', () => buildDocx(['Open the relief valve slowly.', 'Then close the relief valve.'])],
  ])('%s, a source alone, gives its terms', async (name, content) => {
    await run(termsCommand, `${name}.json`, put(name, content()), '--source-lang', 'en');
    expect(JSON.parse(textAt(`${name}.json`)).terms[0]).toMatchObject({ term: 'relief valve', candidates: [] });
  });

  test('a half-translated source is one text', async () => {
    const untranslated = ['harbour', 'island', 'village'].map((place) =>
      `Every morning the fishing boats leave the ${place}, and the people who stay behind mend their nets. `.repeat(3),
    );
    await run(termsCommand, 'half.json', put('half.txt', [GERMAN, ...untranslated].join('\n\n')));
    const { terms } = JSON.parse(textAt('half.json'));
    expect(terms.find(({ term }) => term === 'Relais')).toMatchObject({ candidates: [] });
    expect(said()).toContain('read as one text');
  });

  test('markup in the text of a memory gives no terms', async () => {
    const marked = PAIRS.map((pair) => pair.map((text) => `<span class="uicontrol">${text}</span>`));
    await run(termsCommand, 'marked.json', put('marked.tmx', buildTmx(marked, 'en', 'de')));
    const terms = JSON.parse(textAt('marked.json')).terms.map(({ term }) => term);
    expect(terms).toContain('relay');
    expect(terms.join()).not.toMatch(/span|class|uicontrol/);
  });

  test('a few hundred words give a result and a note', async () => {
    await run(alignCommand, 'few.tmx', english, german);
    expect(await pairsOf('a.tmx', textAt('few.tmx'))).toEqual(PAIRS);
    expect(said()).toContain('weak evidence');
  });
});

describe('output', () => {
  test.each(GLOSSARY_FORMATS)('a glossary as $label', async ({ id, extension }) => {
    const out = `${id}.${extension}`;
    await run(termsCommand, out, memory, ...asked, '--format', id, '--candidates', '1');
    expect(await entriesOf(out, readFileSync(at(out)))).toEqual(PARTS.slice(0, 2));
  });

  test.each(ALIGNMENT_FORMATS.filter(({ id }) => id !== 'text'))('pairs as $label', async ({ extension }) => {
    const out = `pairs.${extension}`;
    await run(alignCommand, out, memory);
    expect(await pairsOf(out, readFileSync(at(out)))).toEqual(PAIRS);
  });

  test('translations below a score are left out', async () => {
    const inTwoWays = PAIRS.map(([source, target], k) => [source, k % 3 ? target : target.replace('Relais', 'Schütz')]);
    const mixed = put('mixed.tmx', buildTmx(inTwoWays, 'en', 'de'));
    const scores = async (...flags) => {
      await run(termsCommand, 'scores.json', mixed, ...asked, ...flags);
      return JSON.parse(textAt('scores.json')).terms[0].candidates.map(({ score }) => score);
    };
    const [best, second] = await scores();
    expect(await scores('--min-score', String((best + second) / 2))).toEqual([best]);
  });

  test('the language codes are those given', async () => {
    await run(alignCommand, 'lines.txt', memory, '--source-lang', 'de-AT', '--target-lang', 'en-GB');
    expect(textAt('lines.de-AT.txt')).toBe(`${GERMAN.replaceAll('\n\n', '\n')}\n`);
  });

  test('what the glossary holds is accepted, with its note, and may be written alone', async () => {
    const glossary = ['--glossary', put('known.csv', 'Relay,Relais,Not Relay\nmotor,Motor')];
    await run(termsCommand, 'accepted.csv', memory, ...asked, ...glossary, '--accepted-only');
    expect(textAt('accepted.csv').split('\r\n').slice(1, -1)).toEqual([
      expect.stringMatching(/^relay,Relais,accepted,[\d.]+,\d+,Not Relay,Check the relay in step \d+\.,Bitte Relais/),
    ]);
  });

  test('every entry is written, also one that is no noun phrase, and a forbidden candidate is never offered', async () => {
    const term = (text, mark = '') => `<tig><term>${text}</term>${mark}</tig>`;
    const entry = (source, targets) =>
      `<termEntry><langSet xml:lang="en">${term(source)}</langSet><langSet xml:lang="de">${targets}</langSet></termEntry>`;
    const banned = term('Relais', '<termNote type="forbidden">true</termNote>');
    const entries = entry('relay', banned + term('Schütz')) + entry('switch off', term('ausschalten'));
    const glossary = ['--glossary', put('client.tbx', `<martif xml:lang="en">${entries}</martif>`)];
    await run(termsCommand, 'all.csv', memory, ...glossary, '--accepted-only');
    expect(textAt('all.csv').match(/^[a-z ]+,[^,]+,\w+/gm)).toEqual([
      'relay,Schütz,accepted',
      'relay,Relais,forbidden',
      'switch off,ausschalten,accepted',
    ]);
    await run(termsCommand, 'marked.json', memory, ...asked, ...glossary);
    const relay = JSON.parse(textAt('marked.json')).terms.find(({ term }) => term === 'relay');
    expect(relay).toMatchObject({ known: ['Schütz'], forbidden: ['Relais'] });
    expect(relay.candidates.map(({ text }) => text)).not.toContain('Relais');
  });

  test('never replaces an input, under any name', async () => {
    symlinkSync(memory, at('link.tmx'));
    for (const out of ['memory.tmx', 'link.tmx'])
      await expect(run(alignCommand, out, memory)).rejects.toThrow('is one of the inputs');
    const book = [put('book.en.txt', ENGLISH), german, '--source-lang', 'en'];
    await expect(run(alignCommand, 'book.txt', ...book)).rejects.toThrow('book.en.txt is one of the inputs');
    expect(textAt('book.en.txt')).toBe(ENGLISH);
  });

  test.each([
    ['opening', open, 'EBUSY'],
    ['replacing', rename, 'EPERM'],
  ])('a file that Windows bars from %s is said to be open elsewhere', async (_, call, code) => {
    put('held/pairs.tmx', 'old');
    call.mockRejectedValueOnce(Object.assign(new Error(), { code }));
    await expect(run(alignCommand, 'held/pairs.tmx', memory)).rejects.toThrow(
      /pairs\.tmx: .*another program.* has it open/,
    );
    expect([readdirSync(at('held')), textAt('held/pairs.tmx')]).toEqual([['pairs.tmx'], 'old']);
  });

  test('a full disk leaves the old file and nothing else', async () => {
    put('full/pairs.tmx', 'old');
    writeFile.mockImplementationOnce(async (path, content) => {
      writeFileSync(path, content.slice(0, 100));
      throw Object.assign(new Error(), { code: 'ENOSPC' });
    });
    await expect(run(alignCommand, 'full/pairs.tmx', memory)).rejects.toThrow('the disk is full');
    expect([readdirSync(at('full')), textAt('full/pairs.tmx')]).toEqual([['pairs.tmx'], 'old']);
  });
});

test.skipIf(!hasSharedFiles)(
  `two PDFs give a sound glossary (skipped without ${SHARED_FILES})`,
  { timeout: 300_000 },
  async () => {
    const books = ['en', 'ja'].map((language) => `${SHARED_FILES}/samples/debian-reference.${language}.pdf`);
    await run(termsCommand, 'debian.tbx', ...books, '--limit', '500');
    const entries = await entriesOf('a.tbx', textAt('debian.tbx'));
    expect(Object.fromEntries(entries)).toMatchObject({
      'configuration file': '設定ファイル',
      'regular expression': '正規表現',
    });
    expect(entries.flat().filter((text) => /\d \/ \d|\. ?\. ?\.|[\p{C}\ufffd\ufb00-\ufb06]/u.test(text))).toEqual([]);
    expect(said()).not.toContain('has a counterpart');
  },
);
