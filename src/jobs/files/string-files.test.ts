import { expect, test } from 'vitest';
import { file } from '../../formats/testing/text-files';
import { fitSides, readSide } from './index';
import { pairsIn } from './testing/read';

async function pair(sources, targets) {
  const sides = await fitSides({ source: await readSide(sources), target: await readSide(targets) }, undefined);
  return { pairs: pairsIn({ ...sides, pairs: sides.givenPairs }), warnings: sides.warnings };
}

test.each([
  [
    'json',
    '{"en": {"menu": {"open": "Open it", "terms": "It\'s \\"on\\""}, "quit": "Quit"}}',
    '{"@@locale": "de", "menu.terms": {"message": "Läuft", "description": "State"}, "menu": {"open": "Öffnen"}}',
  ],
  [
    'xml',
    String.raw`<resources><string name="a">Open <b>it</b></string><plurals name="b"><item quantity="one">It\'s \"on\"</item></plurals>
      <string name="c">Quit</string><string name="d" translatable="false">Acme</string></resources>`,
    '<resources><plurals name="b"><item quantity="one">"Läuft"</item></plurals><string name="a">Öffnen</string></resources>',
  ],
  ['properties', '# Menu\nmenu\\ open = Open \\\n   it\nb:It\'s "on"\nc Quit', 'b=L\\u00e4uft\nmenu\\ open=Öffnen'],
  [
    'resx',
    '<root><data name="a"><value>&amp;Open it</value></data><data name="b"><value>It\'s "on"</value></data><data name="c"><value>Quit</value></data>' +
      '<data name="a.Size" type="System.Drawing.Size"><value>1, 2</value></data></root>',
    '<root><data name="b"><value>Läuft</value></data><data name="a"><value>Ö&amp;ffnen</value></data></root>',
  ],
])('.%s files are paired by key, whatever their order', async (extension, english, german) => {
  expect(await pair([file(`en.${extension}`, english)], [file(`de.${extension}`, german)])).toEqual({
    pairs: [
      ['Open it', 'Öffnen'],
      ['It\'s "on"', 'Läuft'],
    ],
    warnings: ['Strings whose key the other side lacks stay unpaired: 1 in the source, 0 in the translation.'],
  });
});

test('a key that several files have is paired within the files of one name', async () => {
  const titled = (name, title) => file(name, JSON.stringify({ title }));
  const { pairs } = await pair(
    [titled('en/cart.json', 'Cart'), titled('en/cart-help.json', 'Help')],
    [titled('de/cart-help.de.json', 'Hilfe'), titled('de/cart.de.json', 'Korb')],
  );
  expect(Object.fromEntries(pairs)).toEqual({ Cart: 'Korb', Help: 'Hilfe' });
});
