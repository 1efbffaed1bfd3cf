/** Reads the files of a translation to check, and works out which is which. */
import { create } from 'zustand';
import type { PickedFile } from '../../../workers/files';
import { otherSide, type Side, SIDES, type Sides } from '../../engine/model/sides';
import { type InputText, primaryLanguage } from '../../engine/model/text';
import { groupBy } from '../../engine/stats/groups';
import { askFiles } from '../files/files-worker';
import { swapped } from '../project/document-changes';
import { editSection } from '../project/history';
import { useProject } from '../project/project';
import { failureOf } from '../session/worker-bridge';
import { chooseLanguages } from '../texts/LanguageChoice';
import type { CheckSection } from './section';

type Texts = Omit<CheckSection, 'dismissed'>;

interface Reading {
  readonly isBusy?: boolean;
  readonly error?: string;
  readonly warnings?: readonly string[];
}

export const useReading = create<Reading>(() => ({}));

useProject.subscribe(({ id }, before) => id !== before.id && useReading.setState({}, true));

const NO_TEXTS: Texts = { source: undefined, target: undefined, givenPairs: undefined };

export function closeTexts(): void {
  editSection('check', () => NO_TEXTS, 'Close the checked translation');
  useReading.setState({}, true);
}

export const swapTexts = (): void =>
  editSection(
    'check',
    ({ source, target, givenPairs }) => ({ source: target, target: source, givenPairs: givenPairs?.map(swapped) }),
    'Swap the checked texts',
  );

/** A single side takes the place of its like, so that a corrected translation is checked against the same source. */
export function setTexts(texts: Texts): void {
  const label = `Check ${(texts.target ?? texts.source)?.name}`;
  editSection('check', ({ givenPairs }) => ({ ...(givenPairs && NO_TEXTS), ...texts }), label);
}

export const areSameLanguage = (first = '', second = ''): boolean => primaryLanguage(first) === primaryLanguage(second);

/** The side that the project, or else the texts that are there already, have in a language. */
function sideInLanguage({ language }: InputText): Side | undefined {
  const { languages, check } = useProject.getState();
  return SIDES.find((side) => areSameLanguage(language, languages[side] ?? check[side]?.language ?? '?'));
}

const readSide = (picked: readonly PickedFile[], encoding?: string) =>
  askFiles((files) => files.readSide(picked, { encoding }));

async function readBilingual(
  picked: readonly PickedFile[],
  chosen: Partial<Sides<string>> = {},
): Promise<readonly string[]> {
  const options = { sourceLanguage: chosen.source, targetLanguage: chosen.target, withUnfinished: true };
  const { reading, question } = await askFiles((files) => files.readBilingual(picked, options));
  const choice = question && (await chooseLanguages(question.fileName, question.languages));
  if (choice) return readBilingual(picked, choice);
  if (!reading) return [];
  const { source, target, pairs, warnings } = reading;
  const isReversed = areSameLanguage(source.language, useProject.getState().languages.target ?? '?');
  setTexts(
    isReversed
      ? { source: target, target: source, givenPairs: pairs?.map(swapped) }
      : { source, target, givenPairs: pairs },
  );
  return warnings;
}

/** Files of one language make one side. Two files in the same one are a source and a barely translated target. */
async function readByLanguage(picked: readonly PickedFile[]): Promise<readonly string[]> {
  const singles = [];
  for (const file of picked) singles.push({ file, reading: await readSide([file]) });
  const byLanguage = [...groupBy(singles, ({ reading }) => primaryLanguage(reading.text.language ?? '')).values()];
  const groups = singles.length === 2 ? singles.map((single) => [single]) : byLanguage;
  if (groups.length > 2)
    throw new Error(
      `These files are in ${groups.length} languages. Choose the source and the translation one after the other.`,
    );
  const [first, second] = await Promise.all(
    groups.map((group) => (group.length === 1 ? group[0].reading : readSide(group.map(({ file }) => file)))),
  );
  const oppositeSide = second && sideInLanguage(second.text);
  const isFirstFree = second !== undefined || !useProject.getState().check.source;
  const side =
    sideInLanguage(first.text) ?? (oppositeSide ? otherSide(oppositeSide) : isFirstFree ? 'source' : 'target');
  setTexts({ [side]: first.text, ...(second && { [otherSide(side)]: second.text }) });
  return [...first.warnings, ...(second?.warnings ?? [])];
}

/** A failure leaves the texts that were there. */
async function whileReading(read: () => Promise<readonly string[]>): Promise<void> {
  useReading.setState({ isBusy: true }, true);
  try {
    useReading.setState({ warnings: await read() }, true);
  } catch (error) {
    useReading.setState({ error: failureOf(error).message }, true);
  }
}

/** Without a side, each file's language says where it belongs. */
export const loadFiles = (dropped: PickedFile[] | Promise<PickedFile[]>, side?: Side): Promise<void> =>
  whileReading(async () => {
    const picked = await dropped;
    if (picked.length === 0) throw new Error('That folder holds no files.');
    // What cannot be inspected may still be read as a document, and is refused there if not.
    const found = await askFiles((files) => files.inspect(picked[0].file)).catch(() => undefined);
    if (found?.kind === 'bilingual') return readBilingual(picked);
    if (!side) return readByLanguage(picked);
    const { text, warnings } = await readSide(picked);
    setTexts({ [side]: text });
    return warnings;
  });

export const loadPastedText = (side: Side, pasted: string): Promise<void> =>
  whileReading(async () => {
    const path = side === 'source' ? 'Pasted text' : 'Pasted translation';
    const { text, warnings } = await readSide([{ path, file: new File([pasted], path) }], 'UTF-8');
    setTexts({ [side]: text });
    return warnings;
  });
