import { expect, test } from 'vitest';
import { tokenize } from './tokenize';

async function lemmaIn(language, content, word) {
  const { vocabulary } = await tokenize({ name: 'text', content, language });
  return vocabulary.words[vocabulary.lemmaOf[vocabulary.idOfWord.get(word)]];
}

test.each([
  ['pl', 'Ten solenoid ma zwoje. Pole solenoidu rośnie. Prąd płynie w solenoidzie.', 'solenoidzie', 'solenoid'],
  ['pl', 'Ta dioda świeci. Nie ma diody. Napięcie na diodzie spada.', 'diodzie', 'dioda'],
  ['ru', 'Это абзац. Нет абзаца. Стиль применяется к абзацам.', 'абзацам', 'абзац'],
])(
  'a case that the pack misreads joins the lemma that the text has, in %s: %s',
  async (language, content, word, lemma) => {
    expect(await lemmaIn(language, content, word)).toBe(lemma);
  },
);

test('a derived word stays apart', async () => {
  const content = 'Silnik jest napędzany parą. Wał napędzanego silnika stoi. Para służy do napędzania turbin.';
  expect(await lemmaIn('pl', content, 'napędzania')).toBe('napędzania');
});
