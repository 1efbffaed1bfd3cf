import type { Sides } from '../sides';
import type { GlossaryEntry } from '../terms/glossary';
import { primaryLanguage } from '../text/tokenized-text';
import { hasBuiltInDictionary } from './coverage';

interface TextInLanguage {
  readonly content: string;
  readonly language: string;
}

function simplifier(pairs: string): (word: string) => string {
  const characters = [...pairs];
  const simpleForm = new Map<string, string>();
  for (let k = 0; k < characters.length; k += 2) simpleForm.set(characters[k], characters[k + 1]);
  return (word) => Array.from(word, (character) => simpleForm.get(character) ?? character).join('');
}

/**
 * CC-CEDICT from the source's language to the target's, in the script that the Chinese text uses, or in both if it mixes
 * them. Empty for other languages, for which nothing is loaded.
 */
export async function loadBuiltInDictionary({ source, target }: Sides<TextInLanguage>): Promise<GlossaryEntry[]> {
  if (!hasBuiltInDictionary({ source: source.language, target: target.language })) return [];
  const { simplified, words } = await import('virtual:cc-cedict');
  const simplify = simplifier(simplified);
  const fromEnglish = primaryLanguage(source.language) === 'en';
  const written = new Set((fromEnglish ? target : source).content);
  const knownCharacters = (word: string) => [...word].filter((character) => written.has(character)).length;

  return words.split('\n').flatMap((line) => {
    const [english, headwords] = line.split(':');
    const spellings = headwords.split(' ').flatMap((traditional) => {
      const forms = [traditional, simplify(traditional)];
      const known = forms.map(knownCharacters);
      return forms.filter((_, k) => known[k] > 0 && known[k] >= known[1 - k]);
    });
    return Array.from(new Set(spellings), (chinese) =>
      fromEnglish ? { source: english, target: chinese } : { source: chinese, target: english },
    );
  });
}
