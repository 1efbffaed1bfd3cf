import { groupBy } from '../../engine/stats/groups';
import { openPackage } from '../containers/package';
import { openZip } from '../containers/zip';
import type { OpenFile } from '../file';
import { wordCounter } from '../limits';
import { addSkipped, isUntranslated, moveColumns, type Records, type Unit } from './records';
import { readRecords as readXliff } from './xliff';

const isTranslated = (records: Records) => !isUntranslated(records);

/** The copies of one document in several target languages, as units with a column for each. */
function joinCopies(copies: readonly Records[], languages: Records['languages']): Unit[] {
  const units = new Map<string, Unit>();
  for (const copy of copies)
    copy.units.forEach((own, k) => {
      const unit = moveColumns(own, (column) => column && languages.indexOf(copy.languages[column], 1));
      const key = `${k} ${unit.texts[0]}`;
      const { texts = [], unfinished = [] } = units.get(key) ?? {};
      units.set(key, {
        texts: Object.assign([], texts, unit.texts),
        unfinished: [...unfinished, ...(unit.unfinished ?? [])],
      });
    });
  return [...units.values()];
}

/** A project or return package of Trados Studio: a folder for each language, with an SDLXLIFF for each document. */
export async function readRecords(file: OpenFile): Promise<Records> {
  const [paths, contents] = [[...(await openZip(file)).keys()].sort(), await openPackage(file)];
  const countWords = wordCounter(file.name);
  const read = (path: string) => {
    const records = readXliff(contents.xml(path));
    for (const { texts } of records.units) countWords(texts[0]?.[0] ?? '', path.split('/')[0]);
    return records;
  };
  const bilingual = paths.filter((path) => /\.sdlxliff$/i.test(path));
  const documents = [...groupBy(bilingual, (path) => path.slice(path.indexOf('/') + 1)).values()].map((copies) => {
    const all = copies.map(read);
    return all.some(isTranslated) ? all.filter(isTranslated) : all.slice(0, 1);
  });
  file.leaveOut('packed memory file', paths.filter((path) => /\.sdltm$/i.test(path)).length);
  file.leaveOut('packed termbase', paths.filter((path) => /\.sdltb$/i.test(path)).length);
  const all = documents.flat();
  const targets = new Set(all.filter(isTranslated).flatMap(({ languages }) => languages.slice(1)));
  const languages = [all.find((records) => records.languages[0])?.languages[0], ...targets];
  const skipped = addSkipped(documents.map(([first]) => first));
  return { languages, units: documents.flatMap((copies) => joinCopies(copies, languages)), skipped };
}
