import type { TokenizedText } from '../model/text';

const BRACKETS = ['()', '[]', '（）', '「」', '『』', '《》'];

const pairsOfText = new WeakMap<TokenizedText, string[]>();

/** Quotation marks face either way, by language and by house, so the text's own pairs say how: „so“, »so«. */
function pairsIn(text: TokenizedText): string[] {
  let pairs = pairsOfText.get(text);
  if (!pairs) {
    const curly = /„[^„“”]{1,200}([“”])/u.exec(text.content);
    const countOf = (opening: RegExp) => text.content.match(opening)?.length ?? 0;
    const isInward = countOf(/(?:^|\s)»\p{L}/gu) > countOf(/(?:^|\s)«\s?\p{L}/gu);
    pairs = [...BRACKETS, curly ? `„${curly[1]}` : '“”', isInward ? '»«' : '«»'];
    pairsOfText.set(text, pairs);
  }
  return pairs;
}

/** A straight quotation mark opens after a space, and closes before one. After a digit it may be inches. */
function withStraightQuotePaired(form: string): string {
  if (form.indexOf('"') !== form.lastIndexOf('"')) return form;
  return /\s"\p{L}/u.test(form) ? `${form}"` : /\p{L}"[\s-]/u.test(form) ? `"${form}` : form;
}

/** A phrase that runs into or out of a bracket or a quotation takes its other half along. */
export function balanced(text: TokenizedText, written: string): string {
  const form = withStraightQuotePaired(written);
  if (!/[\p{Ps}\p{Pe}\p{Pi}\p{Pf}]/u.test(form)) return form;
  const pairs = pairsIn(text);
  const opened = pairs.find(([open, close]) => form.lastIndexOf(open) > form.lastIndexOf(close));
  const closed = pairs.find(([open, close]) => form.includes(close) && !form.split(close)[0].includes(open));
  return (closed?.[0] ?? '') + form + (opened?.[1] ?? '');
}
