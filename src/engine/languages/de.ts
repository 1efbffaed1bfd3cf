import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, type Language, listed } from './language';
import { snowball } from './stemmers';

const STRONG_ENDINGS: Partial<Record<string, string>> = { Masc: 'er', Fem: 'e', Neut: 'es', Plur: 'e' };

export const german: Language = {
  ...DEFAULTS,
  pack: 'de',
  abbreviations:
    'bzw ca vgl sog ggf evtl inkl exkl bspw dr prof hr fr st abb tab abs kap bd nr mio mrd zzgl engl geb gem allg hd ziff lit anl insb max',
  ordinalsEndInStop: true,
  functionWords: listed(`der die das des dem den ein eine einer eines einem einen kein keine keiner keinen dieser diese
    dieses diesem diesen jeder jede jedes jedem jeden alle allen aller in im ins an am auf aus bei
    beim mit nach von vom vor zu zum zur für über unter durch gegen ohne um bis zwischen als wie und
    oder aber sondern denn dass daß ob wenn weil da dann so auch nur nicht noch hier dort ich du er
    sie es wir ihr ihm ihn ihnen ihre ihrer ihrem ihren ihres sein seine seiner seinem seinen sich
    man ist sind war waren wird werden wurde wurden worden hat haben hatte kann können muss müssen
    soll sollen welche welcher welches deren dessen`),
  compounds: GERMANIC_COMPOUNDS,
  headNoun: 'first',
  adjectivesHideGender: true,
  declineAdjective: (word, gender) => word.replace(/e[mnrs]?$/, (ending) => STRONG_ENDINGS[gender] ?? ending),
  stemmer: snowball('german'),
  capitalizesNouns: true,
  dictionary: { file: 'de.dict', credit: 'Ding, by Frank Richter, under GPL-2.0-or-later' },
  definitionCues: {
    before: 'so ?genannte[mnrs]?|sog\\.|nennt man|heißt|spricht man von|bezeichnet man als|der (?:Begriff|Ausdruck)',
    after: 'genannt|bezeichnet|bedeutet|versteht man|(?:ist|sind|wird) definiert als|im Sinne diese[rs]',
    copula: 'ist (?:eine?|der|die|das)|sind',
  },
  numbers: { speller: () => import('n2words/de-DE'), words: '2:beide 2:doppelt 12:dutzend 100:hundert 1000:tausend' },
};
