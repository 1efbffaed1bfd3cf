import { GERMANIC_COMPOUNDS } from './compounds';
import type { Grammar } from './grammar';
import { DEFAULTS, type Language, listed } from './language';
import { snowball } from './stemmers';

const grammar: Grammar = {
  capitalizesNouns: true,
  termForm: /(?:ung|heit|keit|ion|tät|schaft)(?:en)?$/,
  modifierForm:
    /(?:ig|lich|isch|iv|al|ell|är|ar|ös|end|sam|haft|los|iert|ent|ut)e[mnrs]?$|^(?:..{1,4})?ge.+(?:t|en)e[mnrs]?$/,
  beforeNoun: 'der die das des dem den ein eine einer eines einem einen im zum zur vom am beim',
  stop: `andere anderen anderer weitere weiteren folgende folgenden folgendes verschiedene verschiedenen bestimmte
    bestimmten bestimmter entsprechende entsprechenden gewünschte gewünschten ausgewählte ausgewählten angegebene
    angegebenen jeweilige jeweiligen gleiche gleichen mögliche möglichen aktuelle aktuellen vorherige vorherigen
    gesamte gesamten gegebenen vorhandene vorhandenen ja nein herr frau`,
  general: `jahr tag monat woche stunde minute zeit mal beispiel fall teil art weise form grund frage problem ziel zweck
    möglichkeit anzahl zahl name wert ende anfang beginn stelle ort seite punkt bereich rahmen hinweis information
    ergebnis folge reihe rolle lage sinn mensch person leute land welt leben arbeit hilfe verwendung änderung
    bedeutung beschreibung auswahl inhalt abschnitt kapitel artikel größe höhe länge weg sache ding thema verfügung
    bezug hand blick schritt prozent million milliarde januar februar märz april mai juni juli august september oktober
    november dezember`,
};

export const german: Language = {
  ...DEFAULTS,
  abbreviations:
    'bzw ca vgl sog ggf evtl inkl exkl bspw dr prof hr fr st abb tab abs kap bd nr mio mrd zzgl engl geb gem allg hd ziff lit anl insb',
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
  stemmer: snowball('german'),
  grammar,
  dictionary: { file: 'de.dict', credit: 'Ding, by Frank Richter, under GPL-2.0-or-later' },
};
