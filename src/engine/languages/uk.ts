import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { byRule } from './stemmers';

export const ukrainian: Language = {
  ...DEFAULTS,
  functionWords: fromStopwordLibrary('ukr'),
  headNoun: 'first',
  // A vowel before a last к or ц comes and goes.
  stemmer: byRule((word) =>
    word
      .replace(/(?<=...)(?:[аяиі](?:ми?|х)|ь?о(?:го|му)|[оеє](?:ві|[мюї])|[іїи][вй]|[аеєиіїйоуьюя])$/, '')
      .replace(/[ео](?=[кц]$)/, '')
      .slice(0, 8),
  ),
};
