import { expect, test } from 'vitest';
import { checkLines } from './testing/check-lines';

test.each([
  ['en>de', 'It holds 1,250.5 litres. = Er fasst 1.250,5 Liter.'],
  ['en>fr', 'It holds 12,500.75 litres. = Il contient 12 500,75 litres.'],
  ['en>de-CH', 'It costs 12,500.75 francs. = Es kostet 12’500.75 Franken.'],
  ['en>de', 'See section 4.2 of version 1.2.3. = Siehe Abschnitt 4.2 der Version 1.2.3.'],
  ['fr>en', 'Voir l’article 627.471. = See section 627.471.'],
  ['en>de', 'Due on March 12, 2024. = Fällig am 12.03.2024.'],
  ['en>ja', 'Due on 12 September 2024. = 期限は２０２４年９月１２日です。'],
  ['de>en', 'Fällig am 12.03.2024. = Due on 2024-03-12.'],
  ['en>pl', 'Due on 5/9/2024. = Termin upływa 9 maja 2024.'],
  ['en>de', 'We close at 5:30 pm. = Wir schließen um 17.30 Uhr.'],
  ['en>de', 'Wait 24 hours. = Warten Sie vierundzwanzig Stunden.'],
  ['en>ru', 'Loosen the three screws. = Ослабьте 3 винта.'],
  ['en>ru', 'It has 5 parts. = Он состоит из пяти частей.'],
  ['en>ko', 'It has 3 parts. = 세 부분이 있습니다.'],
  ['en>ar', 'Wait 25 minutes. = انتظر ٢٥ دقيقة.'],
  ['en>zh-Hant', 'It rose to HK$3.5 billion. = 增至35億港元。'],
  ['en>zh-Hans', 'From 3 to 5 million, or 30%. = 从300万至500万，即三成。'],
  ['en>ja', 'There are 123,400,000 of them. = 1億2,340万個あります。'],
  ['ja>en', '平成十五年法律第五十七号による。 = Under Act No. 57 of 2003.'],
  ['en>de', 'It cost 1.2 billion. = Es kostete 1,2 Milliarden.'],
  ['en>fr', 'It dates from the 19th century. = Il date du XIXe siècle.'],
  ['en>zh-Hans', 'It spread with COVID-19. = 它随新冠疫情蔓延。'],
  ['de>en', 'Nehmen Sie 1 Tablette. = Take a tablet.'],
])('%s agrees: %s', async (languages, line) => {
  expect(await checkLines(languages, [line])).toEqual([]);
});

test.each([
  ['en>de', 'Tighten to 25 Nm. = Mit 52 Nm anziehen.', '25 52'],
  ['en>de', 'It holds 1,250 litres. = Er fasst 1,250 Liter.', '1,250 1,250'],
  ['en>de', 'Set it to 2.5 bar. = Stellen Sie 25 bar ein.', '2.5 25'],
  ['en>de', 'Set it to 2.5 bar. = Stellen Sie 5,2 bar ein.', '2.5 5,2'],
  ['en>de', 'Wait 30 minutes. = Warten Sie einige Minuten.', '30'],
  ['en>de', 'Use an M12 bolt. = Verwenden Sie eine Schraube M10.', '12 10'],
  ['en>de', 'Loosen the three screws. = Lösen Sie die vier Schrauben.', 'three vier'],
  ['en>de', 'It cost 3 billion. = Es kostete 3 Billionen.', '3 3'],
  ['en>de', 'Due on March 12, 2024. = Fällig am 13.03.2024.', '12 2024 13.03.2024'],
  ['en>de', 'Use 4 bolts and 4 nuts on 6 legs. = 4 Schrauben und 6 Muttern an 6 Füßen.', '4 6'],
  ['en>de', 'Store at -20 °C. = Bei 20 °C lagern.', '-20 20'],
  ['ja>en', '第二十条による。 = Under Article 21.', '二十 21'],
  ['ja>en', '第三十四条第二項による。 = Under Article 34(4).', '二 4'],
  ['en>zh-Hant', 'It rose to HK$3.5 billion. = 增至3.5億港元。', '3.5 3.5億'],
])('%s differs: %s', async (languages, line, marked) => {
  expect(await checkLines(languages, [line])).toEqual([`number ${marked}`]);
});

test('a reference that the translator spelled out is no added number', async () => {
  const reference = 'Het eerste lid geldt niet. = Article 158(1) does not apply.';
  expect(await checkLines('nl>en', ['Artikel 158 = Article 158', reference])).toEqual([]);
  expect(await checkLines('nl>en', ['Artikel 157 = Article 157', reference])).toEqual(['number 158']);
});

test('the page numbers of a table of contents may differ', async () => {
  const contents = [13, 17, 24, 31, 36, 42].map((page) => `Chapter heading ${page} = Kapitelüberschrift ${page + 1}`);
  expect(await checkLines('en>de', contents)).toEqual([]);
  expect(await checkLines('en>de', contents.slice(0, 2))).toHaveLength(2);
});
