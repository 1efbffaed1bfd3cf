import { expect, test } from 'vitest';
import { tokenize } from './tokenize';

const read = (language, content) => tokenize({ name: 'text', content, language });

async function lemmas(language, content) {
  const { tokens, vocabulary } = await read(language, content);
  return Array.from(tokens.word, (id) => vocabulary.words[vocabulary.lemmaOf[id]]).join(' ');
}

test.each([
  ['cs', 'tabulka tabulky tabulce tabulek'],
  ['el', 'βαλβίδα βαλβίδας βαλβίδες βαλβίδων'],
  ['el', 'σύστημα συστήματος συστήματα συστημάτων'],
  ['el', 'πίεση πίεσης πιέσεις πιέσεων'],
  ['hi', 'पंक्ति पंक्तियाँ पंक्तियों'],
  ['pl', 'zawór zaworu zaworem zaworów zaworami'],
  ['pl', 'silnik silnika silnikiem silniki'],
  ['pl', 'pasek paska paskach'],
  ['ru', 'кнопка кнопку кнопок'],
  ['sk', 'ventil ventilu ventilom ventilov ventiloch'],
  ['sv', 'skruva skruvan skruvor'],
  ['uk', 'клапан клапана клапаном клапанів клапанами'],
])('the forms of a noun share a stem in %s: %s', async (language, forms) => {
  expect(new Set((await read(language, forms)).tokens.stem).size).toBe(1);
});

test.each([
  ['tr', 'konum konumu konumunu konumlarında', 'konum'],
  ['tr', 'yükseklik yüksekliğini', 'yükseklik'],
  ['hu', 'modul modult modulokban modullal', 'modul'],
  ['hu', 'tartalom tartalmát', 'tartalom'],
  ['fi', 'ruutu ruudun ruudussa ruutuun', 'ruutu'],
  ['fi', 'yritys yrityksen yrityksissä', 'yritys'],
  ['fi', 'suodatin suodattimen', 'suodatin'],
])('a chain of endings comes off in %s: %s', async (language, forms, base) => {
  expect(await lemmas(language, forms)).toBe(forms.replace(/\S+/g, base));
});

test.each([
  ['cs', 'okraj okrajem'],
  ['de', 'Makro Makros'],
  ['de', 'Formel Formeln'],
  ['es', 'propiedad propiedades'],
  ['nb', 'tjener tjenere'],
  ['nl', 'knop knoppen'],
  ['nl', 'optie opties'],
  ['nl', 'categorie categorieën'],
  ['sv', 'formel formeln'],
])('an inflected noun has the lemma of its base form in %s: %s', async (language, forms) => {
  const [singular] = forms.toLowerCase().split(' ');
  expect(await lemmas(language, forms)).toBe(`${singular} ${singular}`);
});

test('a plural stays with its singular beside a related verb', async () => {
  const [, singular, plural] = (await lemmas('de', 'einstellen Einstellung Einstellungen')).split(' ');
  expect(plural).toBe(singular);
});

test('a compound is cut alike in the singular and the plural', async () => {
  const found = await lemmas('de', `Datenliste Datenlisten ${'Daten Liste '.repeat(5)}`);
  expect(found).toMatch(/^daten liste daten liste daten/);
});

test('an Arabic noun is one word with and without its article, and in the plural', async () => {
  expect(await lemmas('ar', 'مضخة المضخة بالمضخة والمضخات')).toBe('مضخة مضخة مضخة مضخة');
});

test('a word that only looks inflected keeps its ending', async () => {
  expect(await lemmas('tr', 'aç açı açısı')).toBe('aç açı açı');
});

test.each([
  ['el', 'η πίεση της αντλίας από', 'η της από'],
  ['hu', 'az új cikk és a bal oldal', 'az és a'],
  ['vi', 'các điều khiển của từ điển', 'các của'],
])('only grammar counts as function words in %s', async (language, content, expected) => {
  const { words, isFunctionWord } = (await read(language, content)).vocabulary;
  expect(words.filter((_, id) => isFunctionWord[id]).join(' ')).toBe(expected);
});
