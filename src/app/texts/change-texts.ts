import { type Side, type Sides, swapSides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { forgetPanelParams } from '../frame/route';
import { clearHistory } from '../project/history';
import { emptyProject, type Project, updateProject, useProject } from '../project/project';
import { discardAnalysis } from '../session/analysis';
import { confirmAction } from '../ui/confirm';

type Texts = Sides<InputText | null>;

/** Without the extension, or the language that follows it on a side of a bilingual file. */
const defaultName = ({ source, target }: Texts): string =>
  (source ?? target)?.name.replace(/(\.\w{1,8})?( \((source|target|[a-z]{2,3}(-\w+)*)\))?$/, '') ?? '';

/** Sets the texts, and drops what pointed into the old ones. Decisions on terms are keyed by text, and stay. */
function setTexts(texts: Texts, others: Partial<Project> = {}): void {
  const project = useProject.getState();
  const { alignment, pairing } = emptyProject();
  updateProject({
    texts,
    name: project.name === '' || project.name === defaultName(project.texts) ? defaultName(texts) : project.name,
    givenPairs: undefined,
    alignment,
    export: {},
    pairing: { ...pairing, comparable: project.pairing.comparable },
    ...others,
  });
  discardAnalysis();
  clearHistory();
  forgetPanelParams();
}

async function mayDropCorrections(): Promise<boolean> {
  const { alignment, pairing } = useProject.getState();
  if (alignment.pinnedPairs.length + pairing.documentPairs.length === 0) return true;
  const message =
    'Your corrections to the pairs belong to the present texts and will be lost. Decisions on terms are kept.';
  return confirmAction({ title: 'Change the texts?', message, action: 'Change them' });
}

/** False if the user would rather keep the corrections that belong to the present texts. */
export async function replaceTexts(changes: Partial<Texts>, givenPairs?: Project['givenPairs']): Promise<boolean> {
  if (!(await mayDropCorrections())) return false;
  setTexts({ ...useProject.getState().texts, ...changes }, { givenPairs });
  return true;
}

export async function swapTexts(): Promise<boolean> {
  const { name, texts, givenPairs, glossary, alignment } = useProject.getState();
  // Documents are put in the order of the source's, so in folders the offsets of pins would not survive.
  const keepsPins = givenPairs !== undefined || !texts.source?.documents || !texts.target?.documents;
  if (!keepsPins && !(await mayDropCorrections())) return false;
  const swap = <Pair extends Sides<unknown>>(pair: Pair): Pair => ({ ...pair, ...swapSides(pair) });
  setTexts(swapSides(texts), {
    name,
    givenPairs: givenPairs?.map(swap),
    glossary: glossary.map(swap),
    alignment: { ...emptyProject().alignment, pinnedPairs: keepsPins ? alignment.pinnedPairs.map(swap) : [] },
  });
  return true;
}

export function setLanguage(side: Side, language: string): void {
  const { texts } = useProject.getState();
  const text = texts[side];
  if (!text) return;
  updateProject({ texts: { ...texts, [side]: { ...text, language } }, export: {} });
  discardAnalysis();
}
