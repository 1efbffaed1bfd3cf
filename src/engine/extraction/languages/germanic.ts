import type { Grammar } from '../grammar';

export const GERMAN: Grammar = {
  capitalizesNouns: true,
  termForm: /(?:ung|heit|keit|ion|tät|schaft)(?:en)?$/,
  modifierForm:
    /(?:ig|lich|isch|iv|al|ell|är|ar|ös|end|sam|haft|los|iert|ent|ut)e[mnrs]?$|^(?:..{1,4})?ge.+(?:t|en)e[mnrs]?$/,
  // `der reguläre Ausdruck` is listed as `regulärer Ausdruck`.
  isBaseForm: (phrase, _, wordBefore = '') =>
    !(/^(?:d|dies|jed)(?:er|as|es)$/.test(wordBefore) ? /e[mn]? / : /e[mn] /).test(phrase),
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

export const DUTCH: Grammar = {
  conjunctions: 'en',
  links: 'van',
  beforeNoun: 'de het een deze elke geen',
  beforeVerb: 'te u we ze hij niet wordt worden',
  afterVerb: 'de het een',
  modifierForm: /(?:ige?|lijke?|ische?|ieve|ale|ele|aire?|bare|ende)$/,
  termForm: /(?:ing|heid|tie|teit|schap)(?:en|s)?$/,
  general: `jaar dag maand week tijd keer voorbeeld geval deel soort manier wijze vorm reden vraag probleem doel aantal
    naam einde begin plaats punt kader informatie resultaat rol mens persoon land wereld werk gebruik artikel basis`,
};
