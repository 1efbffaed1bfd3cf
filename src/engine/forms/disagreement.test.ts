import { expect, test } from 'vitest';
import { tagsOf } from '../packs/tagger';
import { tokenize } from '../text/tokenize';
import { disagreementTeller } from './disagreement';

test.each([
  ['es', 'Vea los tipos de campo disponibles en la lista.', 'campo', true],
  ['es', 'Borre el elemento de tabla seleccionado en la lista.', 'tabla', true],
  ['es', 'Vea los campos disponibles en la lista.', 'campos', false],
  ['es', 'Vea el sistema operativo en la lista.', 'sistema', false],
  ['fr', 'Ce sont des prix élevés pour nous.', 'prix', false],
  ['pl', 'Linie pola elektrycznego są proste.', 'pola', false],
])('%s: %s', async (language, content, noun, expected) => {
  const text = await tokenize({ name: 'text', content, language });
  const token = text.tokens.word.indexOf(text.vocabulary.idOfWord.get(noun));
  expect(disagreementTeller(text, tagsOf(text))(token)).toBe(expected);
});
