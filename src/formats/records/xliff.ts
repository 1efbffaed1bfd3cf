import { childNamed, childrenNamed, descendantsNamed, forEachElement, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { segmentText } from './inline-codes';
import { canonicalTag } from './language-tags';
import { countSkip, type Records, type Skipped, type Unit } from './records';

type Segment = readonly [source: XmlElement | undefined, target: XmlElement | undefined];

/** Tools fill a target in these states with a copy of the source. They also forget to change the state afterwards. */
const UNTRANSLATED = /^(new|needs-translation)$/;

const isFuzzy = (target: XmlElement['attributes'] = {}) =>
  target['state-qualifier'] === 'fuzzy-match' && !/^(translated|final|signed-off)$/.test(target.state ?? '');

/** Marks for comments and tracked changes are `mrk` too, and may enclose a segment. */
const segmentMarks = (element: XmlElement | undefined): XmlElement[] =>
  (element ? descendantsNamed(element, 'mrk') : []).flatMap((mark) =>
    mark.attributes.mtype === 'seg' ? mark : segmentMarks(mark),
  );

/** Version 2 has `segment` elements. In 1.2 and SDLXLIFF, `mrk` elements with the same `mid` belong together. */
function segmentsOf(unit: XmlElement): Segment[] {
  const sides = (parent: XmlElement): Segment => [childNamed(parent, 'source'), childNamed(parent, 'target')];
  if (unit.name === 'unit') return childrenNamed(unit, 'segment').map(sides);
  const sources = segmentMarks(childNamed(unit, 'seg-source'));
  const targets = new Map(segmentMarks(childNamed(unit, 'target')).map((mark) => [mark.attributes.mid, mark]));
  if (sources.length === 0 || targets.size === 0) return [sides(unit)];
  return sources.map((source) => [source, targets.get(source.attributes.mid)]);
}

/** The value on the innermost element that has one. */
const inherited = (path: readonly XmlElement[], ...names: string[]) =>
  path.flatMap(({ attributes }) => names.flatMap((name) => attributes[name] ?? [])).at(-1);

export function readRecords(file: OpenFile): Records {
  const units: Unit[] = [];
  const skipped: Skipped = {};
  let sourceLanguage: string | undefined;
  // Each `file` element of version 1.2 may have its own target language.
  const targetLanguages: (string | undefined)[] = [];
  forEachElement(file, ['trans-unit', 'unit'], (unit, ancestors) => {
    const path = [...ancestors, unit];
    if (inherited(path, 'translate') === 'no') return countSkip(skipped, 'untranslatable');
    countSkip(skipped, 'alternative', childrenNamed(unit, 'alt-trans').length);
    sourceLanguage ??= inherited(path, 'source-language', 'srcLang');
    const wholeTarget = childNamed(unit, 'target')?.attributes;
    const targetLanguage = inherited(path, 'target-language', 'trgLang') ?? wholeTarget?.lang ?? targetLanguages[0];
    if (!targetLanguages.includes(targetLanguage)) targetLanguages.push(targetLanguage);
    for (const segment of segmentsOf(unit)) {
      const [source, target] = segment.map(segmentText);
      const texts = [[source]];
      texts[1 + targetLanguages.indexOf(targetLanguage)] = [target];
      if (target === source && UNTRANSLATED.test(wholeTarget?.state ?? '')) countSkip(skipped, 'empty');
      else if (target && isFuzzy(wholeTarget)) countSkip(skipped, 'fuzzy');
      else units.push({ texts });
    }
  });
  return { languages: [sourceLanguage, ...targetLanguages].map(canonicalTag), units, skipped };
}
