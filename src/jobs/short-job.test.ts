import { expect, test } from 'vitest';
import { extractTerms } from '../engine/extraction/extract-terms';
import { DEFAULT_ALIGN_SETTINGS } from '../engine/methods/presets';
import { listPairs } from '../engine/sentences/passages';
import { alignTexts, completeAnalysis } from './analyse';
import { refineAnalysis } from './refine';
import { installedModel, SKIPPED_WITHOUT_MODEL } from './testing/installed-model';
import { inline } from './testing/run';
import { translateTerms } from './translate-terms';

async function analyse(languages, pairs, extract = false) {
  const [source, target] = languages.map((language, side) => ({
    name: language,
    language,
    content: pairs.map((pair) => pair[side]).join('\n\n'),
  }));
  const aligned = await alignTexts({ source, target, settings: DEFAULT_ALIGN_SETTINGS, force: true }, inline);
  return completeAnalysis(aligned, inline, { extract });
}

const candidatesFor = (texts, term) =>
  translateTerms({ texts, terms: [term], method: 'default', measure: 'dice' })[0].candidates;

const PUMP = [
  ['Check the safety valve every month.', 'Prüfen Sie das Sicherheitsventil jeden Monat.'],
  ['Replace the safety valve if it leaks.', 'Ersetzen Sie das Sicherheitsventil, wenn es undicht ist.'],
  ['The pump stands on a concrete floor.', 'Die Pumpe steht auf einem Betonboden.'],
  ['Clean the filter with warm water.', 'Reinigen Sie den Filter mit warmem Wasser.'],
];

test('the dictionary translates a term that is seen once', async () => {
  expect(candidatesFor(await analyse(['en', 'de'], PUMP), 'concrete floor')[0].text).toBe('Betonboden');
});

test('a word that German has borrowed gets its capital, though the text quotes it more often without', async () => {
  const texts = await analyse(
    ['en', 'de'],
    [
      ['The import takes a minute.', 'Der Import dauert eine Minute.'],
      ['Write "import" before the name.', 'Schreiben Sie "import" vor den Namen.'],
      ['No line may end with "import".', 'Keine Zeile darf mit "import" enden.'],
    ],
  );
  expect(candidatesFor(texts, 'import')[0].text).toBe('Import');
});

test('a verb is offered with the "do" that Japanese gives it, and a noun is not', async () => {
  const texts = await analyse(
    ['en', 'ja'],
    [
      ['You must initialize the sensor first.', '最初にセンサーを初期化します。'],
      ['We initialize the pump every day.', '毎日ポンプを初期化しています。'],
      ['The inspection of the pump is important.', 'ポンプを点検することが重要です。'],
    ],
  );
  const offered = (term) => candidatesFor(texts, term).map(({ text }) => text);
  expect(offered('initialize').slice(0, 2)).toEqual(['初期化', '初期化する']);
  expect(candidatesFor(texts, 'initialize')[1].isDerived).toBe(true);
  expect(offered('inspection')[0]).toBe('点検');
  expect(offered('inspection')).not.toContain('点検する');
});

test('a sentence repeated thirty times is one piece of evidence', async () => {
  const warning = ['Never touch the safety valve.', 'Berühren Sie niemals die Armatur.'];
  const texts = await analyse(['en', 'de'], [...PUMP, ...Array(30).fill(warning)]);
  expect(candidatesFor(texts, 'safety valve')[0].text).toBe('Sicherheitsventil');
});

test('a translation does not take its capitals from a heading, though only there the term has its dictionary form', async () => {
  const texts = await analyse(
    ['pl', 'en'],
    [
      ['Temperatura krytyczna', 'Critical Temperature'],
      ['Gaz skrapla się poniżej temperatury krytycznej.', 'A gas liquefies below the critical temperature.'],
      ['W temperaturze krytycznej znika opór.', 'At the critical temperature the resistance vanishes.'],
      ['Nie znamy temperatury krytycznej wody.', 'We do not know the critical temperature of water.'],
    ],
  );
  expect(candidatesFor(texts, 'temperatura krytyczna')[0].text).toBe('critical temperature');
});

