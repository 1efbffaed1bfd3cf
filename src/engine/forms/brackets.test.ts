import { expect, test } from 'vitest';
import { tokenize } from '../text/tokenize';
import { balanced } from './brackets';

test('guillemets face the way that most of the text has them', async () => {
  const content = 'Klicken Sie auf »Öffnen«, dann auf »Bericht ausführen«. Das Zeichen « steht für zurück.';
  const text = await tokenize({ name: 'text', content, language: 'de' });
  expect(balanced(text, 'auf »Bericht ausführen')).toBe('auf »Bericht ausführen«');
});
