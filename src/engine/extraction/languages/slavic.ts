import type { Grammar } from '../grammar';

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

/** For endings that only the other cases have. */
const firstWordLacks = (obliqueEnding: RegExp) => (phrase: string) => !obliqueEnding.test(phrase.split(' ')[0]);

export const RUSSIAN: Grammar = {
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

export const POLISH: Grammar = {
  isBaseForm: firstWordLacks(/(?:(?<!men)u|[eo]m|ach|ami|ów|owi|ego|[yi](?:ch|mi?)|ej|ą|ę)$/),
  isHeadFirst: true,
  shortestFormIsInflected: true,
  verbForm: /(?:[aeiyą]ć|uje|ują|[au]j|ący|ano|ono)$/,
  modifierForm: /(?:[nw]y|[nw]ego|[nw]ej|ych|ymi?|ow[aeą]|ski|ski(?:e|ego|ej|ch))$/,
  termForm: /(?:[ae]ni[aeu]|cj[aeię]|oś[ćc]i?)$/,
  general: `rok dzień miesiąc czas raz przykład przypadek przypadku część typ rodzaj sposób forma problem cel celu
    możliwość liczba nazwa miejsce punkt zakres poziom informacja wynik osoba kraj świat praca pomoc`,
};

export const CZECH: Grammar = {
  isBaseForm: firstWordLacks(/(?:u|em|ům?|[eáíý]ch|[aeíý]mi|[éí]ho|[áéý]m|n[ií]m|ovi|ě)$/),
  shortestFormIsInflected: true,
  verbForm: /(?:ovat|[aií]t|uje|ují|ává|ejte|ěte|[aei]l[oy])$/,
  modifierForm: /(?:[ýé]|ého|ému|ých|ými?|ová|[ck]ká|ná)$/,
  termForm: /(?:[aáeě]ní|ce|ost)$/,
  stop: 'může můžou mohou nemůže musí nesmí lze nelze jde nejde',
  general:
    'rok den měsíc čas příklad případ část druh způsob problém cíl možnost počet název místo bod úroveň výsledek',
};
