import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

/** By its first word. A bare stem is a masculine nominative but a feminine genitive plural, and -а is the reverse. */
function isNominative(phrase: string, hasWord: (word: string) => boolean): boolean {
  const [first] = phrase.split(' ');
  if (/(?:ый|ая|ое|[ыи]е|[кшщнж]ий|ция|ство|ь)$/.test(first)) return true;
  if (/(?:[еёиоуыэюяй]|[ое][вм]|[аыия][хм])$/.test(first)) return false;
  const stem = first.replace(/а$/, '');
  const hasAny = (...endings: string[]) => endings.some((ending) => hasWord(stem + ending));
  const isFeminine = hasAny('ой', 'ей') || (hasAny('у') && hasAny('ы', 'и') && !hasAny('ом', 'ем', 'ов', 'ев'));
  return isFeminine === first.endsWith('а');
}

const grammar: Grammar = {
  script: /\p{sc=Cyrillic}/u,
  shortestFormIsInflected: true,
  verbForm:
    /(?:[аеиуыя]ть|ться|[тл]ся|[аеуяю]ет|[аеуя]ют|[аеи]йте|ите|ете|[аи]л[ао]?сь|ован[аоы]?|[^и]ен[оы]|ьно|чно)$/,
  modifierForm:
    /(?:ый|ая|ое|ые|ых|ым|ыми|ого|ому|ую|[нв]ой|[кшщ](?:ий|ие|их|им|ими)|[шщ](?:ая|ее|его|ей)|ской|ьном|нном)$/,
  termForm: /(?:[нт]и|ци|ост|ств)[а-я]{1,3}$/,
  isBaseForm: isNominative,
  stop: `следующий следующие следующих данный данного данной указанный указанного указанных другой другие других
    каждый каждого любой любого новый нового первый последний текущий текущего должен должна должно должны может могут
    является являются необходимо нужно невозможно возможно ко со во всем всех также более менее`,
  general: `год день месяц неделя час время раз пример случай часть тип вид образ форма причина вопрос проблема цель
    возможность число количество имя место точка область рамках уровень информация результат роль ситуация человек
    страна мир жизнь работа помощь использование статья глава раздел страница основа качестве`,
};

export const russian: Language = {
  ...DEFAULTS,
  abbreviations: 'рис табл стр см напр им ул проф',
  functionWords: fromStopwordLibrary('rus'),
  nounEndings: [/(?:ом|ов|ы|е|(?<=ь)ю)$/],
  // Snowball leaves `кнопка` and `кнопок` apart.
  stemmer: snowball('russian', (stem) => stem.replace(/(?<=...)[ое](?=[кц]$)/, '')),
  grammar,
};
