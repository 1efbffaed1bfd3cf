import type { Field, Usage } from '../../engine/glossary/entry';

/** TBX's values, and what people call them in the pick lists of their own termbases. */
const USAGE_WORDS: readonly (readonly [Usage, RegExp])[] = [
  [
    'forbidden',
    /^(deprecated|superseded|notrecommended|obsolete|forbidden|prohibited|banned|blocked|blacklist|nonterm|donotuse|dontuse|notallowed|notpermitted|avoid|outdated|verboten|abgelehnt|veraltet|unzulässig|nicht(verwenden|zulässig|erlaubt)|interdit|proscrit|déconseillé|obsolète|àéviter|prohibido|proibido|obsoleto|vietato|verboden|zabronion|запрещ|禁止|禁用|使用不可|非推奨|금지)/u,
  ],
  ['preferred', /^(preferred|recommended|bevorzugt|vorzugs|préféré|privilégié|preferid|preferit|推奨|首选|首選)/u],
  ['admitted', /^(admitted|allowed|permitted|zugelassen|zulässig|erlaubt|admis|toléré|admitido|ammesso|許容)/u],
];

const STATUS_FIELD = /status|usage$|normativeauthori[sz]ation|acceptab|verwendung|statut|estado|stato/;
const YES = /^(true|yes|y|1|x|ja|oui)$/;
const NO = /^(false|no|n|0|nein|non)$/;
const DO_NOT_TRANSLATE = /^(donottranslate|dnt|(non|not|un)translatable|notranslate|nichtübersetzen|nepastraduire)$/u;

/** `x-Do not use` and `doNotUse` are one word. */
const lettersOf = (text: string) =>
  text
    .trim()
    .toLowerCase()
    .replace(/^x-/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

export const usageNamed = (word: string): Usage | undefined =>
  USAGE_WORDS.find(([, words]) => words.test(lettersOf(word)))?.[0];

export const meansDoNotTranslate = (word: string): boolean => DO_NOT_TRANSLATE.test(lettersOf(word));

/** What a field says about usage: either it is a status, or it is named for one and says yes. */
export function usageMarkedBy({ name, value }: Field): Usage | undefined {
  if (YES.test(lettersOf(value))) return usageNamed(name.replace(/^is(?=[A-Z_ -])/, ''));
  // memoQ lists a term's settings in one field.
  if (/(^|;)\s*NonTerm\s*(;|$)/.test(value)) return 'forbidden';
  return STATUS_FIELD.test(lettersOf(name)) ? usageNamed(value) : undefined;
}

/** Where marks disagree, a ban counts first. */
export function usageIn(fields: readonly Field[]): Usage | undefined {
  const marked = fields.map(usageMarkedBy);
  return USAGE_WORDS.map(([usage]) => usage).find((usage) => marked.includes(usage));
}

export function marksDoNotTranslate({ name, value }: Field): boolean {
  if (/^(translatable|translate|translationnote)$/.test(lettersOf(name)) && NO.test(lettersOf(value))) return true;
  if (meansDoNotTranslate(name)) return YES.test(lettersOf(value));
  return STATUS_FIELD.test(lettersOf(name)) && meansDoNotTranslate(value);
}
