import { expect, test } from 'vitest';
import { extract } from './testing/extract';

test('a Latin name keeps its initial, and an abbreviation its sign', async () => {
  const { likely, names, named } = await extract('en', [
    'Raw milk may carry E. coli and spores of B. cereus. Heat kills E. coli within seconds.',
    'The I/O module logs the temperature, and research and development (R&D) reads its logs.',
  ]);
  expect(likely).toEqual(expect.arrayContaining(['E. coli', 'B. cereus', 'I/O module']));
  for (const piece of ['coli', 'E', 'spores of B', 'O module']) expect(names).not.toContain(piece);
  expect(named('R&D')).toMatchObject({ kind: 'abbreviation', longForm: 'research and development' });
});

test('the last letter of an abbreviation is no initial', async () => {
  const { names } = await extract('de', ['Wir behandeln den Pilz z. B. antimykotisch oder mit einer Operation.']);
  expect(names).toContain('antimykotisch');
});

test('what the text abbreviates is a likely term, however plain its words are', async () => {
  const { likely } = await extract('en', [
    'The derived no-effect level (DNEL) for workers is 2.8 mg/kg. Provide local exhaust ventilation.',
    'The no observed adverse effect level (NOAEL) in rats is 277 mg/kg.',
  ]);
  expect(likely).toEqual(expect.arrayContaining(['derived no-effect level', 'no observed adverse effect level']));
});

test('a chemical keeps its locants and its oxidation state', async () => {
  const { likely, names } = await extract('en', [
    'The solution contains iron(III) chloride and N,N-dimethylformamide. Iron(III) chloride is corrosive to metals.',
  ]);
  expect(likely).toEqual(expect.arrayContaining(['iron(III) chloride', 'N,N-dimethylformamide']));
  for (const piece of ['III', 'N', 'N-dimethylformamide']) expect(names).not.toContain(piece);
});

test('a word that only opens headings and items loses its capital, unless it is a name', async () => {
  const { names } = await extract('en', [
    '1. Toxicology',
    '2.1 Exposure limits',
    '(a) Gas filter',
    'Pneumonia is rare, and so is a lasting cough.',
    '3. Brussels',
  ]);
  expect(names).toEqual(
    expect.arrayContaining(['toxicology', 'exposure limit', 'gas filter', 'pneumonia', 'Brussels']),
  );
});

