import {
  childNamed,
  childrenNamed,
  descendantsNamed,
  forEachElement,
  textOf,
  type XmlElement,
  type XmlSource,
} from '../containers/xml';
import { partsWords, segmentText, type Markup } from './inline-codes';
import { canonicalTag } from './language-tags';
import { countSkip, type Records, type Skipped, type SkipReason, type Unit } from './records';

type Attributes = XmlElement['attributes'];

interface Segment {
  readonly source: XmlElement | undefined;
  readonly target: XmlElement | undefined;
  /** The attributes in which the standard or a tool keeps the segment's status. */
  readonly marks: Attributes;
}

/** Tools fill a target in these states with a copy of the source. They also forget to change the state afterwards. */
const UNTRANSLATED = /^(new|needs-translation|initial|NotStarted)$/;
const CONFIRMED = /^(translated|reviewed|final|signed-off)$/;
const MEMOQ_DRAFT = /^(NotStarted|PreTranslated|(Partially)?Edited|AssembledFromFragments|MachineTranslated)$/i;
/** Phrase writes its tags as text: `{b>bold<b}`, `{1}`, and `{j}` where two segments were joined. */
const PHRASE_TAG = /\{(?:\d+|[biu_^]+)>|<(?:\d+|[biu_^]+)\}|\{(\d+|j)\}/g;

/** `conf` and `origin` are Trados's marks, `status` is memoQ's, and `confirmed` is Phrase's. */
function whyUnfinished(marks: Attributes, isCopy: boolean): SkipReason | undefined {
  const { state = '', conf, origin, status = '', confirmed, percent } = marks;
  const isUntouched = origin === 'tm' || status === 'PreTranslated';
  if (/^Rejected/.test(conf ?? status)) return 'rejected';
  const isDraft = conf === 'Draft' || (!conf && origin !== undefined) || MEMOQ_DRAFT.test(status) || confirmed === '0';
  if (isCopy && (isDraft || UNTRANSLATED.test(state))) return 'empty';
  if (isDraft) return Number(percent) > 0 && Number(percent) < 100 && isUntouched ? 'fuzzy' : 'draft';
  return marks['state-qualifier'] === 'fuzzy-match' && !CONFIRMED.test(state) ? 'fuzzy' : undefined;
}

/** Marks for comments and tracked changes are `mrk` too, and may enclose a segment. */
const segmentMarks = (element: XmlElement | undefined): XmlElement[] =>
  (element ? descendantsNamed(element, 'mrk') : []).flatMap((mark) =>
    mark.attributes.mtype === 'seg' ? mark : segmentMarks(mark),
  );

/** Version 2 has `segment` elements. In 1.2 and SDLXLIFF, `mrk` elements with the same `mid` belong together. */
function segmentsOf(unit: XmlElement): Segment[] {
  const whole = (parent: XmlElement): Segment => {
    const [source, target] = [childNamed(parent, 'source'), childNamed(parent, 'target')];
    return { source, target, marks: { ...parent.attributes, ...target?.attributes } };
  };
  if (unit.name === 'unit') return childrenNamed(unit, 'segment').map(whole);
  const sources = segmentMarks(childNamed(unit, 'seg-source'));
  const { target, marks } = whole(unit);
  const targets = new Map(segmentMarks(target).map((mark) => [mark.attributes.mid, mark]));
  if (sources.length === 0 || (targets.size === 0 && textOf(target).trim())) return [whole(unit)];
  const statuses = new Map(descendantsNamed(unit, 'seg').map(({ attributes }) => [attributes.id, attributes]));
  return sources.map((source) => {
    const { mid } = source.attributes;
    // Trados numbers the halves of a split segment "4 a" and "4 b", and escapes the space in one place only.
    return { source, target: targets.get(mid), marks: { ...marks, ...statuses.get(mid?.replaceAll('_x0020_', ' ')) } };
  });
}

/** Version 2 keeps a unit's markup in `data`, Phrase in `mark`, and Trados in the `tag`s of the file's header. */
function markupOf(unit: XmlElement, tags: ReadonlyMap<string | undefined, string>): Markup {
  const own = descendantsNamed(unit, 'data', 'mark');
  return (id) => {
    const found = own.find(({ attributes }) => attributes.id === id);
    return found ? textOf(childNamed(found, 'content') ?? found) : tags.get(id);
  };
}

/** The value on the innermost element that has one. */
const inherited = (path: readonly XmlElement[], ...names: string[]) =>
  path.flatMap(({ attributes }) => names.flatMap((name) => attributes[name] ?? [])).at(-1);

export function readRecords(file: XmlSource): Records {
  const units: Unit[] = [];
  const skipped: Skipped = {};
  const tags = new Map<string | undefined, string>();
  let sourceLanguage: string | undefined;
  // Each `file` element of version 1.2 may have its own target language.
  const targetLanguages: (string | undefined)[] = [];
  forEachElement(file, ['trans-unit', 'unit', 'tag'], (unit, ancestors) => {
    if (unit.name === 'tag') return void tags.set(unit.attributes.id, textOf(childNamed(unit, 'ph')));
    const path = [...ancestors, unit];
    const markup = markupOf(unit, tags);
    const isPhrase = Object.values(path[0].attributes).some((value) => value?.includes('memsource.com'));
    const read = (element: XmlElement | undefined) => {
      const text = segmentText(element, markup);
      if (!isPhrase) return text;
      return text.replace(PHRASE_TAG, (_, id = '') => (id === 'j' || partsWords(markup(id)) ? ' ' : ''));
    };
    // Trados marks the bare structure between paragraphs in this way too, which is no loss to count.
    if (inherited(path, 'translate') === 'no')
      return countSkip(skipped, 'untranslatable', Number(segmentsOf(unit).some(({ source }) => read(source).trim())));
    if (!isPhrase) countSkip(skipped, 'alternative', childrenNamed(unit, 'alt-trans').length);
    sourceLanguage ??= inherited(path, 'source-language', 'srcLang');
    const targetLanguage =
      inherited(path, 'target-language', 'trgLang') ??
      childNamed(unit, 'target')?.attributes.lang ??
      targetLanguages[0];
    if (!targetLanguages.includes(targetLanguage)) targetLanguages.push(targetLanguage);
    const column = 1 + targetLanguages.indexOf(targetLanguage);
    for (const segment of segmentsOf(unit)) {
      const [source, target] = [read(segment.source), read(segment.target)];
      const reason = target.trim() ? whyUnfinished(segment.marks, target === source) : undefined;
      const texts = [[source]];
      if (!reason) texts[column] = [target];
      units.push({ texts, ...(reason && { unfinished: [{ column, text: target, reason }] }) });
    }
  });
  return { languages: [sourceLanguage, ...targetLanguages].map(canonicalTag), units, skipped };
}
