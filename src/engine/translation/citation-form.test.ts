import { expect, test } from 'vitest';
import { tokenize } from '../text/tokenize';
import { tokensInSpan } from '../text/written';
import { citationForm } from '../forms/citation-form';

/** The glossary form of the word that begins where `start` first stands. */
async function citeJapanese(content, start) {
  const text = await tokenize({ name: 'text', content, language: 'ja' });
  const from = content.indexOf(start);
  return citationForm(text, [tokensInSpan(text, { from, to: from + 1 })]);
}

test.each([
  ['値を返します。', '返', '返す'],
  ['名前が含まれています。名前を含む行です。', '含', '含む'],
  ['ファイルを開いてください。ファイルを開く前です。', '開', '開く'],
  ['この関数を使っています。これを使う人です。', '使', '使う'],
  ['窓を閉じました。窓を閉じる前です。', '閉', '閉じる'],
  ['設定を読み込みます。設定を読み込む前です。', '読', '読み込む'],
])('a conjugated Japanese verb is cited in its dictionary form: %s', async (content, start, expected) => {
  expect(await citeJapanese(content, start)).toBe(expected);
});

test.each([
  ['a noun made from a verb', '関数の呼び出しは遅い。関数を呼び出す前です。', '呼', '呼び出し'],
  ['a noun made from a causative', '色の合わせを選ぶ。色が合う前です。', '合', '合わせ'],
  ['a stem before a noun', 'これは符号付き整数です。色が付く前です。', '付', '付き'],
  ['a stem before a particle', '反時計回りに回転します。針が回る前です。', '回', '回り'],
  ['a stem that ends a heading', '拡張と埋め込み\n\n画像を埋め込む前です。', '埋', '埋め込み'],
  ['an adjective', '値が高いため止まります。値を高くする。', '高', '高い'],
])('%s stays as it is written', async (_, content, start, expected) => {
  expect(await citeJapanese(content, start)).toBe(expected);
});

/** The glossary form of the phrases in «guillemets», which are not part of the text. */
async function citeMarked(language, marked) {
  const text = await tokenize({ name: 'text', content: marked.replace(/[«»]/g, ''), language });
  const places = [...marked.matchAll(/«(.*?)»/g)].map(({ index, 1: phrase }, k) =>
    tokensInSpan(text, { from: index - 2 * k, to: index - 2 * k + phrase.length }),
  );
  return citationForm(text, places);
}

test.each([
  ['pl', 'Użyj «zaworu» teraz. Brak «zaworu» tutaj. Ten «zawór» działa.', 'zawór'],
  ['pl', 'Nie ma «pompy» tutaj. Użyj «pompy» teraz. «Pompa» działa.', 'pompa'],
  ['el', 'Το καλώδιο του «εκτυπωτή» λείπει. Ανοίξτε τον «εκτυπωτή» τώρα. Αν ο «εκτυπωτής» σταματά.', 'εκτυπωτής'],
  ['tr', 'Önce «boyutunu» seçin. Bir boyut girin.', 'boyut'],
  ['tr', 'Önce «renk tablosunun» adını seçin. Bir tablo ve stil tablosu açın.', 'renk tablosu'],
  ['tr', 'Sonra «emniyet vanasını» kapatın.', 'emniyet vanası'],
  ['tr', 'Sonra «dizinlerde» arayın.', 'dizin'],
  ['tr', 'Bu «yapı» sağlamdır.', 'yapı'],
  ['hi', 'इन «मदद विकल्पों» को चुनें।', 'मदद विकल्प'],
  ['ar', 'يهتم البرنامج «بالحزم المثبتة» فقط.', 'الحزم المثبتة'],
  ['ar', 'هذا مكان «لتخزين الملفات» فقط.', 'تخزين الملفات'],
  ['ar', 'هذه «وحدة تحكم» جديدة.', 'وحدة تحكم'],
  ['hu', 'Nyomtassa a «teljes oldalt» most. Az oldal üres.', 'teljes oldal'],
  ['fi', 'Valitse «ruudun» koko. Uusi ruutu avautuu.', 'ruutu'],
])('a noun is cited in the dictionary case in %s: %s', async (language, marked, expected) => {
  expect(await citeMarked(language, marked)).toBe(expected);
});

test('a shorter word of the same stem is not taken for the base form', async () => {
  expect(await citeMarked('fr', 'Tournez la «base» ici. Bas de page. Bas du mur.')).toBe('base');
});