test.each([
  ['action', 'share'],
  ['actions', 'shares'],
])('where both texts have only plurals, a translation has the number that was asked for: %s', async (term, wanted) => {
  const texts = await analyse(
    ['fr', 'en'],
    [
      ['La banque émet des actions.', 'The bank issues shares.'],
      ['Il vend ses actions en mars.', 'He sells his shares in March.'],
      ['Toutes les actions ont une voix.', 'All shares have a vote.'],
      ['La valeur des actions baisse.', 'The value of the shares falls.'],
      ['Elle achète dix actions de la banque.', 'She buys ten shares of the bank.'],
    ],
  );
  expect(candidatesFor(texts, term)[0].text).toBe(wanted);
});

test('a translation is not plural only because its term mostly describes another noun', async () => {
  const texts = await analyse(
    ['en', 'pt'],
    [
      ['Choose a color profile.', 'Escolha um perfil de cores.'],
      ['The color space is large.', 'O espaço de cores é grande.'],
      ['Turn on color management.', 'Ative o gerenciamento de cores.'],
      ['The printer needs color correction.', 'A impressora precisa de correção de cores.'],
      ['Open the color table.', 'Abra a tabela de cores.'],
    ],
  );
  expect(candidatesFor(texts, 'color')[0].text).toBe('cor');
});

test('a borrowed word loses no ending', async () => {
  const texts = await analyse(
    ['en', 'sv'],
    [
      ['The printer needs more toner.', 'Skrivaren behöver mer toner.'],
      ['Check how much toner is left.', 'Kontrollera hur mycket toner som finns kvar.'],
      ['Buy paper and toner in March.', 'Köp papper och toner i mars.'],
    ],
  );
  expect(candidatesFor(texts, 'toner')[0].text).toBe('toner');
});

const HARBOUR = [
  ['Das Hafenamt prüft die Ladung.', 'The PCO checks the cargo.'],
  ['Im Winter schließt das Hafenamt früh.', 'In winter the PCO closes early.'],
  ['Der Kapitän zahlt die Gebühr an das Hafenamt.', 'The captain pays the fee to the PCO.'],
];

test('an abbreviation comes with its long form', async () => {
  const texts = await analyse(
    ['de', 'en'],
    [['Jedes Schiff meldet sich beim Hafenamt.', 'Every ship reports to the Port Control Office (PCO).'], ...HARBOUR],
  );
  expect(candidatesFor(texts, 'Hafenamt').slice(0, 2)).toMatchObject([
    { text: 'Port Control Office', abbreviation: 'PCO' },
    { text: 'PCO', longForm: 'Port Control Office' },
  ]);
});

test('an abbreviation that stands for two things comes with the long form that translates the term', async () => {
  const texts = await analyse(
    ['de', 'en'],
    [
      ['Jedes Schiff meldet sich beim Hafenamt.', 'Every ship reports to the Port Control Offices (PCOs).'],
      ...HARBOUR,
      ['Gegen Ratten hilft ein Kammerjäger.', 'Against rats, call a pest control operator (PCO).'],
    ],
  );
  expect(candidatesFor(texts, 'Hafenamt')[0].text).toMatch(/^Port Control Office/);
});

test('a short name in Chinese gets the abbreviation before its long form', async () => {
  const texts = await analyse(
    ['zh-Hant', 'en'],
    [
      ['每艘船都要向港口管理局（港管局）報告。', 'Every ship reports to the Port Control Office (PCO).'],
      ['港管局檢查貨物。', 'The PCO checks the cargo.'],
      ['冬天港管局提早關門。', 'In winter the PCO closes early.'],
      ['船長向港管局支付費用。', 'The captain pays the fee to the PCO.'],
    ],
  );
  expect(candidatesFor(texts, '港管局')[0]).toMatchObject({ text: 'PCO', longForm: 'Port Control Office' });
});

/** A term's row by the source alone, and once its translation has been weighed. */
async function beforeAndAfter(languages, pairs, name) {
  const { terms, bitext } = await analyse(languages, pairs, true);
  return [await extractTerms(bitext.source), terms].map((list) => list.find(({ term }) => term === name));
}

