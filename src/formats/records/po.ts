import { refuse, type OpenFile } from '../file';
import { canonicalTag } from './language-tags';
import { countSkip, type Records, type Skipped, type Unit } from './records';

interface Message {
  readonly fields: Map<string, string>;
  isFuzzy: boolean;
}

const FIELD = /^(?:(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)\s*)?"(.*)"$/s;
const CONTROL_ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: ' ', a: '', b: '', f: ' ', v: ' ' }));
/** printf, Python and Qt placeholders: %s, %1$d, %(name)s, %1, {0}. */
const PLACEHOLDERS =
  /%(?:\d+\$|\(\w+\))?[-+#0]?\d{0,3}(?:\.\d+)?(?:l{1,2}|[hz])?[sdiufxXc](?![a-z])|%\d(?![\dA-F])|\{\d+\}/g;
const MARKUP = /<\/?(?:a|b|i|u|em|strong|span|small|big|tt|code|link|emphasis|literal|gui\w*)(?:\s[^<>]*)?>/g;

const unescape = (text: string) => text.replace(/\\(.)/g, (_, letter: string) => CONTROL_ESCAPES.get(letter) ?? letter);

/** The mark before a menu item's access key: "_Open", "Sa&ve", and in East Asian labels "開く(_O)". */
const ACCESS_KEY = / ?[(（][_&~][A-Za-z\d][)）]|(?:[_~]|&(?!\w+;))(?=\p{L})/gu;
/** A longer message is not a label. */
const MAX_LABEL_LENGTH = 60;

/** One mark in a short message is an access key, but for "R&D" and a name that both sides spell, like `user_name`. */
export function withoutAccessKey(text: string, counterpart: string): string {
  if (text.length > MAX_LABEL_LENGTH || text.match(ACCESS_KEY)?.length !== 1) return text;
  if (/[A-Z]&[A-Z]\b/.test(text)) return text;
  const name = /\w+[_&~]\w+/.exec(text)?.[0];
  return name && counterpart.includes(name) ? text : text.replace(ACCESS_KEY, '');
}

const plainText = (text: string, counterpart: string) =>
  withoutAccessKey(text, counterpart)
    .replace(PLACEHOLDERS, '')
    .replace(MARKUP, '')
    .replace(/<br ?\/?>|&nbsp;/g, ' ');

function parse(file: OpenFile, skipped: Skipped): Message[] {
  const messages: Message[] = [];
  let field = '';
  let isFuzzy = false;
  file.text.split('\n').forEach((rawLine, index) => {
    const line = rawLine.trim();
    if (/^#~\s*msgid\s/.test(line)) {
      countSkip(skipped, 'obsolete');
      isFuzzy = false;
    } else if (line.startsWith('#,')) isFuzzy ||= /\bfuzzy\b/.test(line);
    if (!line || line.startsWith('#')) return;
    const [, keyword, text] = FIELD.exec(line) ?? [];
    if (keyword === 'msgctxt' || (keyword === 'msgid' && field !== 'msgctxt')) {
      messages.push({ fields: new Map(), isFuzzy });
      isFuzzy = false;
    }
    const fields = messages.at(-1)?.fields;
    if (text === undefined || !fields) throw refuse(file, `is damaged or cut off: line ${index + 1} is not PO`);
    field = keyword ?? field;
    fields.set(field, (fields.get(field) ?? '') + unescape(text));
  });
  return messages;
}

export function readRecords(file: OpenFile): Records {
  const skipped: Skipped = {};
  const units: Unit[] = [];
  let header = '';
  const add = (isFuzzy: boolean, original = '', translation = '') => {
    const [source, text] = [plainText(original, translation), plainText(translation, original)];
    const unfinished = [{ column: 1, text, reason: 'fuzzy' as const }];
    units.push(isFuzzy ? { texts: [[source]], unfinished } : { texts: [[source], [text]] });
  };
  for (const { fields, isFuzzy } of parse(file, skipped)) {
    const translation = fields.get('msgstr') ?? fields.get('msgstr[0]');
    if (fields.get('msgid') === '') header ||= translation ?? '';
    else {
      add(isFuzzy, fields.get('msgid'), translation);
      if (fields.has('msgstr[1]')) add(isFuzzy, fields.get('msgid_plural'), fields.get('msgstr[1]'));
    }
  }
  const language = (key: string) => canonicalTag(new RegExp(`^${key}: *([\\w-]+)`, 'm').exec(header)?.[1]);
  return { languages: [language('X-Source-Language'), language('Language')], units, skipped };
}