test.each([
  [
    'a name inside keeps its capital',
    'pl',
    '«Prawo Ohma» jest proste. Użyj «prawa Ohma». Nie ma «prawa Ohma».',
    'prawo Ohma',
  ],
  [
    'an adjective loses the ending of a definite phrase',
    'nl',
    'Hij leest het «mondelinge verslag».',
    'mondeling verslag',
  ],
  [
    'an article of another word changes nothing',
    'nl',
    'De in het «ongelijk gestelde partij» betaalt.',
    'ongelijk gestelde partij',
  ],
  ['a noun is no form of a word that the text lacks', 'ru', 'Это «поле даты» пусто. Нет поля имени.', 'поле даты'],
  [
    'a noun that ends like a plural is none if it has one',
    'cs',
    'Výsledky «společné úlohy» jsou zde.',
    'společná úloha',
  ],
  ['a genitive is not taken for a neuter', 'cs', 'Měříme míru «povrchové koherence» textu.', 'povrchová koherence'],
  ['a conjugated verb is cited by its infinitive', 'pl', 'Teraz «wyliczamy» energię.', 'wyliczać'],
  [
    'a word without a capital is no noun',
    'de',
    'Die Empfehlungen zur Diagnostik bei «malignen Melanomen» sind nachfolgend genannt.',
    'malignes Melanom',
  ],
  [
    'nor is it an article',
    'de',
    'Man muss sie von denjenigen bei «akutem Vorhofflimmern» trennen.',
    'akutes Vorhofflimmern',
  ],
  [
    'a rare adjective loses its ending',
    'de',
    'Es fehlt an «multizentrischen», prospektiven Studien.',
    'multizentrisch',
  ],
  ['even if it looks like a verb', 'de', 'Nach «elektiven», geplanten Eingriffen ruht man.', 'elektiv'],
  [
    'a compound’s first part is no lemma',
    'de',
    'Die Zelllinie und das Zell-System haben «fetale Zellen».',
    'fetale Zelle',
  ],
  ['a rare compound follows its last part', 'de', 'Wir nennen die «Prävalenzraten».', 'Prävalenzrate'],
  ['and is not cut if that part is not', 'nl', 'Hij heeft ernstig «coronairlijden».', 'coronairlijden'],
  ['a Dutch infinitive is no plural', 'nl', 'Let op de mond en de «tandenknarsen».', 'tandenknarsen'],
  ['nor at the end of a compound', 'nl', 'Vermijd wringen of «omhooggooien».', 'omhooggooien'],
  ['nor after the neuter article', 'nl', 'Let op bij het «omstellen» naar links.', 'omstellen'],
  ['but a usual noun’s plural is one', 'nl', 'Wij zien de «beenparen» goed.', 'beenpaar'],
  ['a noun is not cut down to a verb', 'en', 'The bailiff serves the «summons» today.', 'summons'],
  ['a noun after Latin is inflected', 'en', 'We ran two «in vivo experiments» today.', 'in vivo experiment'],
  [
    'a plural that the dictionary lists goes too',
    'es',
    'Un polo atrae. Los «polos magnéticos» giran.',
    'polo magnético',
  ],
  ['a Greek accent goes back', 'el', 'Αλλάξτε το πάχος του «περιγράμματος» εδώ.', 'περίγραμμα'],
  ['even to the first letter', 'el', 'Δείτε το όνομα του «τρέχοντος εγγράφου» εδώ.', 'τρέχον έγγραφο'],
  ['a Greek participle agrees', 'el', 'Αλλάξτε το όνομα των «επιλεγμένων γραμμών» εδώ.', 'επιλεγμένη γραμμή'],
  ['a Danish noun loses its doubled letter', 'da', 'Klik på «museknappen» nu.', 'museknap'],
  ['and keeps its own e', 'da', 'Vælg en værdi på «værdilisten» nu.', 'værdiliste'],
  ['a chance word at its end does not count', 'da', 'Luk nu «tabelvisningen» igen.', 'tabelvisning'],
  ['nor in German', 'de', 'Wir löschen alle «Textformatierungen» hier.', 'Textformatierung'],
  ['the object of a command keeps its ending', 'de', 'Öffnet den Dialog «Namen festlegen».', 'Namen festlegen'],
  ['an adjective in a label agrees', 'de', 'Wählen Sie «Altes Symbol» dort.', 'Altes Symbol'],
  ['a compound of a usual plural stays one', 'de', 'Wir löschen die «Benutzerdaten» hier.', 'Benutzerdaten'],
  ['the dictionary knows a rare Danish noun', 'da', 'Tryk på «genvejstasterne» nu.', 'genvejstast'],
  ['and a rare case of a Russian one', 'ru', 'Примените стиль к «текущему абзацу» сейчас.', 'текущий абзац'],
  ['and of a Polish one', 'pl', 'Temperaturę podajemy w «kelwinach» zawsze.', 'kelwin'],
  ['a straight quotation mark gets its other half', 'en', 'Choose the "«native" mode» now.', '"native" mode'],
  ['but inches do not', 'en', 'Insert the «3" hose» now.', '3" hose'],
  ['a plural possessor is no head', 'en', 'We studied the «workers’ councils» there.', 'workers’ council'],
  ['a Russian adjective may be stressed on its ending', 'ru', 'Выберите один из «основных шрифтов».', 'основной шрифт'],
  ['an adjective shows that its noun is a nominative', 'ru', 'Введите «длинное тире» здесь.', 'длинное тире'],
  ['in Ukrainian too', 'uk', 'Введіть «довге тире» тут.', 'довге тире'],
  ['a noun that was an adjective is the head', 'ru', 'Это копия «содержимого буфера».', 'содержимое буфера'],
  ['a rare word gets no ending', 'pl', 'Jednostką pojemności jest «farad».', 'farad'],
  ['an adjective’s capital marks a name', 'de', 'Sie lebt in den «Vereinigten Staaten».', 'Vereinigte Staaten'],
  [
    'a foreign word is not declined',
    'pl',
    'Pamięć (ang. «memory») trwa. Ta «memory» jest krótka. Inna «memory» jest długa. Każda «memory» zanika.',
    'memory',
  ],
  [
    'an adjective that is a noun keeps its case',
    'pl',
    'Ta krzywa rośnie. Widać skutki «przesunięcia krzywej».',
    'przesunięcie krzywej',
  ],
  [
    'two heads are not inflected by halves',
    'pl',
    'Brak «popytu i podaży». Prawo «popytu i podaży» działa. «Popyt i podaż» rosną.',
    'popyt i podaż',
  ],
  ['a lemma is spelt as the text spells', 'de', 'Das ist ein Teil des «chemischen Prozesses».', 'chemischer Prozess'],
  ['an article comes off', 'ro', 'Introduceți «fraza de acces» acum.', 'frază de acces'],
  ['but not before a genitive', 'ro', 'Introduceți «numele rețelei» acum.', 'numele rețelei'],
  [
    'an acronym keeps its capitals beside a command',
    'en',
    'Use «RAID» here. The «RAID» is fast. Run «raid» now.',
    'RAID',
  ],
  ['a noun is not taken for a form of a rarer one', 'ru', 'Введите имя в «текстовом поле» внизу.', 'текстовое поле'],
  ['an irregular plural is no noun of its own', 'en', 'The «women» came late.', 'woman'],
  ['an adjective gets no ending that nobody writes', 'cs', 'Zvolte «výstupní formát» v okně.', 'výstupní formát'],
  ['a verb in a label is not declined', 'sv', 'Klicka sedan på «Ändra storlek» på fliken.', 'Ändra storlek'],
  ['a quotation is closed as the text closes it', 'cs', 'Zapněte «režim „letadlo»“ v nabídce.', 'režim „letadlo“'],
  [
    'an adjective sheds the ending that it shares with its noun',
    'fi',
    'Tulosta «kiiltävälle paperille» tänään.',
    'kiiltävä paperi',
  ],
  ['a noun before a genitive is no adjective', 'uk', 'Помітні зокрема «кольори шкіри» на знімку.', 'колір шкіри'],
  ['a neuter adjective agrees', 'uk', 'Уникайте «сонячного світла» влітку.', 'сонячне світло'],
  ['a noun has the gender that its forms show', 'uk', 'Натисніть на «верхній панелі» кнопку.', 'верхня панель'],
  ['an apostrophe is part of a Ukrainian word', 'uk', 'Вимкніть живлення «комп’ютера» зараз.', 'комп’ютер'],
  ['a product keeps its plural ending', 'en', 'It runs on «Windows» too. Close the window.', 'Windows'],
  ['a defined word does not', 'en', 'The two «Invoices» are due. Pay the Invoice.', 'Invoice'],
  ['a participle stays', 'fr', 'Elle a été «décompensée» hier.', 'décompensée'],
  ['two uses do not keep a phrase in the plural', 'en', 'See «word forms» here. All «word forms» count.', 'word form'],
  ['a rare singular is not cut short', 'nl', 'De «diurese» neemt toe.', 'diurese'],
  ['a rare adjective keeps its last letter', 'fr', 'Les fermes «aquicoles» sont grandes.', 'aquicole'],
  ['a possessive does not hide the head', 'en', "Read the «driver's licences» now.", "driver's licence"],
  ['a name stays in the plural', 'nl', 'Hij werkt bij «Buitenlandse Zaken».', 'Buitenlandse Zaken'],
  ['an ordinal keeps its ending', 'nl', 'Hij leest het «eerste lid».', 'eerste lid'],
  ['an adjective keeps its ending with a common noun', 'nl', 'Hij kent de «algemene regels».', 'algemene regel'],
  [
    'one place without the ending does not outvote the others',
    'nl',
    'De «mondelinge uitspraak» volgt. Hij doet «mondeling uitspraak». Er is een «mondelinge uitspraak».',
    'mondelinge uitspraak',
  ],
])('%s', async (_, language, marked, expected) => {
  expect(await citeMarked(language, marked)).toBe(expected);
});

