import { expect, test } from 'vitest';
import { findPhrase } from './find-phrase';
import { tokenize } from './tokenize';
import { writtenForm } from './written';

test.each([
  ['de', 'Mit niedriger Priorität läuft es. Die niedrige Zahl steigt.', 'niedrige Priorität', ['niedriger Priorität']],
  ['de', 'Bei der initialen Diagnose fehlt es.', 'initiale Diagnose', ['initialen Diagnose']],
  [
    'nl',
    'Start het geïnstalleerde systeem. Een geïnstalleerd systeem werkt.',
    'geïnstalleerd systeem',
    ['geïnstalleerde systeem', 'geïnstalleerd systeem'],
  ],
  ['es', 'El sistema se comportará bien.', 'comportar', ['comportará']],
  ['es', 'Abra la puerta principal. El puerto principal está cerrado.', 'puerto principal', ['puerto principal']],
])('in %s, "%s" has these forms of %s: %j', async (language, content, phrase, forms) => {
  const text = await tokenize({ name: 'text', content, language });
  expect(findPhrase(text, phrase).map((place) => writtenForm(text, place))).toEqual(forms);
});
