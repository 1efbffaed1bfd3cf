import { expect, test } from 'vitest';
import { extract } from '../extraction/testing/extract';
import { findPhrase } from './find-phrase';
import { writtenForm } from './written';

const PANEL = [
  'The panel has four LEDs, and the status LEDs show the charge. The status LED turns red.',
  'The cable is led through the wall. Replace the faulty PCBs when the REST APIs report it.',
];

test('an acronym and its plural are one entry, in the singular', async () => {
  const { named, names } = await extract('en', PANEL, 'default', 40);
  expect(named('status LED')).toMatchObject({ frequency: 2, variants: ['status LEDs'] });
  expect(names).toEqual(expect.arrayContaining(['LED', 'PCB', 'REST API']));
  expect(names.filter((name) => /[A-Z]s$/.test(name))).toEqual([]);
});

test.each([
  ['LED', ['LEDs', 'LEDs', 'LED']],
  ['LEDs', ['LEDs', 'LEDs', 'LED']],
  ['led', ['led']],
  ['PCB', ['PCBs']],
])('%s finds its own forms', async (asked, forms) => {
  const { text } = await extract('en', PANEL);
  expect(findPhrase(text, asked).map((place) => writtenForm(text, place))).toEqual(forms);
});

test('an adjective that agrees with a plural acronym keeps it in the plural', async () => {
  const lines = ['Die roten LEDs blinken. Prüfen Sie die roten LEDs. Eine LED leuchtet.'];
  const { names } = await extract('de', lines, 'default', 20);
  expect(names).toContain('LED');
  expect(names.filter((name) => name.startsWith('rot') && name.includes(' LED'))[0]).toMatch(/^roten? LEDs$/);
});
