import { expect, test } from 'vitest';
import { tokenCount } from '../model/text';
import { writtenForm } from '../text/written';
import { withPrepositions } from './prepositions';
import { readMarked } from './testing/read-marked';

/** What becomes of the phrase in «guillemets» as a translation of the term in them, with no links to go by. */
async function complete(source, target) {
  const [own, other] = [await readMarked(...source), await readMarked(...target)];
  const passage = { start: 0, end: tokenCount(other.text) };
  const unlinked = new Array(passage.end).fill(0);
  const occurrences = [{ range: own.range, passage, belongs: unlinked, claimed: unlinked }];
  const evidence = { linker: { bitext: { source: own.text, target: other.text } }, side: 'source', occurrences };
  const guess = { ...other.range, share: 1 };
  const { places } = withPrepositions(evidence, { example: guess, guesses: [guess], places: [guess] });
  return writtenForm(other.text, places[0]);
}

test.each([
  ['De griffier zendt het stuk «onverwijld» aan de rechter.', 'The clerk sends it without «delay».', 'without delay'],
  [
    'De rechter kan «ambtshalve» een deskundige benoemen.',
    'The court may do so on its own «motion».',
    'on its own motion',
  ],
  ['De rechter acht de vordering «ongegrond».', 'The court finds the claim without «merit».', 'without merit'],
  ['Hij betaalt «zo spoedig mogelijk».', 'He pays the sum as «soon as possible».', 'as soon as possible'],
  ['Hij handelt «in strijd met» de wet.', 'He acts in «breach» of the law.', 'in breach of'],
  ['Hij handelt «volgens» de wet.', 'He acts «according» to the law.', 'according to'],
])('a term that works as an adverb or a preposition gets the prepositions too: %s', async (dutch, english, whole) => {
  expect(await complete(['nl', dutch], ['en', english])).toBe(whole);
});

test.each([
  ['a noun', 'Hij vraagt om «uitstel» van de zitting.', 'He asks for «postponement» of the hearing.', 'postponement'],
  ['a word that follows "without" too', 'Hij vertrok zonder te «betalen».', 'He left without «payment».', 'payment'],
  ['an adjective before its noun', 'Dit is een «renale» aandoening.', 'This is a disease of the «kidney».', 'kidney'],
  ['an adverb that gets an adverb', 'Hij betaalt «onmiddellijk».', 'He pays up «immediately».', 'immediately'],
  [
    'a noun that looks like an adverb',
    'Een partij, getuige of «deskundige» kan komen.',
    'A party, witness or «expert» may come.',
    'expert',
  ],
  [
    'a compound that opens with an adverb',
    'Dat leidt tot «niet-ontvankelijkheid».',
    'That results in «inadmissibility».',
    'inadmissibility',
  ],
  [
    'a phrase after an article',
    'Hij neemt een «met redenen omkleed besluit».',
    'It ends in a «reasoned decision».',
    'reasoned decision',
  ],
])('%s gets none', async (_, dutch, english, phrase) => {
  expect(await complete(['nl', dutch], ['en', english])).toBe(phrase);
});

test('a verb that comes last has its preposition first', async () => {
  const [english, german] = ['Choose «export as PDF» here.', 'Sie können es als «PDF exportieren».'];
  expect(await complete(['en', english], ['de', german])).toBe('als PDF exportieren');
});

test('a postposition belongs to the word before it', async () => {
  expect(await complete(['en', 'He wrote «carefully».'], ['hi', 'उसने घर में «सावधानी» से लिखा।'])).toBe('सावधानी');
});
