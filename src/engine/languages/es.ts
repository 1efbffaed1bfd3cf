import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

const grammar: Grammar = {
  conjunctions: 'y',
  isHeadFirst: true,
  links: 'de del contra la',
  beforeNoun: 'el la los las un una unos unas del al este esta estos estas su sus cada',
  beforeVerb: 'se no que puede pueden debe deben ha han',
  afterVerb: 'el la los las un una este esta su sus',
  verbForm: /(?:mente|ando|iendo|[aei]rá|[aei]rán|[aei]rse|aron|ieron)$/,
  modifierForm: /(?:[ai]d[oa]s?|bles?|ales|al|iv[oa]s?|os[oa]s?|ic[oa]s?|ari[oa]s?)$/,
  termForm: /(?:ión|iones|miento|dad|ncia|ismo|ura|dor)(?:e?s)?$/,
  stop: `otro otra otros otras mismo misma mismos cada todo toda todos todas varios varias diferentes siguiente
    siguientes anterior primer primero primera último última nuevo nueva nuevos nuevas posible necesario puede pueden
    debe deben ser es son está están ha han hay este esta estos estas entre sobre sin desde hasta cuando si dos tres`,
  general: `año día mes semana hora tiempo vez ejemplo caso parte tipo manera modo forma razón pregunta cuestión
    problema fin objetivo posibilidad número nombre lugar punto ámbito marco nivel información resultado efecto papel
    situación sentido persona hombre país mundo vida trabajo ayuda uso artículo capítulo sección página medio base
    cuenta través general nacional importante gran grande`,
};

export const spanish: Language = {
  ...DEFAULTS,
  abbreviations: 'sr sra srta dr dra ud uds pág págs fig cap núm aprox ej',
  functionWords: fromStopwordLibrary('spa'),
  nounsInflectFor: 'number',
  headNoun: 'first',
  adjectivesFollow: true,
  stemmer: snowball('spanish'),
  grammar,
};