test.each([
  ['de', 'Wir rechnen mit dem «arithmetischen Mittel» weiter.', 'arithmetisches Mittel'],
  ['de', 'Das «rotierende Werkzeug» nicht berühren.', 'rotierendes Werkzeug'],
  ['de', '2.1 «Bestimmungsgemäße Verwendung»', 'bestimmungsgemäße Verwendung'],
  ['de', '4. «Unbeabsichtigte Freisetzung»', 'unbeabsichtigte Freisetzung'],
  ['de', 'Hier gilt die «Kölner Norm» weiter.', 'Kölner Norm'],
  ['es', 'Use las «llaves dinamométricas» aquí.', 'llave dinamométrica'],
  ['es', 'Pare los «ejes motrices» aquí.', 'eje motriz'],
  ['fr', 'Vérifiez les «vannes thermostatiques» ici.', 'vanne thermostatique'],
  ['it', 'Pulire le «cartucce filtranti» qui.', 'cartuccia filtrante'],
  ['pt', 'Troque os «anéis toroidais» aqui.', 'anel toroidal'],
])('a rare adjective agrees with its noun in %s: %s', async (language, marked, expected) => {
  expect(await citeMarked(language, marked)).toBe(expected);
});

test.each([
  ['a definite ending shows the gender', 'sv', 'Öppna det «stänksäkra locket» nu.', 'stänksäkert lock'],
  ['a second noun follows the first into the singular', 'es', 'Los «países miembros» votan.', 'país miembro'],
  [
    'a rare adjective gets no ending that it never has',
    'it',
    'Serrare le «viti autofilettanti» qui.',
    'vite autofilettante',
  ],
])('%s', async (_, language, marked, expected) => {
  expect(await citeMarked(language, marked)).toBe(expected);
});

test.each([
  ['its words are ordinary', '«Mouse Commands»\n\nMove the mouse, and give a command.', 'mouse commands'],
  ['running text has it so', '«Share Price»\n\nThe share price fell.', 'share price'],
])('a phrase from a title loses its capitals if %s', async (_, marked, expected) => {
  expect(await citeMarked('en', marked)).toBe(expected);
});

test.each([
  ['running text has them too', '«Exchange Fund»\n\nWe run the Exchange Fund, a fund for the exchange of notes.'],
  ['a word is never without one', '«Free Software Foundation»\n\nThis software is free.'],
  ['a letter is its name', '«Class A Amplifier»\n\nA class has an amplifier.'],
  ['it stands in a sentence', 'Open «Price Editor» to set a price in the editor.'],
])('a phrase keeps its capitals if %s', async (_, marked) => {
  expect(await citeMarked('en', marked)).toBe(/«(.*)»/.exec(marked)[1]);
});

test('the end of a German compound gets the capital of a noun', async () => {
  const marked = 'Das Ventil dient der Sicherheit. Ein Ventil gibt Sicherheit. Prüfen Sie das Sicherheits«ventil».';
  expect(await citeMarked('de', marked)).toBe('Ventil');
});
