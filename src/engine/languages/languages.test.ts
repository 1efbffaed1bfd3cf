import { describe, expect, test } from 'vitest';
import { citationForm } from '../forms/citation-form';
import { packOf } from '../packs/loading';
import { Tag, tagsOf } from '../packs/tagger';
import { findPhrase } from '../text/find-phrase';
import { tokenize } from '../text/tokenize';
import { LANGUAGE_TAGS, languageOf } from '.';

/** A text that has a term twice, the term as a glossary would list it, and a noun of the text. */
const EXAMPLES = {
  ar: ['افتح صمام الأمان ببطء. يجب فحص صمام الأمان كل عام.', 'صمام الأمان', 'صمام'],
  cs: ['Intenzita elektrického pole roste. Částice je v elektrickém poli.', 'elektrické pole', 'intenzita'],
  da: ['Kontroller alle ventiler. Ventilen skal være lukket.', 'ventil', 'ventiler'],
  de: ['Die Stärke des elektrischen Feldes steigt. Es liegt im elektrischen Feld.', 'elektrisches Feld', 'Stärke'],
  el: ['Η βαλβίδα είναι κλειστή. Ελέγξτε τη θέση της βαλβίδας.', 'βαλβίδα', 'θέση'],
  en: ['Check both relief valves. Then close the relief valve.', 'relief valve', 'valves'],
  es: ['Los campos eléctricos se suman. El campo eléctrico es uniforme.', 'campo eléctrico', 'campos'],
  fi: ['Tarkista pumpun paine. Tämä pumppu on uusi.', 'pumppu', 'paine'],
  fr: ['Les champs électriques varient. Le champ électrique est nul.', 'champ électrique', 'champs'],
  he: ['יש לבדוק כל משאבה בשנה. המשאבה פועלת היטב.', 'משאבה', 'משאבה'],
  hi: ['यह पंक्ति खाली है। सभी पंक्तियों को चुनें।', 'पंक्ति', 'पंक्ति'],
  id: ['Buka katup pengaman itu. Periksa katup pengaman setiap tahun.', 'katup pengaman', 'tahun'],
  it: ['I campi elettrici si sommano. Il campo elettrico è nullo.', 'campo elettrico', 'campi'],
  ja: ['安全弁を点検してください。圧力が上がると安全弁が開きます。', '安全弁', '圧力'],
  ko: ['안전 밸브를 점검하십시오. 압력이 높으면 안전 밸브가 열립니다. 안전 밸브는 중요합니다.', '안전 밸브', '안전'],
  nl: ['De elektrische velden zijn sterk. Een elektrisch veld heeft een richting.', 'elektrisch veld', 'richting'],
  no: ['Kontroller alle ventiler. Ventilen skal være stengt.', 'ventil', 'ventiler'],
  pl: ['Natężenie pola elektrycznego rośnie. Ładunek jest w polu elektrycznym.', 'pole elektryczne', 'ładunek'],
  pt: ['Os campos elétricos somam-se. O campo elétrico é nulo.', 'campo elétrico', 'campos'],
  ro: ['Verificați fiecare pompă nouă. Aceste pompe cresc presiunea.', 'pompă', 'presiunea'],
  ru: ['Датчик уровня воды исправен. Следите за уровнем воды.', 'уровень воды', 'датчик'],
  sv: ['Kontrollera alla ventiler. Ventilen ska vara stängd.', 'ventil', 'ventiler'],
  tr: ['Bu pompa yenidir. Her yıl pompanın basıncını ölçün.', 'pompa', 'yıl'],
  uk: ['Цей клапан закритий. Перевірте положення клапана.', 'клапан', 'положення'],
  'zh-Hans': ['请检查安全阀。压力过高时，安全阀会打开。', '安全阀', '压力'],
  'zh-Hant': ['請檢查安全閥。壓力過高時，安全閥會打開。', '安全閥', '壓力'],
};

test('every language with a pack has an example', () => {
  expect(LANGUAGE_TAGS.filter((tag) => languageOf(tag).pack).sort()).toEqual(Object.keys(EXAMPLES));
});

describe.each(Object.entries(EXAMPLES))('%s', (language, [content, term, noun]) => {
  const read = () => tokenize({ name: 'text', content, language });

  test('has its pack, which knows a noun', async () => {
    const text = await read();
    expect(packOf(text)).toBeDefined();
    expect(tagsOf(text).best(findPhrase(text, noun)[0].start)).toBe(Tag.Noun);
  });

  test('finds the forms of a term, and writes it as a dictionary would', async () => {
    const text = await read();
    const places = findPhrase(text, term);
    expect(places.length).toBeGreaterThan(1);
    expect(citationForm(text, places)).toBe(term);
  });
});

test.each([
  ['nb', 'no'],
  ['pt-BR', 'pt'],
  ['zh_TW', 'zh'],
  ['iw', 'he'],
])('%s is another tag for %s', (tag, usual) => expect(languageOf(tag)).toBe(languageOf(usual)));

test('a language that nobody described still gives tokens', async () => {
  const text = await tokenize({ name: 'text', content: 'Kwanza fungua vali.', language: 'tlh' });
  expect(packOf(text)).toBeUndefined();
  expect(findPhrase(text, 'vali')).toEqual([{ start: 2, end: 3 }]);
});
