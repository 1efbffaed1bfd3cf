import { childNamed, childrenNamed, forEachElement, textOf } from '../containers/xml';
import type { OpenFile } from '../file';
import { byLanguage, type TaggedUnit } from './by-language';
import { segmentText } from './inline-codes';
import type { Records } from './records';

export function readRecords(file: OpenFile): Records {
  const units: TaggedUnit[] = [];
  let sourceLanguage: string | undefined;
  forEachElement(file, ['header', 'tu'], (element) => {
    sourceLanguage ??= element.attributes.srclang;
    if (element.name === 'header') return;
    const variants = childrenNamed(element, 'tuv').map((tuv) => ({
      language: tuv.attributes.lang,
      text: segmentText(childNamed(tuv, 'seg')),
    }));
    units.push({ variants, note: textOf(childNamed(element, 'note')) });
  });
  return byLanguage(units, sourceLanguage, {});
}
