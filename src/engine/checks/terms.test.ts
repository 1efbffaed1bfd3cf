import { expect, test } from 'vitest';
import { checkLines } from './testing/check-lines';

test.each([
  ['en>de', 'hose = Schlauch', 'Check the hoses. = Prüfen Sie die Schläuche.'],
  ['en>de', 'pump = Pumpe', 'Open the pump housing. = Öffnen Sie das Pumpengehäuse.'],
  ['en>de', 'screw = Schraube', 'Check the screw joint. = Prüfen Sie die Schraubverbindung.'],
  ['en>pl', 'degree of freedom = stopień swobody', 'Count the degrees of freedom. = Policz stopnie swobody.'],
  ['en>ru', 'safety valve = предохранительный клапан', 'Near the safety valve. = У предохранительного клапана.'],
  ['en>fr', 'drain valve = vanne de purge', 'Open the drain valves. = Ouvrez les vannes manuelles de purge.'],
  ['en>ja', 'delete = 削除する', 'Delete the row. = 行を削除します。'],
  ['en>ko', 'data source = 데이터 원본', 'Open the data source. = 데이터원본을 엽니다.'],
  ['en>ar', 'pump = مضخة', 'Stop the pumps. = أوقف المضخات.'],
  ['en>ja', 'file = ファイル', 'Run apt-file now. = 今 apt-file を実行します。'],
  ['en>de', 'file = Datei', 'Edit /etc/file.conf first. = Bearbeiten Sie zuerst /etc/file.conf.'],
  ['en>de', 'policy = Richtlinie', 'Read the Debian Policy. = Lesen Sie die Debian Policy.'],
  ['en>de', 'start = starten', 'Press "Start". = Drücken Sie „Start“.'],
  ['en>de', 'valve = Sicherheitsventil, !Ventil', 'Open the valve. = Öffnen Sie das Sicherheitsventil.'],
  ['en>de', 'HydroMax', 'Start the HydroMax. = Starten Sie die HydroMax.'],
  ['nl>en', 'beslag = attachment', 'Er is beslag op het schip gelegd. = The ship has been attached.'],
])('%s follows %s', async (languages, entry, line) => {
  expect(await checkLines(languages, [line], [entry])).toEqual([]);
});

test.each([
  ['en>de', 'valve = Ventil', 'Open the valves. = Öffnen Sie die Hähne.', 'term-missing valves'],
  [
    'en>de',
    'relief valve = Überdruckventil',
    'Open the relief valve. = Öffnen Sie das relief valve.',
    'term-missing relief valve',
  ],
  [
    'en>de',
    'safety valve = Sicherheitsventil',
    'Open the safety valve. = Öffnen Sie die Sicherheitsklappe.',
    'term-missing safety valve',
  ],
  ['de>en', 'Anschluss = port', 'Der Anschluss ist frei. = The support is free.', 'term-missing Anschluss'],
  ['en>ja', 'default = デフォルト', 'This is the default. = これがデフォールトです。', 'term-missing default'],
  ['en>de', 'HydroMax', 'Start the HydroMax. = Starten Sie die WasserMax.', 'term-missing HydroMax'],
  ['en>de', 'valve = Ventil, !Klappe', 'Open the valves. = Öffnen Sie die Klappen.', 'term-forbidden valves Klappen'],
  [
    'en>ja',
    'relief valve = リリーフ弁, !安全弁',
    'Open the relief valve. = 安全弁を開きます。',
    'term-forbidden relief valve 安全弁',
  ],
  [
    'en>de',
    'valve = Ventil, !Sperrventil',
    'Open the valve. = Öffnen Sie das Sperrventil.',
    'term-forbidden valve Sperrventil',
  ],
])('%s departs from %s', async (languages, entry, line, finding) => {
  expect(await checkLines(languages, [line], [entry])).toEqual([finding]);
});

test('a term inside a longer one is judged by that one', async () => {
  const glossary = ['valve = Ventil', 'ball valve = Kugelhahn'];
  expect(await checkLines('en>de', ['Open the ball valve. = Öffnen Sie den Kugelhahn.'], glossary)).toEqual([]);
});

test('either sense of a homonym will do', async () => {
  const lines = ['Check the seal. = Prüfen Sie das Siegel.', 'Replace the seal. = Ersetzen Sie die Dichtung.'];
  expect(await checkLines('en>de', lines, ['seal = Dichtung', 'seal = Siegel'])).toEqual([]);
});

test('what is forbidden for one term may be approved for another', async () => {
  const glossary = ['relief valve = リリーフ弁, !安全弁', 'safety valve = 安全弁'];
  const line = 'Check the relief valve and the safety valve. = リリーフ弁と安全弁を点検します。';
  expect(await checkLines('en>ja', [line], glossary)).toEqual([]);
});

test('a noun’s translation is not asked of the verb that is spelt like it', async () => {
  const lines = [
    'Open the list. = Öffnen Sie die Liste.',
    'We can list all the parts. = Wir können alle Teile aufführen.',
    'Print the list. = Drucken Sie die Tabelle.',
  ];
  expect(await checkLines('en>de', lines, ['list = Liste'])).toEqual(['term-missing list']);
});

test('a conjunction is no form of the verb that it looks like', async () => {
  const line = 'De rechter beslist indien de partijen dat vragen. = The court decides if the parties so request.';
  expect(await checkLines('nl>en', [line], ['indienen = submit'])).toEqual([]);
});