test('a term that is translated the same way throughout rises in the list, and says so', async () => {
  const [before, after] = await beforeAndAfter(['en', 'de'], PUMP, 'safety valve');
  expect(after.termhood).toBeGreaterThan(before.termhood);
  expect(after.signs).toContain('steadyTranslation');
});

test.each([
  ['DHCP', 'ja', ['ルーターは DHCP を使う。', 'ルーターで DHCP を止める。'], true],
  ['DHCP', 'de', ['Der Router verwendet DHCP.', 'Beenden Sie DHCP auf dem Router.'], true],
  ['router', 'de', ['Der Router verwendet DHCP.', 'Beenden Sie DHCP auf dem Router.'], false],
])(
  'what is left as it is sinks, unless it is a word of both languages: %s into %s',
  async (term, language, translations, sinks) => {
    const pairs = ['The router uses DHCP.', 'Stop DHCP on the router.'].map((source, k) => [source, translations[k]]);
    const [before, after] = await beforeAndAfter(['en', language], pairs, term);
    expect([after.termhood < before.termhood, after.signs.includes('leftAsItIs')]).toEqual([sinks, sinks]);
  },
);

test('a heading is not paired with a long passage, though nothing else is left for either', async () => {
  const authors = Array.from({ length: 30 }, (_, k) => `Author${k} and Editor${k}, Journal of Valves`).join(', ');
  const { bitext, alignment } = await analyse(
    ['en', 'de'],
    [...PUMP, [authors, 'Literatur'], ...HARBOUR.map((pair) => pair.toReversed())],
  );
  const paired = listPairs(bitext, alignment).filter(({ source, target }) => source && target);
  expect(paired.map(({ source }) => bitext.source.content.slice(source.from, source.to))).toEqual([
    ...PUMP.map(([source]) => source),
    ...HARBOUR.map(([, source]) => source),
  ]);
});

test('a term without number keeps a translation that recurs only in the plural', async () => {
  const texts = await analyse(
    ['zh-Hant', 'en'],
    [
      ['銀行持有債務證券。', 'The bank holds debt securities.'],
      ['基金出售債務證券。', 'The fund sells debt securities.'],
      ['基金檢查帳戶。', 'The fund checks the accounts.'],
    ],
  );
  expect(['債務證券', '帳戶'].map((term) => candidatesFor(texts, term)[0].text)).toEqual([
    'debt securities',
    'account',
  ]);
});

test('names in a list are told apart by their readings', async () => {
  const texts = await analyse(
    ['en', 'ja'],
    [['The train stops at Katsura, Sakamoto and Tanabe.', '列車は田辺、桂、坂本に停車する。']],
  );
  expect(['Sakamoto', 'Tanabe'].map((name) => candidatesFor(texts, name)[0].text)).toEqual(['坂本', '田辺']);
});

test('a full stop inside brackets does not part a sentence', async () => {
  const { bitext, alignment } = await analyse(
    ['ja', 'en'],
    [
      ['この規則は全ての港に適用する。', 'These rules apply to all ports.'],
      [
        '船長は、貨物（燃料を除く。以下同じ。）の重量を港長に報告しなければならない。',
        'The captain must report the weight of the cargo (excluding fuel; the same applies below) to the port master.',
      ],
    ],
  );
  expect(listPairs(bitext, alignment).map(({ source, target }) => Boolean(source && target))).toEqual([true, true]);
});

test('with the language model, a language without a dictionary gets its term from one sentence', async ({ skip }) => {
  const model = await installedModel();
  skip(!model, SKIPPED_WITHOUT_MODEL);
  const counted = await analyse(
    ['en', 'it'],
    [
      [
        'Yesterday the old washing machine flooded our kitchen.',
        'La nostra cucina è stata allagata ieri dalla vecchia lavatrice.',
      ],
    ],
  );
  const refined = await refineAnalysis(counted, { ...inline, model }, { terms: ['kitchen'] });
  expect(candidatesFor(refined, 'kitchen')[0].text).toBe('cucina');
});
