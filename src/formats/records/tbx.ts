import {
  childNamed,
  childrenNamed,
  descendantsNamed,
  forEachElement,
  textOf,
  type XmlElement,
} from '../containers/xml';
import type { OpenFile } from '../file';
import { byLanguage, type TaggedUnit } from './by-language';
import { segmentText } from './inline-codes';
import { countSkip, type Records, type Skipped } from './records';

const isRejected = (section: XmlElement) =>
  descendantsNamed(section, 'termNote', 'administrativeStatus', 'usageStatus').some((note) =>
    /^\s*(deprecated|superseded|notRecommended|obsolete|forbidden)/i.test(textOf(note)),
  );

const noteOf = (concept: XmlElement) =>
  childNamed(concept, 'note') ??
  descendantsNamed(concept, 'descrip').find(({ attributes }) => attributes.type === 'definition');

/** The 2008 edition and version 3, which names the same things differently. */
export function readRecords(file: OpenFile): Records {
  const units: TaggedUnit[] = [];
  const skipped: Skipped = {};
  let sourceLanguage: string | undefined;
  forEachElement(file, ['termEntry', 'conceptEntry'], (concept, [root]) => {
    sourceLanguage = root.attributes.lang;
    const variants = [...childrenNamed(concept, 'langSet'), ...childrenNamed(concept, 'langSec')].flatMap(
      (language) => {
        const sections = descendantsNamed(language, 'tig', 'ntig', 'termSec');
        const kept = sections.filter((section) => !isRejected(section));
        countSkip(skipped, 'rejected', sections.length - kept.length);
        return kept.map((section) => ({
          language: language.attributes.lang,
          text: segmentText(descendantsNamed(section, 'term')[0]),
        }));
      },
    );
    units.push({ variants, note: textOf(noteOf(concept)) });
  });
  return byLanguage(units, sourceLanguage, skipped);
}
