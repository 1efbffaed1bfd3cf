import type { EnglishDictionary } from '../language';

function simplifier(pairs: string): (word: string) => string {
  const characters = [...pairs];
  const simpleForm = new Map<string, string>();
  for (let k = 0; k < characters.length; k += 2) simpleForm.set(characters[k], characters[k + 1]);
  return (word) => Array.from(word, (character) => simpleForm.get(character) ?? character).join('');
}

/** CC-CEDICT in the script that a Chinese text uses, or in both if it mixes them. */
export const ccCedict: EnglishDictionary = {
  credit: 'CC-CEDICT, by MDBG and its contributors, under CC BY-SA 4.0',
  async load(content) {
    const { simplified, words } = await import('virtual:cc-cedict');
    const simplify = simplifier(simplified);
    const written = new Set(content);
    const knownCharacters = (word: string) => [...word].filter((character) => written.has(character)).length;
    return words.split('\n').flatMap((line) => {
      const [english, headwords] = line.split(':');
      const spellings = headwords.split(' ').flatMap((traditional) => {
        const forms = [traditional, simplify(traditional)];
        const known = forms.map(knownCharacters);
        return forms.filter((_, k) => known[k] > 0 && known[k] >= known[1 - k]);
      });
      return Array.from(new Set(spellings), (word) => ({ english, word }));
    });
  },
};
