import { languageOf } from '../engine/languages';
import { UNKNOWN_LANGUAGE } from '../engine/languages/language';
import { languageName } from '../engine/languages/language-name';
import type { Alignment, Bitext } from '../engine/model/bitext';
import { Refusal } from '../engine/model/refusal';
import { SIDES, type Sides } from '../engine/model/sides';
import { type InputText, tokenCount, type TokenizedText } from '../engine/model/text';
import { packOf } from '../engine/packs/loading';
import { pairedShares, type Relatedness } from '../engine/sentences/relatedness';
import { checkWordCount } from '../formats/limits';

/** Below this many words, most terms are seen once or twice. */
const LITTLE_TEXT = 1500;
/** With less of a text paired, the user is told. */
const LITTLE_PAIRED = 0.6;

const percent = (share: number) => `${Math.round(100 * share)}%`;

/** Refuses a text that has no words, or too many. */
export function checkText({ name, content }: InputText): void {
  if (!/[\p{L}\p{N}]/u.test(content))
    throw new Refusal(`${name} ${content.trim() ? 'has no words in it' : 'is empty'}.`, 'empty');
  checkWordCount(name, content);
}

/** Refuses texts that cannot be worked on, before any work is done. */
export function checkInput(texts: Sides<InputText>): void {
  for (const side of SIDES) checkText(texts[side]);
  const { source, target } = texts;
  const opening = (content: string) => content.trimStart().slice(0, 200).replace(/\s/g, '').slice(0, 20);
  if (
    opening(source.content) === opening(target.content) &&
    source.content.replace(/\s/g, '') === target.content.replace(/\s/g, '')
  ) {
    throw new Refusal(
      `${source.name} and ${target.name} are the same text. One side should be its translation.`,
      'identical',
    );
  }
}

/** Refuses unrelated texts unless the user insists, and returns a warning wherever a doubt remains. */
export function checkRelated({ source, target }: Sides<InputText>, relatedness: Relatedness, force = false): string[] {
  const texts = `${source.name} and ${target.name}`;
  if (relatedness === 'related') return [];
  if (relatedness === 'unsure') return [`It is not certain that ${texts} translate each other: check their pairs.`];
  const message = `${texts} do not seem to be translations of each other: their passages do not line up.`;
  if (force) return [message];
  throw new Refusal(message, 'unrelated');
}

function whyNoPack(language: string): string {
  if (language === UNKNOWN_LANGUAGE) return 'No language pack is used where the language is not known';
  return languageOf(language).pack
    ? `The language pack for ${languageName(language)} could not be loaded`
    : `There is no language pack for ${languageName(language)}`;
}

/** Says which of the texts were read without a language pack. */
export function warningsAboutPacks(texts: readonly TokenizedText[]): string[] {
  return texts
    .filter((text) => tokenCount(text) > 0 && !packOf(text))
    .map(
      ({ name, language }) =>
        `${whyNoPack(language)}, so the terms of ${name} and their forms are found by statistics alone.`,
    );
}

/** What the user should know before trusting the result. */
export function warningsAbout(bitext: Bitext, alignment: Alignment): string[] {
  const shares = pairedShares(bitext, alignment);
  const warnings = SIDES.filter((side) => shares[side] < LITTLE_PAIRED).map(
    (side) => `Only ${percent(shares[side])} of ${bitext[side].name} has a counterpart in the other text.`,
  );
  const words = tokenCount(bitext.source);
  if (words < LITTLE_TEXT) {
    warnings.push(
      `${bitext.source.name} has only ${words} ${words === 1 ? 'word' : 'words'}. So little text gives weak evidence: check the results.`,
    );
  }
  return [...warnings, ...warningsAboutPacks([bitext.source, bitext.target])];
}
