import type { Grammar } from '../grammar';

export const FRENCH: Grammar = {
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

export const SPANISH: Grammar = {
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

export const ITALIAN: Grammar = {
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

export const PORTUGUESE: Grammar = {
  conjunctions: 'e',
  isHeadFirst: true,
  links: 'de do da dos das contra',
  beforeNoun: 'o a os as um uma do da dos das no na ao este esta seu sua cada',
  beforeVerb: 'se não que pode podem deve devem',
  afterVerb: 'o os as um uma este esta seu sua',
  verbForm: /(?:mente|ando|endo|[aei]rá|[aei]rão|aram)$/,
  modifierForm: /(?:[ai]d[oa]s?|vel|veis|al|ais|iv[oa]s?|os[oa]s?|ic[oa]s?)$/,
  termForm: /(?:ção|ções|são|mento|dade|ncia|ismo|ura|dor)(?:e?s)?$/,
  stop: 'outro outra outros outras mesmo cada seguinte anterior primeiro último novo nova possível pode podem deve é são',
  general: `ano dia mês semana hora tempo vez exemplo caso parte tipo maneira modo forma razão questão problema fim
    objetivo número nome lugar ponto nível informação resultado efeito situação pessoa país mundo vida trabalho uso`,
};