test('an ending that an apostrophe ties on makes no term of its own', async () => {
  const english = await extract('en', [
    "The HKMA's reserves rose, and Hong Kong's real estate market cooled. The HKMA's report cites Ohm's law.",
  ]);
  expect(english.names).toEqual(expect.arrayContaining(['HKMA', 'Hong Kong', "Ohm's law"]));
  expect(english.names.filter((name) => /^s\b|'s$/.test(name))).toEqual([]);

  const dutch = await extract('nl', ["De pony's staan in de wei. Een pony is klein, en pony's zijn sterk."]);
  expect(dutch.named('pony').frequency).toBe(3);
  expect(dutch.names).not.toContain("pony's");
});

test('a lettered number belongs to its label, and a word of digits and capitals does not', async () => {
  const { names } = await extract('en', [
    'Article 12 defines the model. Article 14 names the pledge. Article 20 and article 127a govern the printer.',
    'Under article 127a, the printer must show the model in 3D.',
  ]);
  expect(names.filter((name) => name.endsWith('127a'))).toEqual([]);
  expect(names).toContain('3D');
});

test('no term runs from one cell of a row into the next, and a cell loses its capital', async () => {
  const { names } = await extract('en', ['Engine stall\tRelief valve\tAdjust it', 'Oil leak      Shaft seal']);
  expect(names).toEqual(expect.arrayContaining(['relief valve', 'shaft seal']));
  expect(names.filter((name) => /stall relief|leak shaft/i.test(name))).toEqual([]);
});

test('a slash or an optional ending makes no code of a word, but a path does', async () => {
  const { names, named, terms } = await extract('de', [
    'Das Saug-/Druckventil schließen und die Schraube(n) lösen. Die Monteur:innen tragen Handschuhe.',
    'Die Werte stehen in /etc/pumpe/sollwerte und nirgends sonst.',
  ]);
  for (const term of ['Druckventil', 'Schraube', 'Monteur']) expect(named(term).kind).toBe('term');
  for (const piece of ['Saug', 'n', 'innen']) expect(names).not.toContain(piece);
  expect(terms.find(({ term }) => /^sollwert/.test(term)).kind).toBe('identifier');
});

test('a rare German noun is no name, and a word that is cut short is no term', async () => {
  const { names, named } = await extract('de', [
    'Die max. Förderhöhe nennt Abb. 3 auf dem Schild. Den Sollwert in Düsseldorf einstellen (Pos. 433).',
  ]);
  expect(['Förderhöhe', 'Sollwert', 'Düsseldorf'].map((term) => named(term).kind)).toEqual(['term', 'term', 'name']);
  for (const short of ['max', 'Abb', 'Pos']) expect(names).not.toContain(short);
});

test('an en dash joins words, but not the ends of a range', async () => {
  const { names } = await extract('en', ['A Bose–Einstein condensate forms in a magnetic trap of 10–20 gauss.']);
  expect(names).toContain('Bose–Einstein condensate');
  expect(names.filter((name) => /^Einstein|\d–\d/.test(name))).toEqual([]);
});

test.each([
  ['en', 'The cash ﬂow is low.', 'cash flow'],
  ['ja', 'ｺﾝﾌﾟﾚｯｻｰを点検します。', 'コンプレッサー'],
  ['en', 'Worn O-rings leak. Vitamin D is added to milk.', 'vitamin D'],
])('in %s, a headword shows nothing of its typesetting: %s', async (language, sentence, headword) => {
  expect((await extract(language, [sentence])).names).toContain(headword);
});

test('a wide space parts two Chinese cells', async () => {
  const { names } = await extract('zh-Hans', ['故障代码\u3000故障名称\u3000处理方法']);
  expect(names).toContain('故障代码');
  expect(names.filter((name) => /\s/.test(name))).toEqual([]);
});

test('a Finnish abbreviation sheds the ending after its colon', async () => {
  const { names, named } = await extract('fi', ['Laite liitetään PLC:hen. LED:ien väri kertoo tilan.']);
  expect(named('PLC').kind).toBe('abbreviation');
  expect(names.filter((name) => /^(?:hen|ien)\b/.test(name))).toEqual([]);
});

test('an abbreviation with small letters is no code, and a number on a hyphen does not sink its word', async () => {
  const { likely, named } = await extract(
    'en',
    [
      'We measured NT-proBNP and eGFR in each patient. High NT-proBNP and low eGFR predicted death.',
      'Half of them received 5-fluorouracil. The software calls getElement to draw the curve.',
    ],
    'default',
    60,
  );
  expect(likely).toEqual(expect.arrayContaining(['NT-proBNP', 'eGFR', '5-fluorouracil']));
  expect(['NT-proBNP', 'eGFR', 'getElement'].map((term) => named(term).kind)).toEqual([
    'abbreviation',
    'abbreviation',
    'identifier',
  ]);
});

test('two small words with a slash describe one thing', async () => {
  const { names } = await extract('en', ['Press the On/Off button. The On/Off button glows, and the fan/pump starts.']);
  expect(names).toEqual(expect.arrayContaining(['On/Off button', 'fan', 'pump']));
  expect(names).not.toContain('fan/pump');
});

test('a singular heads the entry, though its noun looks like an adjective', async () => {
  const { names } = await extract('en', [
    'A foreign national may apply. Foreign nationals need a visa. The officer asks the foreign national for it.',
    'Some foreign nationals are exempt, and other foreign nationals pay. The list names all foreign nationals.',
  ]);
  expect(names).toContain('foreign national');
});

test('a rare Dutch compound is put into the singular', async () => {
  const { names } = await extract('nl', [
    'De monteur controleert de afvoerleidingen van de ketel. Hij leest de veiligheidsinstructies van de fabrikant.',
  ]);
  expect(names).toEqual(expect.arrayContaining(['afvoerleiding', 'veiligheidsinstructie']));
});

test('a Latin phrase keeps its preposition', async () => {
  const { names } = await extract('en', [
    'The embryos are grown in vitro. In vitro fertilisation helps, and the clinic offers in vitro fertilisation.',
  ]);
  expect(names).toEqual(expect.arrayContaining(['in vitro', 'in vitro fertilisation']));
  expect(names.filter((name) => name.startsWith('vitro'))).toEqual([]);
});

test('but the same words in the text’s own language are no Latin', async () => {
  const { names } = await extract('pt', ['A bomba precisa de novo filtro. Instale a bomba de novo.']);
  expect(names).toContain('novo filtro');
});

test('the word that opens menu paths is no part of the menus’ names', async () => {
  const { names, named } = await extract('pt', [
    'Escolha Tabela - Inserir - Linhas acima - Opções gerais.',
    'Escolha Ficheiro - Enviar - Documento por correio eletrónico.',
    'Escolha Ferramentas - Opções - Definições de idioma - Idiomas.',
    'A nota de rodapé fica no fim da página. Cada nota de rodapé tem um número.',
  ]);
  expect(names.slice(0, 3).filter((name) => /^escolha /i.test(name))).toEqual([]);
  expect(named('Escolha Tabela').definition).toBeUndefined();
});

test('English that is left in another script gives no term with a function word at its edge', async () => {
  const { names } = await extract('ja', [
    'シェルで enter the password と表示されます。次に enter the name と表示されます。',
    '条件は if 文で書きます。この if 文は短いです。',
  ]);
  expect(names).toContain('if 文');
  expect(names.filter((name) => /^the | the$/.test(name))).toEqual([]);
});

test('no term ends in a word that is cut short', async () => {
  const { names } = await extract('de', [
    'Der Preis beträgt 100 Euro zzgl. Umsatzsteuer. Der Lieferant haftet gem. § 280 BGB, siehe Anlage Nr. 2.',
  ]);
  expect(names).toContain('Umsatzsteuer');
  expect(names.filter((name) => /\b(?:zzgl|gem|Nr)$/.test(name))).toEqual([]);
});
