import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

const grammar: Grammar = {
  conjunctions: 'et',
  isHeadFirst: true,
  links: 'de d du des à contre la l en',
  beforeNoun: 'le la les l un une des du au aux ce cet cette ces son sa ses leur leurs votre vos chaque toute',
  beforeVerb: 'ne n se s qui il ils elle elles on nous vous je peut peuvent doit doivent a ont été',
  afterVerb: 'le la les l un une pas ce cette ces son sa ses leur leurs que qu',
  verbForm: /(?:[^i]ez|aient|eront|erait|issent|amment|emment|(?:al|ell|iv|eus|iqu)ement)$/,
  modifierForm: /(?:ée?s|é|ée|ables?|ibles?|ales?|aux|elles?|els?|ifs?|ives?|euses?|eux|iques?|aires?|éen(?:ne)?s?)$/,
  termForm: /(?:ion|ment|ité|[ae]nce|isme|ure|age|eur)s?$/,
  stop: `d l n s c j m qu lorsqu jusqu un une plus moins très non autre autres même mêmes tel telle tels telles certain
    certaine certains certaines plusieurs chaque toute toutes différent différents différentes divers diverses suivant
    suivante suivants suivantes présent présente premier première dernier dernière nouveau nouvel nouvelle nouveaux
    nouvelles possible nécessaire nécessaires concerné concernés concernée concernées visé visée visés visées prévu
    prévue prévus prévues relatif relative relatifs relatives concernant afin ainsi également notamment lors selon entre
    contre après auprès dont a ont été être avoir peut peuvent doit doivent sera seront soit fait faire etc deux trois
    deuxième troisième second seconde échéant meilleur meilleure`,
  general: `an année jour mois semaine heure temps fois exemple cas partie type sorte manière façon forme raison question
    problème but objectif fin début possibilité nombre nom lieu place point domaine cadre matière niveau information
    résultat effet rôle situation sens personne homme pays monde vie travail aide utilisation usage article paragraphe
    chapitre section page moyen base compte vue égard titre objet œuvre mise ensemble suite terme sein cours part
    mesure action activité élément aspect condition besoin effort rapport système application processus membre groupe
    date période général national international important grand petit bon principal particulier spécifique
    participation évaluation coopération disposition mécanisme procédure développement approche initiative proposition`,
};

export const french: Language = {
  ...DEFAULTS,
  abbreviations: 'mm mme mlle dr pr st ste cf ex fig chap vol env éd av',
  functionWords: fromStopwordLibrary('fra'),
  nounsInflectFor: 'number',
  headNoun: 'first',
  adjectivesFollow: true,
  stemmer: snowball('french'),
  grammar,
};
