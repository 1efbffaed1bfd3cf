import { withoutAccents } from '../../model/characters';
import { DEFAULTS, type Language, listed } from '../language';

/** British spellings, and the American ones that stand for both. */
const ENGLISH_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=...)([iy])s(?=ation|e[dr]?$|ing$)/, '$1z'],
  [/(?<=...)our(?=$|al$|ed$|ing$|able$|ite$|hood$)/, 'or'],
  [/(?<=..[tb])re$/, 'er'],
  [/(?<=(?:def|off|lic)en)ce$/, 'se'],
  [/(?<=..log)ue$/, ''],
  [/(?<=gram)me$/, ''],
  [/dgement$/, 'dgment'],
  [/(?<=...el)l(?=ing$|ed$|er$)/, ''],
];

export const ENGLISH_FUNCTION_WORDS = `
  a an the this that these those each every any some no all both either neither another such of in
  on at to for from by with without within into onto over under about between among through during
  before after above below against across upon per via as than and or but nor if unless whether
  because although though while when where which who whom whose what how why so then also not only
  very too just there here i me my we us our you your he him his she her it its they them their is
  are was were be been being am do does did has have had having can could may might must shall
  should will would cannot s t ll ve d don doesn isn`.trim();

export const english: Language = {
  ...DEFAULTS,
  pack: 'en',
  functionWords: listed(ENGLISH_FUNCTION_WORDS),
  nounsInflectFor: 'number',
  headNoun: 'last',
  massNounEnding: /(?:ic|ing)s$/,
  respell: (word) =>
    ENGLISH_SPELLINGS.reduce((form, [british, american]) => form.replace(british, american), withoutAccents(word)),
  definitionCues: {
    before: 'called|known as|termed|referred to as|we (?:call|define)|the term|hereinafter|definition of',
    after: 'means|shall mean|(?:is|are) defined (?:as|to be|by)|refers to|denotes|stands for|states that',
    copula: 'is (?:an?|the)',
  },
  numbers: {
    speller: () => import('n2words/en-US'),
    words:
      '2:twice 2:both 2:double 2:dual 2:pair 3:triple 3:thrice 7:week 10:decade 12:dozen 14:fortnight 8:octal 10:decimal 16:hex 16:hexadecimal 100:hundred 1000:thousand',
    units: '1e3:k 1e5:lakh 1e6:m 1e6:mn 1e7:crore 1e9:bn 1e12:tn',
  },
};
