import { create } from 'zustand';
import { languageName } from '../../engine/languages/language-name';
import type { PickedFile } from '../../../workers/files';
import { allowedPairs, reverseEntry, type Entry } from '../../engine/glossary/entry';
import type { GlossaryEntry } from '../../engine/model/glossary';
import { mapSides, SIDES, swapSides, type Sides } from '../../engine/model/sides';
import { primaryLanguage } from '../../engine/model/text';
import type { RecordOptions } from '../../jobs/files';
import { askFiles } from '../files/files-worker';
import { updateProject, useProject, type Project } from '../project/project';
import { readProjectFile } from '../project/project-file';
import { failureOf } from '../session/worker-bridge';
import { isProjectFile } from '../storage/transfer';
import { chooseLanguages } from '../texts/LanguageChoice';
import { changeSlot, originOf, readInto } from '../texts/slots';
import { formatCount, formatNumber } from '../ui/format';
import { reverseGlossary, type GlossarySection } from './section';
import { countEntries, importGlossary } from './store';

type Languages = Project['languages'];

interface LastImport {
  readonly summary: string;
  /** Its first pair, by which the user sees that the right columns were read. */
  readonly example?: GlossaryEntry;
  /** What its file is read into again, with other columns or another encoding. */
  readonly before: GlossarySection;
  readonly after: GlossarySection;
}

export const useLastImport = create<LastImport | null>(() => null);

function summarise(origin: string, outcome: ReturnType<typeof importGlossary>): string {
  const { added, extended, known, conflicts, isReturned } = outcome;
  if (isReturned) return `${origin} came back with ${conflicts > 0 ? formatCount(conflicts, 'change') : 'no changes'}.`;
  const parts = [
    `added ${countEntries(added)}`,
    extended > 0 && `completed ${formatNumber(extended)}`,
    known > 0 && `${formatNumber(known)} known already`,
    conflicts > 0 && formatCount(conflicts, 'conflict'),
  ];
  return `${origin}: ${parts.filter(Boolean).join(', ')}.`;
}

/** The first glossary of a project without texts gives it its languages. */
function take(entries: readonly Entry[], origin: string, languages: Languages, before: GlossarySection): void {
  if (useProject.getState().documents.length === 0 && before.entries.length === 0) updateProject({ languages });
  const summary = summarise(origin, importGlossary(entries, origin, before));
  const example = allowedPairs(entries.slice(0, 1)).at(0);
  useLastImport.setState({ summary, example, before, after: useProject.getState().glossary }, true);
}

/** A project in the other direction is turned round. Throws for one in other languages, or with nothing to give. */
export function importFromProject({ name, languages, glossary }: Project): void {
  const origin = name || 'Untitled project';
  const own = useProject.getState().languages;
  const fits = (theirs: Languages) =>
    SIDES.every((side) => !own[side] || !theirs[side] || primaryLanguage(own[side]) === primaryLanguage(theirs[side]));
  const reversed = { source: languages.target, target: languages.source };
  if (glossary.entries.length === 0) throw new Error(`${origin} has no glossary entries.`);
  if (!fits(languages) && !fits(reversed))
    throw new Error(
      `${origin} is in ${SIDES.map((side) => languageName(languages[side])).join(' and ')}, and this project is not.`,
    );
  changeSlot('glossary', { origin: undefined, error: undefined });
  const entries = fits(languages) ? glossary.entries : glossary.entries.map(reverseEntry);
  take(entries, origin, languages, useProject.getState().glossary);
}

/** The first translated document, which settles the direction of a file that does not name its languages. */
function sampleTexts() {
  const { documents, languages } = useProject.getState();
  const { source, target } = documents.find((document) => document.source && document.target) ?? {};
  return source && target
    ? mapSides({ source, target }, (text, side) => ({ ...text, language: languages[side] }))
    : undefined;
}

async function readFile(picked: PickedFile, options: RecordOptions, signal: AbortSignal, isAgain = false) {
  const reading = await askFiles((files) => files.readGlossary(picked.file, options, sampleTexts()), signal);
  const [last, { glossary }] = [useLastImport.getState(), useProject.getState()];
  const before = isAgain && last?.after.entries === glossary.entries ? last.before : glossary;
  take(reading.glossary, picked.file.name, reading.chosenLanguages, before);
  changeSlot('glossary', { origin: originOf([picked], reading, options) });
}

const asOptions = ({ source, target }: Partial<Sides<string>>) => ({ sourceLanguage: source, targetLanguage: target });

async function importFile(picked: PickedFile, signal: AbortSignal): Promise<void> {
  const { file } = picked;
  if (await isProjectFile(file)) return importFromProject(readProjectFile(file.name, await file.text()));
  const own = useProject.getState().languages;
  await readFile(picked, asOptions(own), signal).catch(async (error) => {
    if (failureOf(error).reason !== 'usage') throw error;
    const { languages } = await askFiles((files) => files.inspect(file), signal);
    if (languages.length < 2) throw error;
    const isHeld = (code: string) => languages.some((held) => primaryLanguage(held) === primaryLanguage(code));
    const lacking = SIDES.flatMap((side) => own[side] ?? []).filter((code) => !isHeld(code));
    const reason = `It has no ${lacking.map(languageName).join(' or ')}, so it may be meant for another project.`;
    const choice = await chooseLanguages(picked.path, languages, lacking.length > 0 ? reason : undefined);
    if (choice) await readFile(picked, asOptions(choice), signal);
  });
}

/** Adds glossaries or project files to the glossary, each as a step of its own. */
export const importFiles = (dropped: PickedFile[] | Promise<PickedFile[]>): Promise<void> =>
  readInto('glossary', async (signal) => {
    for (const picked of await dropped) await importFile(picked, signal);
  });

/** In place of the last import. */
export const importAgain = (picked: PickedFile, options: RecordOptions, signal: AbortSignal): Promise<void> =>
  readFile(picked, options, signal, true);

/** The last file can still be read again once source and target have changed places. */
export function followSwap(unswapped: GlossarySection): void {
  const last = useLastImport.getState();
  if (last?.after.entries !== unswapped.entries) return;
  const { before, example } = last;
  useLastImport.setState({
    before: reverseGlossary(before),
    after: useProject.getState().glossary,
    example: example && swapSides(example),
  });
}
