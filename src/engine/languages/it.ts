import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

const grammar: Grammar = {
  conjunctions: 'e',
  isHeadFirst: true,
  links: 'di del dello della dei degli delle dell d contro',
  beforeNoun: 'il lo la i gli le l un uno una del della dei delle dell nel nella nell al alla all questo questa ogni',
  beforeVerb: 'si non che può possono deve devono ha hanno viene vengono',
  afterVerb: 'il lo la i gli le l un uno una questo questa',
  verbForm: /(?:mente|ando|endo|[aei]rsi|[ei]rà|[ei]ranno|iscono)$/,
  modifierForm: /(?:[aiu]t[oaie]|bil[ei]|al[ei]|iv[oaie]|os[oaie]|ic[oai]|iche)$/,
  termForm: /(?:ion[ei]|ment[oi]|ità|nz[ae]|ismo|ur[ae]|tor[ei])$/,
  stop: `l d all dall nell sull altro altra altri altre stesso stessa ogni diversi diverse seguente seguenti precedente
    primo prima ultimo ultima nuovo nuova possibile necessario può possono deve devono essere viene vengono due tre`,
  general: `anno giorno mese settimana ora tempo volta esempio caso parte tipo modo forma ragione domanda problema fine
    scopo obiettivo possibilità numero nome luogo punto ambito quadro livello informazione risultato effetto ruolo
    situazione senso persona uomo paese mondo vita lavoro aiuto uso articolo capitolo sezione pagina base generale`,
};

export const italian: Language = {
  ...DEFAULTS,
  abbreviations: 'sig dott prof ing avv pag fig cap es cfr',
  functionWords: fromStopwordLibrary('ita'),
  nounsInflectFor: 'number',
  headNoun: 'first',
  adjectivesFollow: true,
  stemmer: snowball('italian'),
  grammar,
};
